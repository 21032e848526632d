package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits of a TLC process. */
final class TlcFlags {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "For the whole command. Default: " + TlcSettings.DEFAULT_SECONDS + " for each system.")
  private @Nullable Long seconds;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      description = "The heap of each TLC. Default: ${DEFAULT-VALUE}.")
  private int megabytes = TlcSettings.DEFAULT_MEGABYTES;

  @Option(
      names = "--tlc-jar",
      paramLabel = "FILE",
      description = "A tla2tools jar in place of the bundled one.")
  private @Nullable Path jar;

  private final long commandBegan = System.nanoTime();

  TlcSettings settings() {
    return new TlcSettings(
        Duration.ofSeconds(seconds == null ? TlcSettings.DEFAULT_SECONDS : seconds),
        megabytes,
        Optional.ofNullable(jar));
  }

  /** Returns when the whole command must end, if a limit was given. */
  Optional<Deadline> deadline() {
    return Optional.ofNullable(seconds)
        .map(given -> Deadline.since(commandBegan, settings().timeLimit()));
  }
}
