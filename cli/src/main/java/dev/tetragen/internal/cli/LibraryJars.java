package dev.tetragen.internal.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The library's Java, which only {@code play} and {@code read} need. It is not on the other
 * commands' class path.
 */
final class LibraryJars {
  private LibraryJars() {}

  /**
   * Loads the jars of the folder that the launcher names, or else of {@code library-java} beside
   * the jar.
   */
  static <S> S load(Class<S> service) throws IOException {
    String named = System.getProperty("tetragen.jars");
    URL own = LibraryJars.class.getProtectionDomain().getCodeSource().getLocation();
    Path folder =
        named != null
            ? Path.of(named)
            : Path.of(URI.create(own.toString())).resolveSibling("library-java");
    List<URL> jars = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
        for (Path jar : files) {
          jars.add(jar.toUri().toURL());
        }
      }
    }
    ClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), LibraryJars.class.getClassLoader());
    return ServiceLoader.load(service, loader)
        .findFirst()
        .orElseThrow(() -> new Exit(Exit.NO_VERDICT, "this command's jars are not in " + folder));
  }
}
