package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.internal.Internal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A timer of a process. Its expiry is an input of the machine. */
public final class Timer {
  private final Machine<?> machine;
  private final String name;
  private final Duration duration;
  private final Runnable expiry = new Expiry();
  private Clock.@Nullable Alarm alarm;
  private boolean expired;

  Timer(Machine<?> machine, String name, Duration duration) {
    this.machine = machine;
    this.name = name;
    this.duration = duration;
  }

  /** Starts the timer, or restarts it if it runs. */
  @Internal
  public void set() {
    set(duration);
  }

  /** As {@link #set()}, with another duration for this one start. */
  @Internal
  public void set(Duration delay) {
    reset();
    if (!machine.isStopped()) {
      alarm = machine.clock().schedule(delay, expiry);
    }
  }

  /** Stops the timer. An expiry that waits for the end of a step is withdrawn too. */
  @Internal
  public void reset() {
    if (alarm != null) {
      alarm.cancel();
      alarm = null;
    }
    expired = false;
  }

  /** Returns whether the timer runs. */
  @Internal
  public boolean isRunning() {
    return alarm != null;
  }

  /** Returns its name in the spec. */
  @Override
  public String toString() {
    return name;
  }

  /** Named, so that a clock can tell the timers of a machine apart. */
  private final class Expiry implements Runnable {
    @Override
    @Internal
    public void run() {
      alarm = null;
      expired = true;
      machine.accept(null, Timer.this);
    }

    @Override
    public String toString() {
      Member seat = machine.seat();
      return seat == null ? name : seat + "." + name;
    }
  }

  boolean isDue() {
    return expired;
  }

  boolean takeExpiry() {
    boolean due = expired;
    expired = false;
    return due;
  }
}
