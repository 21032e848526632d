package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;

/** The built-in TETRA specs. */
final class Library {

  private Library() {}

  /** Reads the folder that the launcher names, or else the copy in the jar. */
  static List<SourceFile> read() throws IOException {
    String folder = System.getProperty("tetragen.library");
    if (folder != null) {
      Path library = Path.of(folder);
      Path here = Path.of("").toAbsolutePath();
      return SpecFiles.read(List.of(library.startsWith(here) ? here.relativize(library) : library));
    }
    URL jar = Library.class.getProtectionDomain().getCodeSource().getLocation();
    return SpecFiles.packedIn(Path.of(URI.create(jar.toString())));
  }
}
