package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Internal;
import dev.tetragen.runtime.internal.Values;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The members of a block that have one name. A single member is a pool with no keys.
 *
 * @param <V> what the block's expressions read: the machine, within a map for each key
 */
@Internal
public final class Pool<V> {
  /** The block's rules for what a member sends. */
  @Internal
  public interface Outputs {
    /** {@code recipients} is null unless it is a broadcast. */
    @Internal
    void take(Member member, Port port, Message message, @Nullable Set<Integer> recipients);
  }

  /** The words that can follow {@code after}. */
  @Internal
  public enum Occasion {
    STEP,
    FAULT,
    UNEXPECTED
  }

  final Block<?> block;
  final String name;
  final Outputs outputs;
  final BiConsumer<Member, Occasion> after;
  private final int limit;
  private final int queue;
  private final @Nullable Supplier<? extends Machine<?>> single;
  private @Nullable Object machines;
  private int size;

  Pool(
      Block<?> block,
      String name,
      int limit,
      int queue,
      @Nullable Supplier<? extends Machine<?>> single,
      Outputs outputs,
      BiConsumer<Member, Occasion> after) {
    this.block = block;
    this.name = name;
    this.limit = limit;
    this.queue = queue;
    this.single = single;
    this.outputs = outputs;
    this.after = after;
  }

  /** A single member is made on first use, when the host's subclass is whole. */
  @Internal
  @SuppressWarnings("unchecked") // The generated code gives keys and machines of the right types.
  public V view() {
    if (machines == null && single != null) {
      Machine<?> machine = single.get();
      machine.seat(new Member(this, List.of(), machine));
      machines = machine;
    }
    return (V) (machines == null ? Map.of() : machines);
  }

  /** Returns false, and makes nothing, if the pool is full or the keys are in use. */
  @Internal
  public boolean start(List<Object> keys, Supplier<? extends Machine<?>> maker) {
    if (size == limit || find(keys) != null) {
      return false;
    }
    Machine<?> machine = maker.get();
    machine.seat(new Member(this, keys, machine));
    change(keys, machine);
    block.ifUndone(machine::stop);
    return true;
  }

  /** Does nothing if there is no such member. */
  @Internal
  public void stop(List<Object> keys) {
    Member member = find(keys);
    if (member != null) {
      change(keys, null);
      member.ended = true;
      block.ifUndone(() -> member.ended = false);
      block.ifDone(member.machine()::stop);
    }
  }

  /** Queues a message, if it is one, and returns whether it did. */
  @Internal
  public <M> boolean send(
      List<Object> keys, Class<M> type, Function<M, Port> port, Object message) {
    return post(keys, type, port, message, (to, sent) -> to.takes(sent) ? sent : null);
  }

  /** As {@link #send}, addressed to a group. */
  @Internal
  public <M> boolean sendToGroup(
      List<Object> keys, Class<M> type, Function<M, Port> port, Object message) {
    return post(
        keys, type, port, message, (to, sent) -> to.takes(sent) ? new Machine.ToGroup(sent) : null);
  }

  /** As {@link #send}, for a report. It takes any message. */
  @Internal
  public <M> boolean reportFailure(
      List<Object> keys, Class<M> type, Function<M, Port> port, Object message) {
    return post(keys, type, port, message, (to, sent) -> new TransferFailure(sent));
  }

  /** Queues a spontaneous step, and returns whether it did. */
  @Internal
  public boolean trigger(List<Object> keys, String step) {
    Member member = withRoom(keys);
    if (member != null) {
      block.post(new Member.Letter(member, null, new Trigger(step)));
    }
    return member != null;
  }

  private <M> boolean post(
      List<Object> keys,
      Class<M> type,
      Function<M, Port> port,
      Object message,
      BiFunction<Port, Message, @Nullable Object> wrapping) {
    Member member = withRoom(keys);
    if (member == null || !(message instanceof Message known)) {
      return false;
    }
    Port to = port.apply(type.cast(member.machine()));
    Object input = wrapping.apply(to, known);
    if (input != null) {
      block.post(new Member.Letter(member, to, input));
    }
    return input != null;
  }

  private @Nullable Member withRoom(List<Object> keys) {
    Member member = find(keys);
    return member != null && member.queued < queue ? member : null;
  }

  private @Nullable Member find(List<Object> keys) {
    Object found = view();
    for (Object key : keys) {
      found = ((Map<?, ?>) found).get(key);
      if (found == null) {
        return null;
      }
    }
    return ((Machine<?>) found).seat();
  }

  private void change(List<Object> keys, @Nullable Machine<?> machine) {
    Object before = machines;
    int sizeBefore = size;
    block.ifUndone(
        () -> {
          machines = before;
          size = sizeBefore;
        });
    machines = with(machines, keys, machine);
    size += machine == null ? -1 : 1;
  }

  /** A map that becomes empty goes too. */
  @SuppressWarnings("unchecked") // All the keys of one map have one class.
  private static <K extends Comparable<K>> @Nullable Object with(
      @Nullable Object tree, List<Object> keys, @Nullable Object machine) {
    if (keys.isEmpty()) {
      return machine;
    }
    Map<K, Object> map = tree == null ? Map.of() : (Map<K, Object>) tree;
    K key = (K) keys.get(0);
    Object inner = Pool.<K>with(map.get(key), keys.subList(1, keys.size()), machine);
    Map<K, Object> changed = Values.with(map, key, inner);
    return changed.isEmpty() ? null : changed;
  }

  void stopAll() {
    stopAll(machines);
    machines = null;
    size = 0;
  }

  private static void stopAll(@Nullable Object tree) {
    if (tree instanceof Map<?, ?> map) {
      map.values().forEach(Pool::stopAll);
    } else if (tree instanceof Machine<?> machine) {
      Objects.requireNonNull(machine.seat()).ended = true;
      machine.stop();
    }
  }
}
