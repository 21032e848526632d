package dev.tetragen.runtime.machine;

import java.time.Duration;
import java.util.Comparator;
import java.util.TreeSet;

/** A clock that moves only when told to. Tasks that are due together run in the order set. */
public final class VirtualClock implements Clock {
  private record Entry(Duration due, long order, Runnable task) {}

  private final TreeSet<Entry> entries =
      new TreeSet<>(Comparator.comparing(Entry::due).thenComparingLong(Entry::order));
  private Duration now = Duration.ZERO;
  private long scheduled;

  /** Starts at time zero. */
  public VirtualClock() {}

  @Override
  public Alarm schedule(Duration delay, Runnable task) {
    Entry entry = new Entry(now.plus(delay), scheduled++, task);
    entries.add(entry);
    return () -> entries.remove(entry);
  }

  /** Moves time on, and runs each task that falls due on the way. */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("time cannot go back: " + time);
    }
    Duration target = now.plus(time);
    while (!entries.isEmpty() && entries.first().due.compareTo(target) <= 0) {
      Entry next = entries.first();
      entries.remove(next);
      now = next.due;
      next.task.run();
    }
    if (target.compareTo(now) > 0) {
      now = target;
    }
  }

  /** Returns the time since the start. */
  public Duration now() {
    return now;
  }

  /** Returns the number of tasks that are waiting. */
  public int waiting() {
    return entries.size();
  }
}
