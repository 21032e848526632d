package dev.tetragen.internal.checker.tlc;

import java.time.Duration;

/**
 * When work must end.
 *
 * @param limit what the user allowed, for messages
 * @param nanoTime the end, on the clock of {@link System#nanoTime}
 */
public record Deadline(Duration limit, long nanoTime) {
  public static Deadline after(Duration limit) {
    return since(System.nanoTime(), limit);
  }

  public static Deadline since(long startNanoTime, Duration limit) {
    return new Deadline(limit, startNanoTime + limit.toNanos());
  }

  public Deadline extendedBy(Duration grace) {
    return new Deadline(limit, nanoTime + grace.toNanos());
  }

  public long nanosLeft() {
    return nanoTime - System.nanoTime();
  }

  public String reached() {
    return "the time limit of " + limit.toSeconds() + " s was reached";
  }
}
