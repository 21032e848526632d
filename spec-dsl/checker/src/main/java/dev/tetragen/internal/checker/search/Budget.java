package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.checker.tlc.Deadline;
import java.util.Locale;

/** How far one search may go. */
public record Budget(int states, Deadline deadline) {
  void checkTime() {
    if (deadline.nanosLeft() <= 0 || Thread.currentThread().isInterrupted()) {
      throw new GaveUp(deadline.reached(), false);
    }
  }

  void checkStates(int found) {
    if (found > states) {
      throw new GaveUp(String.format(Locale.ROOT, "there are more than %,d states", states), true);
    }
  }
}
