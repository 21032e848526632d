package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.tlc.BadSetting;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How to check.
 *
 * @param out the folder for the TLA+, the reports, the traces and the cache, and for TLC's own
 *     files while it runs
 * @param base what the paths in a SARIF report are relative to
 * @param workers TLC's threads for each system; by default the cores are shared among the systems
 * @param deadline for all systems together; without one, each has the time limit of {@code tlc}
 */
public record CheckOptions(
    Path out,
    Path base,
    OptionalInt workers,
    TlcSettings tlc,
    SearchMode mode,
    Optional<Deadline> deadline) {

  public CheckOptions {
    BadSetting.requireInRange(workers.orElse(1), 1, 1024, "the number of workers");
  }

  public CheckOptions(Path out, Path base, OptionalInt workers, TlcSettings tlc, SearchMode mode) {
    this(out, base, workers, tlc, mode, Optional.empty());
  }
}
