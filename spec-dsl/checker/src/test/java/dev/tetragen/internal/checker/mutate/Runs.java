package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Runs a mutation for a test. */
final class Runs {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path GATE = ROOT.resolve("spec-dsl/checker/src/test/resources/mutate/gate.tspec");

  private Runs() {}

  static Model model(SourceFile file) {
    Compilation compilation = SpecCompiler.compile(List.of(file), List.of());
    return compilation.model().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
  }

  static MutationOptions options(Optional<Path> out, int maxStates) {
    return new MutationOptions(
        List.of(),
        List.of(),
        Optional.empty(),
        "1/1",
        out,
        OptionalInt.of(2),
        maxStates,
        Duration.ofMinutes(10));
  }

  static MutationResult run(String text) throws Exception {
    return run(text, options(Optional.empty(), 100_000));
  }

  static MutationResult run(String text, MutationOptions options) throws Exception {
    return new MutationRun(options, progress -> {}).run(model(new SourceFile("case.tspec", text)));
  }

  /** Returns each mutant's verdict and change. */
  static List<String> outline(MutationResult result) {
    return result.mutants().stream()
        .map(each -> each.fate().word() + " " + each.mutant().change())
        .toList();
  }
}
