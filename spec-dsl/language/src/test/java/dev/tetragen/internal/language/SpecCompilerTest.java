package dev.tetragen.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecCompilerTest {
  private static SourceFile file(String text) {
    return new SourceFile("case.tspec", text);
  }

  private static Compilation compile(String... texts) {
    return SpecCompiler.compile(
        Arrays.stream(texts).map(SpecCompilerTest::file).toList(), List.of());
  }

  @Test
  void anErrorInALibrarySpecMattersOnlyToThoseWhoImportIt() {
    List<SourceFile> library = List.of(file("spec lib\npdu {"));

    assertThat(SpecCompiler.compile(List.of(file("spec mine")), library).diagnostics()).isEmpty();
    assertThat(SpecCompiler.compile(List.of(file("spec mine\nimport lib")), library).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly(Code.SYNTAX);
  }

  @Test
  void aNamedSpecReplacesTheLibrarySpecWithItsNamespace() {
    List<SourceFile> named =
        List.of(
            file("spec lib\nelement Id { a : u7 }"),
            file("spec mine\nimport lib\npdu A { id : Id }"));

    Model model =
        SpecCompiler.compile(named, List.of(file("spec lib\nelement Id { a : u1 }")))
            .model()
            .orElseThrow();

    assertThat(model.type("mine.A").orElseThrow().size()).isEqualTo(Size.exactly(7));
  }

  @Test
  void specsMayImportEachOther() {
    assertThat(
            compile(
                    "spec a\nimport b\ntype X = u1\npdu A { y : Y }",
                    "spec b\nimport a\ntype Y = u2\npdu B { x : X }")
                .diagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optional",
        "spare",
        "when",
        "type2",
        "in",
        "not",
        "if",
        "else",
        "set",
        "state",
        "on",
        "to",
        "any",
        "size",
        "true",
        "none",
        "sized",
        "and"
      })
  void aKeywordMayNameAnything(String word) {
    String text =
        """
        spec keywords
        element # { # : u2, more : u2 when # == 1 }
        signal Go { # : # }
        process Machine {
          port # { in Go, out Go }
          var # : u2 = 0
          start state # {
            on Go go when go.#.# == # {
              # = go.#.#
              send Go(#: go.#) via #
              goto #
            }
          }
        }
        system Whole {
          # : Machine
          invariant #: #.# < 3 or # in #
        }
        """;

    assertThat(compile(text.replace("#", word)).diagnostics()).isEmpty();
  }

  @Test
  void indentationMeansNothing() {
    String text =
        "spec a\nchoice C : 1 { 0 pdu {} }\nprocess P {\nvar c : C = pdu\nstart state S { spontaneous Go { match c {\npdu found {}\n} } }\n}";

    assertThat(compile(text).diagnostics()).isEmpty();
  }

  @Test
  void anItemMayEndAtACommaAndAnEmptyMessageMayHaveBrackets() {
    String text =
        """
        spec a
        signal A, signal _b, signal true
        process P
        {
          port p { in A(), _b, true, out A, true }
          var A : u1 = 0
          start state S { ignore A(), save _b, on true { send A via p, send true via p } }
        }
        system Y { y : P, environment { true to y.p, A() to y.p } }
        """;

    Compilation compilation = compile(text);

    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(compilation.model().orElseThrow().specs().get(0).processes().get(0).rules())
        .extracting(Rule::head)
        .containsExactly("ignore A", "save _b", "on true");
  }

  static Stream<String> marked() {
    return Stream.of(
        "pdu A {\n a : u1\n b : u1 when a == //!\n c : u1\n d : u1[a //!\n e : u1[2]\n f : u1 when a == //!\n}",
        "process P {\n var v : Nope = 0 //!\n start state S {}\n}\nsystem Y {\n a : P\n invariant I: a.v == 1\n invariant J: a in Z //!\n}",
        "pdu A { k : u2 = 1 }\npdu B { k : Nope } //!\npdu C { k : u2 = 1 }\nfamily F { A, B, C } //!",
        "element E : 5 { //!\n a : u3\n b : u1 = 2 //!\n}",
        "enum E : 2 { 0 Off, 4 On } //!\nelement W : 3 { e : E } //!\npdu A { e : E, b : u1 when e == On }",
        "pdu A {\n a : u3\n a : bool //!\n b : u1 when a\n}",
        "element A { a : u1 }\nelement A { b : u1 } //!\npdu B { a : A, c : u1 when a.b == 1 }");
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("marked")
  void errorsFallOnExactlyTheMarkedLines(String declarations) {
    List<String> lines = ("spec a\n" + declarations).lines().toList();

    assertThat(
            compile(String.join("\n", lines)).diagnostics().stream()
                .map(each -> lines.get(each.position().line() - 1)))
        .containsExactlyElementsOf(lines.stream().filter(line -> line.endsWith("//!")).toList());
  }

  @Test
  void notesReachTheModel() {
    Model model =
        compile(
                "spec a\n/// Above.\n@ref(\"a \\\"b\\\"\")\npdu A {\n  a : u1 @erratum(\"c\") /// Beside.\n  b : u1\n}")
            .model()
            .orElseThrow();
    StructDef pdu = (StructDef) model.type("a.A").orElseThrow();

    assertThat(pdu.notes())
        .isEqualTo(
            new Notes(List.of("Above."), List.of(new Notes.Annotation(Notes.Kind.REF, "a \"b\""))));
    assertThat(pdu.fields())
        .extracting(Field::notes)
        .containsExactly(
            new Notes(List.of("Beside."), List.of(new Notes.Annotation(Notes.Kind.ERRATUM, "c"))),
            Notes.NONE);
  }

  @Test
  @Tag("slow")
  void noDamageToASampleMakesTheCompilerThrow() throws IOException {
    List<SourceFile> samples =
        SpecFiles.read(List.of(Path.of(System.getProperty("project.root"), "examples/samples")));
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      List<String> words =
          new ArrayList<>(
              List.of(samples.get(round % samples.size()).text().split("(?<=\\W)|(?=\\W)", -1)));
      for (int edit = 0; edit < 3; edit++) {
        words.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
      }

      Compilation compilation =
          SpecCompiler.compile(List.of(file(String.join("", words))), samples);

      compilation
          .diagnostics()
          .forEach(
              each ->
                  assertThat(each.render())
                      .doesNotContain("<EOF>", "mismatched", "viable", "null"));
      refused += compilation.model().isEmpty() ? 1 : 0;
    }
    assertThat(refused).isBetween(300, 599);
  }
}
