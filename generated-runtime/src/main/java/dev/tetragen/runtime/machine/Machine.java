package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.internal.Internal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a generated process one step at a time. An input that arrives during a step waits until that
 * step ends, so machines may be connected directly to each other.
 *
 * <p>A machine is not thread-safe: call it from the thread on which its {@link Clock} runs timers.
 * If a step throws, because a value does not fit or a hook fails, the machine {@linkplain #stop()
 * stops}: half a step is no state that the model checker has seen.
 *
 * @param <S> the states of the process
 */
public abstract class Machine<S extends Enum<S>> {
  /** A message that was addressed to a group. It stays wrapped while it waits. */
  record ToGroup(Message message) {}

  private record Pending(@Nullable Port port, Object input) {}

  private final Clock clock;
  private final @Nullable Witness witness;
  private final List<Timer> timers = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private @Nullable Observer<? super S> observer;
  private S state;
  private boolean stepping;
  private boolean stopped;
  private @Nullable Member seat;

  /** Starts in the state {@code start}. */
  @Internal
  protected Machine(Clock clock, S start) {
    this.clock = Objects.requireNonNull(clock, "clock");
    this.witness = clock instanceof Witness watching ? watching : null;
    this.state = start;
  }

  /** Returns the current state. */
  public final S state() {
    return state;
  }

  /** Tells {@code observer} of every later step, in place of any earlier observer. */
  public final void observe(Observer<? super S> observer) {
    this.observer = observer;
  }

  /** Cancels the timers and drops saved messages. Any later input is refused. */
  public final void stop() {
    stopped = true;
    resetTimers();
    pending.clear();
    stopMembers();
  }

  /** Returns whether the machine has stopped. */
  public final boolean isStopped() {
    return stopped;
  }

  /** Runs the first rule that matches. {@code port} is null for a timer or a trigger. */
  @Internal
  protected abstract Handling dispatch(@Nullable Port port, Object input);

  /** Names the next state. */
  @Internal
  protected final void moveTo(S next) {
    state = next;
  }

  /** Declares a timer. */
  @Internal
  protected final Timer timer(String name, Duration duration) {
    Timer timer = new Timer(this, name, duration);
    timers.add(timer);
    return timer;
  }

  /** Takes a spontaneous step if the current state has one, and returns whether it had. */
  @Internal
  protected final boolean trigger(Trigger trigger) {
    if (stepping) {
      throw new IllegalStateException(trigger + " was called during a step");
    }
    return accept(null, trigger) == Handling.TAKEN;
  }

  final Clock clock() {
    return clock;
  }

  /** Returns its place in a block, if it is a member of one. */
  final @Nullable Member seat() {
    return seat;
  }

  final void seat(Member member) {
    if (seat != null) {
      throw new IllegalStateException("the machine is a member of a block already");
    }
    seat = member;
  }

  void stopMembers() {}

  final void resetTimers() {
    timers.forEach(Timer::reset);
  }

  void send(Port port, Message message) {
    if (seat != null) {
      seat.sent(port, message, null);
    } else {
      port.tell(message);
    }
  }

  void broadcast(Broadcasts broadcasts, Message message, Set<Integer> recipients) {
    if (seat != null) {
      seat.sent(broadcasts.firstPeer(), message, recipients);
    } else {
      broadcasts.tell(message, recipients);
    }
  }

  final void requireRunning() {
    if (stopped) {
      throw new IllegalStateException("the machine has stopped");
    }
  }

  Handling accept(@Nullable Port port, Object input) {
    requireRunning();
    if (seat != null) {
      return seat.arrive(port, input);
    }
    if (stepping) {
      pending.add(new Pending(port, input));
      return Handling.SAVED;
    }
    stepping = true;
    boolean completed = false;
    try {
      Handling handling = step(port, input);
      if (handling == Handling.SAVED) {
        pending.add(new Pending(port, input));
      } else if (!pending.isEmpty()) {
        takePending();
      }
      completed = true;
      return handling;
    } finally {
      stepping = false;
      if (!completed) {
        stop();
        if (observer != null) {
          observer.failed();
        }
      }
    }
  }

  /** Any step may release a saved message, so the search starts again from the oldest. */
  private void takePending() {
    int index = 0;
    while (index < pending.size()) {
      Pending next = pending.remove(index);
      if (step(next.port, next.input) == Handling.SAVED) {
        pending.add(index++, next);
      } else {
        index = 0;
      }
    }
  }

  final Handling step(@Nullable Port port, Object arrived) {
    Object input = arrived instanceof ToGroup group ? group.message : arrived;
    if (port != null) {
      port.takeFromGroup(arrived instanceof ToGroup);
    }
    if (input instanceof Timer timer && !timer.takeExpiry()) {
      return Handling.TAKEN;
    }
    S before = state;
    Handling handling = dispatch(port, input);
    if (witness != null) {
      witness.stepped(this, before, input, handling);
    }
    if (observer != null) {
      report(observer, before, input, handling);
    }
    return handling;
  }

  private void report(Observer<? super S> observer, S before, Object input, Handling handling) {
    if (handling == Handling.TAKEN) {
      observer.transition(before, input, state);
    } else if (handling == Handling.IGNORED || input instanceof TransferFailure) {
      observer.ignored(before, input);
    } else if (handling == Handling.UNEXPECTED && !(input instanceof Trigger)) {
      observer.unexpected(before, input);
    }
  }
}
