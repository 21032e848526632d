package dev.tetragen.models;

import dev.tetragen.language.SpecCompiler;
import dev.tetragen.language.model.Model;
import dev.tetragen.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The library's specs, read once for all tests. */
final class Library {
  static final Model MODEL = read();

  private Library() {}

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
