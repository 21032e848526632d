package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;

/** Compiles specs and compares them. */
final class Diffs {
  private Diffs() {}

  static Model model(String text, String... library) {
    Compilation compilation =
        SpecCompiler.compile(
            List.of(new SourceFile("case.tspec", text)),
            Stream.of(library).map(each -> new SourceFile("library.tspec", each)).toList());
    return compilation
        .model()
        .orElseThrow(() -> new AssertionError(compilation.diagnostics().get(0).render()));
  }

  static SpecDiff of(String before, String after) {
    return SpecDiff.of(model(before), model(after));
  }

  /** Returns a line for each change: its grade, its subject and its message. */
  static List<String> lines(SpecDiff diff) {
    return diff.changes().stream()
        .map(change -> change.grade().keyword() + " " + change.subject() + ": " + change.message())
        .toList();
  }
}
