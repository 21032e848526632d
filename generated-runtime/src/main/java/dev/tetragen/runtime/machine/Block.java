package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.internal.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a generated block: a process that owns other machines. An input from outside starts a
 * <em>run</em>, which lasts until no member has a message to take. Only then do the outputs leave.
 *
 * <p>A step that throws is undone, and the block goes on. If it was a member's, that member is
 * stopped. The first exception reaches the caller when all other work is done.
 *
 * @param <S> the states of the block's own rules
 */
public abstract class Block<S extends Enum<S>> extends Machine<S> {
  private final S start;
  private final List<Pool<?>> pools = new ArrayList<>();
  private final Deque<Supplier<Handling>> arrivals = new ArrayDeque<>();
  private final Deque<Member.Letter> queue = new ArrayDeque<>();
  private final List<Runnable> outputs = new ArrayList<>();
  private final Deque<Runnable> ifUndone = new ArrayDeque<>();
  private final List<Runnable> ifDone = new ArrayList<>();
  private MemberObserver memberObserver = new MemberObserver() {};
  private @Nullable RuntimeException failure;
  private Handling ownHandling = Handling.TAKEN;
  private boolean running;
  private boolean uncommitted;

  /** Starts in the state {@code start}, with empty pools. */
  @Internal
  protected Block(Clock clock, S start) {
    super(clock, start);
    this.start = start;
  }

  /** Tells {@code observer} of every later step of a member, in place of any earlier observer. */
  public final void observeMembers(MemberObserver observer) {
    memberObserver = Objects.requireNonNull(observer, "observer");
  }

  /**
   * Is called at the end of a run that changed a durable variable, before any output of that run
   * leaves. If it throws, those outputs are dropped and the block stops. By default it does
   * nothing.
   */
  protected void commit() {}

  /** Returns what gives the variables their present values again. */
  @Internal
  protected abstract Runnable remember();

  /** Returns what tells the host how the durable variables differ from now, and whether they do. */
  @Internal
  protected abstract BooleanSupplier watchDurable();

  /** Declares a pool, or with a maker a single member. */
  @Internal
  protected final <V> Pool<V> pool(
      String name,
      int limit,
      int queueLength,
      @Nullable Supplier<? extends Machine<?>> single,
      Pool.Outputs rules,
      BiConsumer<Member, Pool.Occasion> after) {
    Pool<V> pool = new Pool<>(this, name, limit, queueLength, single, rules, after);
    pools.add(pool);
    return pool;
  }

  /** Returns the clock for a new member. */
  @Internal
  protected final Clock memberClock() {
    return clock();
  }

  /** Returns the place of one of the members. */
  @Internal
  protected static Member memberOf(Machine<?> machine) {
    return Objects.requireNonNull(machine.seat(), "the machine is no member of a block");
  }

  /** Returns how many messages wait for one of the members. */
  @Internal
  protected static int queuedFor(Machine<?> machine) {
    return memberOf(machine).queued;
  }

  /** Ends all members and timers, lets {@code load} set every variable, and runs {@code after}. */
  @Internal
  protected final void restartWith(Runnable load, Runnable after) {
    requireRunning();
    enter(
        () -> {
          stopMembers();
          resetTimers();
          moveTo(start);
          load.run();
          attempt(after);
          return Handling.TAKEN;
        });
  }

  @Override
  final void stopMembers() {
    pools.forEach(Pool::stopAll);
  }

  @Override
  final void send(Port port, Message message) {
    hold(() -> port.tell(message));
  }

  @Override
  final void broadcast(Broadcasts broadcasts, Message message, Set<Integer> recipients) {
    hold(() -> broadcasts.tell(message, recipients));
  }

  private void hold(Runnable output) {
    outputs.add(output);
    ifUndone(() -> outputs.remove(outputs.size() - 1));
  }

  @Override
  final Handling accept(@Nullable Port port, Object input) {
    requireRunning();
    if (running && input instanceof Trigger) {
      throw new IllegalStateException(input + " was called during a run");
    }
    return enter(
        () -> {
          attempt(() -> ownHandling = step(port, input));
          return ownHandling;
        });
  }

  /** Makes a run that begins with {@code first}, now or after the present one. */
  final Handling enter(Supplier<Handling> first) {
    if (running) {
      arrivals.add(first);
      return Handling.SAVED;
    }
    running = true;
    boolean completed = false;
    Handling handling;
    try {
      handling = run(first);
      while (!arrivals.isEmpty() && !isStopped()) {
        run(arrivals.remove());
      }
      completed = true;
    } finally {
      running = false;
      if (!completed) {
        stop();
      }
    }
    RuntimeException thrown = failure;
    failure = null;
    if (thrown != null) {
      throw thrown;
    }
    return handling;
  }

  private Handling run(Supplier<Handling> first) {
    Handling handling = first.get();
    while (!queue.isEmpty()) {
      deliver(queue.remove());
    }
    if (uncommitted) {
      uncommitted = false;
      commit();
    }
    for (Runnable output : outputs) {
      guarded(output);
    }
    outputs.clear();
    return handling;
  }

  final void post(Member.Letter letter) {
    queue.add(letter);
    letter.to().queued++;
    ifUndone(() -> queue.removeLast().to().queued--);
  }

  private void deliver(Member.Letter letter) {
    Member member = letter.to();
    member.queued--;
    if (member.ended || (letter.input() instanceof Timer timer && !timer.isDue())) {
      return;
    }
    RuntimeException fault = attempt(() -> memberStep(member, letter));
    if (fault != null) {
      guarded(() -> memberObserver.failed(member, fault));
      attempt(() -> member.pool.after.accept(member, Pool.Occasion.FAULT));
      attempt(() -> member.pool.stop(member.keys()));
    }
  }

  private void memberStep(Member member, Member.Letter letter) {
    Machine<?> machine = member.machine();
    Enum<?> before = machine.state();
    Handling handling = machine.step(letter.port(), letter.input());
    if (handling == Handling.SAVED) {
      member.queued++;
      member.saved.add(letter);
      return;
    }
    Object input = letter.input() instanceof ToGroup group ? group.message() : letter.input();
    if (handling != Handling.UNEXPECTED) {
      memberObserver.transition(member, before, input, machine.state());
    } else if (input instanceof Message || input instanceof Timer) {
      memberObserver.unexpected(member, input);
      member.pool.after.accept(member, Pool.Occasion.UNEXPECTED);
    }
    member.pool.after.accept(member, Pool.Occasion.STEP);
    ifDone(() -> retrySaved(member));
  }

  /** They are older than all that is queued, so they come first. */
  private void retrySaved(Member member) {
    while (!member.saved.isEmpty()) {
      queue.addFirst(member.saved.remove(member.saved.size() - 1));
    }
  }

  /** Makes a step whole or not at all, and returns what it threw. */
  private @Nullable RuntimeException attempt(Runnable step) {
    ifUndone.clear();
    ifDone.clear();
    Runnable variables = remember();
    BooleanSupplier report = watchDurable();
    S before = state();
    boolean reporting = false;
    try {
      step.run();
      reporting = true;
      uncommitted |= report.getAsBoolean();
    } catch (RuntimeException thrown) {
      note(thrown);
      BooleanSupplier retraction = watchDurable();
      ifUndone.forEach(Runnable::run);
      variables.run();
      moveTo(before);
      if (reporting) {
        // The host may have stored some of the changes.
        guarded(() -> uncommitted |= retraction.getAsBoolean());
      }
      return thrown;
    }
    ifDone.forEach(Runnable::run);
    return null;
  }

  final void ifUndone(Runnable repair) {
    ifUndone.push(repair);
  }

  final void ifDone(Runnable sequel) {
    ifDone.add(sequel);
  }

  final MemberObserver memberObserver() {
    return memberObserver;
  }

  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException thrown) {
      note(thrown);
    }
  }

  private void note(RuntimeException thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }
}
