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

  public static final Path LIBRARY = ROOT.resolve("models/src/main/tspec");

  private Specs() {}

  public static Model of(String... texts) {
    return compile(files(List.of(texts)), List.of());
  }

  /** The texts may import the library, whose Java is on the class path. */
  public static Model overLibrary(List<String> texts) throws IOException {
    return compile(
        files(texts),
        SpecFiles.read(List.of(LIBRARY)).stream()
            .filter(file -> !texts.contains(file.text()))
            .toList());
  }

  private static List<SourceFile> files(List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(index -> new SourceFile("case" + index + ".tspec", texts.get(index)))
        .toList();
  }

  public static Model samples() {
    return in(ROOT.resolve("examples/samples"));
  }

  /** Returns the library without its checks, whose types are not in the jar. */
  public static Model library() {
    try {
      return compile(
          SpecFiles.read(List.of(LIBRARY)).stream()
              .filter(file -> !SpecCompiler.namespaceOf(file).orElse("").startsWith("tetra.checks"))
              .toList(),
          List.of());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Model in(Path fileOrFolder) {
    try {
      return compile(SpecFiles.read(List.of(fileOrFolder)), List.of());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Model compile(List<SourceFile> files, List<SourceFile> library) {
    Compilation compilation = SpecCompiler.compile(files, library);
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
