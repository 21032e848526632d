package dev.tetragen.cli;

import dev.tetragen.language.source.SourceFile;
import dev.tetragen.language.source.SpecFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The built-in TETRA specs. */
final class Library {
  private static final String IN_JAR = "META-INF/tspec";

  private Library() {}

  /** Reads the folder that the launcher names, or else the copy in the jar. */
  static List<SourceFile> read() throws IOException {
    String folder = System.getProperty("tetragen.library");
    if (folder != null) {
      Path library = Path.of(folder);
      Path here = Path.of("").toAbsolutePath();
      return SpecFiles.read(List.of(library.startsWith(here) ? here.relativize(library) : library));
    }
    Path classes =
        Path.of(
            URI.create(
                Library.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    if (Files.isDirectory(classes)) {
      return SpecFiles.read(List.of(classes.resolve(IN_JAR)));
    }
    try (FileSystem jar = FileSystems.newFileSystem(classes)) {
      return SpecFiles.read(List.of(jar.getPath(IN_JAR)));
    }
  }
}
