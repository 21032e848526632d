package dev.tetragen.reference;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Port;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Runs one task at a time, so that no machine hears of another's step, and no callback is made,
 * while a step is half done. It is the machines' clock, since an expiry is a task too.
 */
final class Agenda implements Clock {
  private final Clock clock;
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private boolean running;

  Agenda(Clock clock) {
    this.clock = clock;
  }

  /** Runs a task after those that wait. One that throws does not keep the others from running. */
  void run(Runnable task) {
    tasks.add(task);
    if (running) {
      return;
    }
    running = true;
    RuntimeException first = null;
    try {
      while (!tasks.isEmpty()) {
        try {
          tasks.remove().run();
        } catch (RuntimeException failure) {
          first = first == null ? failure : first;
        }
      }
    } finally {
      running = false;
    }
    if (first != null) {
      throw first;
    }
  }

  /** Runs a task as soon as the present one ends. */
  void next(Runnable task) {
    tasks.addFirst(task);
  }

  /** Hands each output of a port to {@code listener}, in a task of its own. */
  void listen(Port port, Consumer<Message> listener) {
    port.onOutput(message -> run(() -> listener.accept(message)));
  }

  @Override
  public Alarm schedule(Duration delay, Runnable task) {
    Expiry expiry = new Expiry(task);
    Alarm alarm = clock.schedule(delay, () -> run(expiry));
    return () -> {
      expiry.cancelled = true;
      alarm.cancel();
    };
  }

  /** A timer may be reset while its expiry waits here. */
  private static final class Expiry implements Runnable {
    private final Runnable task;
    private boolean cancelled;

    Expiry(Runnable task) {
      this.task = task;
    }

    @Override
    public void run() {
      if (!cancelled) {
        task.run();
      }
    }
  }
}
