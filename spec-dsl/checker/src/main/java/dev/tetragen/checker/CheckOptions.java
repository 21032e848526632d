package dev.tetragen.checker;

import dev.tetragen.checker.tlc.BadSetting;
import dev.tetragen.checker.tlc.TlcSettings;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * How to check.
 *
 * @param out the folder for the TLA+, and for TLC's own files while it runs
 * @param workers TLC's threads for each system; by default the cores are shared among the systems
 */
public record CheckOptions(Path out, OptionalInt workers, TlcSettings tlc) {
  public CheckOptions {
    BadSetting.requireInRange(workers.orElse(1), 1, 1024, "the number of workers");
  }
}
