package dev.tetragen.conformance;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Compiles specs for a test, and fails it on any error. */
public final class Specs {
  public static final Path ROOT = Path.of(System.getProperty("project.root", ".."));

  private Specs() {}

  public static Model of(String... texts) {
    return compile(
        IntStream.range(0, texts.length)
            .mapToObj(index -> new SourceFile("case" + index + ".tspec", texts[index]))
            .toList());
  }

  public static Model samples() {
    return in(ROOT.resolve("examples/samples"));
  }

  public static Model library() {
    return in(ROOT.resolve("models/src/main/tspec"));
  }

  public static Model in(Path fileOrFolder) {
    try {
      return compile(SpecFiles.read(List.of(fileOrFolder)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Model compile(List<SourceFile> files) {
    Compilation compilation = SpecCompiler.compile(files, List.of());
    return compilation
        .model()
        .orElseThrow(
            () ->
                new AssertionError(
                    compilation.diagnostics().stream()
                        .map(Diagnostic::render)
                        .collect(joining("\n"))));
  }
}
