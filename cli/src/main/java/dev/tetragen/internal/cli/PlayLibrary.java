package dev.tetragen.internal.cli;

import dev.tetragen.internal.log.Peers;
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
 * The library's Java, which only {@code play} needs. It is not on the other commands' class path.
 */
final class PlayLibrary {
  private PlayLibrary() {}

  /**
   * Loads the jars of the folder that the launcher names, or else of {@code play} beside the jar.
   */
  static Peers load() throws IOException {
    String named = System.getProperty("tetragen.play");
    URL own = PlayLibrary.class.getProtectionDomain().getCodeSource().getLocation();
    Path folder =
        named != null ? Path.of(named) : Path.of(URI.create(own.toString())).resolveSibling("play");
    List<URL> jars = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
        for (Path jar : files) {
          jars.add(jar.toUri().toURL());
        }
      }
    }
    ClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), PlayLibrary.class.getClassLoader());
    return ServiceLoader.load(Peers.class, loader)
        .findFirst()
        .orElseThrow(() -> new Exit(Exit.NO_VERDICT, "the jars of 'play' are not in " + folder));
  }
}
