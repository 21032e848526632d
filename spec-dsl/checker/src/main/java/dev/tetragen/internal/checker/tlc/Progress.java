package dev.tetragen.internal.checker.tlc;

import java.time.Duration;
import java.util.Locale;

/** How far a search has come. */
public record Progress(long distinctStates, long waiting, int depth, Duration elapsed) {
  @Override
  public String toString() {
    long rate = distinctStates * 1000 / Math.max(1, elapsed.toMillis());
    return String.format(
        Locale.ROOT, "%,d states, %,d a second, depth %d", distinctStates, rate, depth);
  }
}
