package dev.tetragen.reference.internal.time;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Port;
import dev.tetragen.runtime.machine.VirtualClock;
import dev.tetragen.runtime.machine.Witness;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time, so that no machine hears of another's step, and no callback is made,
 * while a step is half done. It is the machines' clock, since an expiry is a task too. As their
 * clock it also sees their steps, for the observers.
 */
public final class Agenda implements Clock, Witness {
  private static final Duration RETRY = Duration.ofMillis(100);

  private final Clock clock;
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final ThreadRule threads = new ThreadRule();
  private @Nullable Witness witness;
  private int timers;

  /** Starts with nothing to do. */
  public Agenda(Clock clock) {
    this.clock = clock;
  }

  /** Shows every later step of a machine to {@code witness}. */
  public void showStepsTo(Witness witness) {
    this.witness = witness;
  }

  /** Runs a task after those that wait. One that throws does not keep the others from running. */
  public void run(Runnable task) {
    if (threads.isInside()) {
      tasks.add(task);
    } else {
      threads.enter();
      work(task);
    }
  }

  private void work(Runnable task) {
    RuntimeException first = null;
    try {
      // A virtual clock has no thread of its own.
      threads.noteEntry(timers > 0 && !(clock instanceof VirtualClock));
      tasks.add(task);
      while (!tasks.isEmpty()) {
        try {
          tasks.remove().run();
        } catch (RuntimeException failure) {
          first = first == null ? failure : first;
        }
      }
    } finally {
      threads.leave();
    }
    if (first != null) {
      throw first;
    }
  }

  /** Lets the work in hand go on, and has {@code failure} reach whoever called in. */
  public void throwLater(RuntimeException failure) {
    run(
        () -> {
          throw failure;
        });
  }

  /**
   * Hands each output of a port to {@code listener}, in a task of its own. If that throws, {@code
   * onFailure} gets the output before anything else is done.
   */
  public void listen(Port port, Consumer<Message> listener, Consumer<Message> onFailure) {
    port.onOutput(
        message ->
            run(
                () -> {
                  try {
                    listener.accept(message);
                  } catch (RuntimeException failure) {
                    tasks.addFirst(() -> onFailure.accept(message));
                    throw failure;
                  }
                }));
  }

  /** The same, where a failure costs only that output. */
  public void listen(Port port, Consumer<Message> listener) {
    listen(port, listener, lost -> {});
  }

  @Override
  public void stepped(Machine<?> machine, Enum<?> from, Object input, Handling handling) {
    if (witness != null) {
      witness.stepped(machine, from, input, handling);
    }
  }

  @Override
  public Alarm schedule(Duration delay, Runnable task) {
    Expiry expiry = new Expiry(task);
    Alarm alarm = clock.schedule(delay, () -> expire(expiry));
    timers++;
    return () -> {
      expiry.finish();
      alarm.cancel();
    };
  }

  /** Another thread's mistake must not cost a timer, which may be what closes a microphone. */
  private void expire(Expiry expiry) {
    if (threads.isInside()) {
      tasks.add(expiry);
      return;
    }
    try {
      threads.enter();
    } catch (IllegalStateException busy) {
      clock.schedule(RETRY, () -> expire(expiry));
      throw busy;
    }
    work(expiry);
  }

  /** A timer may be reset while its expiry waits here. */
  private final class Expiry implements Runnable {
    private final Runnable task;
    private boolean finished;

    Expiry(Runnable task) {
      this.task = task;
    }

    void finish() {
      timers -= finished ? 0 : 1;
      finished = true;
    }

    @Override
    public void run() {
      if (!finished) {
        finish();
        task.run();
      }
    }
  }
}
