package dev.tetragen.internal.checker.tlc;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What a run of TLC may use.
 *
 * @param jar a tla2tools jar in place of the bundled one
 * @param starter lets a test of thousands of systems do without a JVM for each
 */
public record TlcSettings(
    Duration timeLimit, int memoryMegabytes, Optional<Path> jar, Starter starter) {
  public static final int DEFAULT_SECONDS = 600;
  public static final int DEFAULT_MEGABYTES = 2048;

  public TlcSettings {
    BadSetting.requireInRange(
        timeLimit.toSeconds(), 1, Integer.MAX_VALUE, "the time limit in seconds");
    BadSetting.requireInRange(memoryMegabytes, 8, Integer.MAX_VALUE, "the memory in MB");
  }

  public TlcSettings(Duration timeLimit, int memoryMegabytes, Optional<Path> jar) {
    this(timeLimit, memoryMegabytes, jar, ProcessBuilder::start);
  }

  /** Carries out the command line of a JVM for TLC. */
  public interface Starter {
    Process start(ProcessBuilder command) throws IOException;
  }

  /** Returns the jar that holds TLC. */
  public Path tlcJar() {
    return jar.orElseGet(() -> locationOf(tlc2.TLC.class)).toAbsolutePath();
  }

  /** Returns the jar or the folder that holds a class. */
  public static Path locationOf(Class<?> type) {
    URL location = type.getProtectionDomain().getCodeSource().getLocation();
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException unescaped) {
      // Maven's class loaders leave the spaces in a path as they are.
      return Path.of(location.getPath());
    }
  }
}
