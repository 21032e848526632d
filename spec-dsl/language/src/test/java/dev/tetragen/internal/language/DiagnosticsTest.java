package dev.tetragen.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each file in {@code errors/} is named after a code or a construct, and lies beside the messages
 * that it must give.
 */
class DiagnosticsTest {
  private static final Path CASES = Path.of("src/test/resources/errors");
  private static final List<SourceFile> LIBRARY =
      List.of(
          new SourceFile("first.tspec", "spec lib.first\ntype Shared = u1"),
          new SourceFile("second.tspec", "spec lib.second\ntype Shared = u2"),
          new SourceFile(
              "third.tspec",
"""
spec lib.third
process Base {
  timer Reply = 1 s
  var limit : u2 = 0
  procedure step(by : u2) {}
  procedure same(a : u1, b : u1 default 0) {}
  start state Idle {}
}
"""));

  @ParameterizedTest
  @EnumSource(value = Code.class, mode = EnumSource.Mode.EXCLUDE, names = "LIMIT")
  void aBadSpecGivesExactlyItsMessages(Code code) throws IOException {
    Compilation compilation = compileWithExactlyItsMessages(code.id());

    assertThat(compilation.diagnostics()).extracting(Diagnostic::code).contains(code);
    assertThat(compilation.model().isEmpty()).isEqualTo(code.isError());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "monitors",
        "blocks",
        "quantifiers",
        "instance-arrays",
        "defaults",
        "answers",
        "timer-arrays",
        "shared-fields",
        "functions",
        "handlers",
        "specialization",
        "hidden-rules",
        "instances",
        "domains",
        "links",
        "order",
        "rows",
        "system-layers"
      })
  void aMisusedConstructGivesExactlyItsMessages(String construct) throws IOException {
    assertThat(compileWithExactlyItsMessages(construct).diagnostics()).isNotEmpty();
  }

  private static Compilation compileWithExactlyItsMessages(String name) throws IOException {
    Compilation compilation =
        SpecCompiler.compile(SpecFiles.read(List.of(CASES.resolve(name + ".tspec"))), LIBRARY);
    assertThat(
            compilation.diagnostics().stream()
                .map(
                    each ->
                        each.position().line()
                            + ":"
                            + each.position().column()
                            + ": "
                            + each.message()
                            + " ["
                            + each.code().id()
                            + "]"))
        .containsExactlyElementsOf(Files.readAllLines(CASES.resolve(name + ".txt")));
    return compilation;
  }

  @ParameterizedTest
  @EnumSource(Code.class)
  void theManualExplainsEachCode(Code code) throws IOException {
    assertThat(Files.readString(Path.of(System.getProperty("project.root"), "docs/errors.md")))
        .contains("| `" + code.id() + "` |");
  }

  @Test
  void aDiagnosticShowsItsLineWithACaretUnderTheCause() {
    SourceFile file = new SourceFile("folder/a.tspec", "spec a\npdu A {\n\tflag : boll\n}");

    assertThat(SpecCompiler.compile(List.of(file), List.of()).diagnostics().get(0).render())
        .isEqualTo(
            """
            folder/a.tspec:3:9: error: unknown type 'boll'; did you mean 'bool'? [unknown-name]
              \tflag : boll
              \t       ^^^^\
            """);
  }
}
