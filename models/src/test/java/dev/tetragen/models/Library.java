package dev.tetragen.models;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The library's specs, read once for all tests. */
final class Library {
  static final Model MODEL = read();

  private Library() {}

  /** Returns the processes but for the stand-ins of the checks. */
  static Stream<ProcessDef> services() {
    return MODEL.specs().stream()
        .filter(spec -> !spec.name().startsWith("tetra.checks"))
        .flatMap(spec -> spec.processes().stream());
  }

  private static Model read() {
    try {
      return SpecCompiler.compile(SpecFiles.read(List.of(Path.of("src/main/tspec"))), List.of())
          .model()
          .orElseThrow();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
