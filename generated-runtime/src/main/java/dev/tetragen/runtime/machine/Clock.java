package dev.tetragen.runtime.machine;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Where a machine gets its time. {@link VirtualClock} is the one for tests and simulations. */
public interface Clock {
  /** A task that is waiting for its time. */
  interface Alarm {
    /** Keeps the task from running, if it has not run yet. */
    void cancel();
  }

  /**
   * Runs {@code task} after {@code delay}, on the thread that drives the machine. The task of a
   * timer has the timer's name as its {@code toString()}; in a block, after that of its member.
   */
  Alarm schedule(Duration delay, Runnable task);

  /**
   * Returns a clock in real time. {@code executor} must have a single thread, and every other call
   * to the machine must be made on that thread too. An exception from a timer's step goes to that
   * thread's uncaught exception handler.
   */
  static Clock real(ScheduledExecutorService executor) {
    return (delay, task) -> {
      Runnable reporting =
          () -> {
            try {
              task.run();
            } catch (RuntimeException | Error failure) {
              // The executor would keep it in a future that nobody reads.
              Thread thread = Thread.currentThread();
              thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
            }
          };
      ScheduledFuture<?> future =
          executor.schedule(reporting, delay.toMillis(), TimeUnit.MILLISECONDS);
      return () -> future.cancel(false);
    };
  }
}
