package dev.tetragen.internal.editor;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Folders of specs that compile, each on its own. */
public final class Corpus {
  public static final String SAMPLES = "examples/samples";
  public static final String LIBRARY = "models/src/main/tspec";
  public static final String NAMES = "spec-dsl/editor/src/test/resources/editing";

  public static final String STRUCTURE = "spec-dsl/editor/src/test/resources/structure";

  private Corpus() {}

  public static List<SourceFile> read(String folder) {
    try {
      return SpecFiles.read(List.of(Path.of(System.getProperty("project.root")).resolve(folder)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
