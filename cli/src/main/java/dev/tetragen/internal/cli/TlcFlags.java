package dev.tetragen.internal.cli;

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
      description = "For each system. Default: ${DEFAULT-VALUE}.")
  private long seconds = TlcSettings.DEFAULT_SECONDS;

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

  TlcSettings settings() {
    return new TlcSettings(Duration.ofSeconds(seconds), megabytes, Optional.ofNullable(jar));
  }
}
