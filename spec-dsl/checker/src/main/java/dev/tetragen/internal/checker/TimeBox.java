package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.tlc.Deadline;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs work on a thread of its own, so that its caller need not wait beyond a deadline. */
final class TimeBox {
  /** A handler may nest as deep as the language's limits allow. Only what is used is touched. */
  private static final long STACK_BYTES = 128L << 20;

  /** Lets TLC, which is killed at the deadline, be the first to tell of it. */
  private static final Duration SLACK = Duration.ofSeconds(1);

  private TimeBox() {}

  /** Returns nothing if time ran out. The work is then interrupted, and left to end by itself. */
  static <T> Optional<T> run(Deadline deadline, Callable<T> work) throws Exception {
    long patience = deadline.extendedBy(SLACK).nanosLeft();
    if (patience <= 0) {
      return Optional.empty();
    }
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "tetragen-check", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get(patience, TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof Exception cause ? cause : failure;
    } finally {
      task.cancel(true);
      thread.join(SLACK.toMillis());
    }
  }
}
