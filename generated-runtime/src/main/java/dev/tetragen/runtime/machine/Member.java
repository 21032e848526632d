package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Handling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A machine that belongs to a {@link Block}, with its place there. */
public final class Member {
  /** An input that waits in the block's queue, or that its member has saved. */
  record Letter(Member to, @Nullable Port port, Object input) {}

  final Pool<?> pool;
  final List<Letter> saved = new ArrayList<>(0);
  int queued;
  boolean ended;
  private final List<Object> keys;
  private final Machine<?> machine;

  Member(Pool<?> pool, List<Object> keys, Machine<?> machine) {
    this.pool = pool;
    this.keys = keys;
    this.machine = machine;
  }

  /** Returns the name that the spec has for its pool, or for the single member. */
  public String name() {
    return pool.name;
  }

  /** Returns its keys in the pool, each an {@code Integer} or an enum's value. */
  public List<Object> keys() {
    return keys;
  }

  /** Returns the machine, whose state and variables can be read. */
  public Machine<?> machine() {
    return machine;
  }

  /** Returns it as a spec would name it, such as {@code calls[7]}. */
  @Override
  public String toString() {
    return keys.stream().map(key -> "[" + key + "]").collect(Collectors.joining("", name(), ""));
  }

  Handling arrive(@Nullable Port port, Object input) {
    return pool.block.enter(
        () -> {
          pool.block.post(new Letter(this, port, input));
          return Handling.SAVED;
        });
  }

  void sent(Port port, Message message, @Nullable Set<Integer> recipients) {
    pool.block.memberObserver().sent(this, message);
    pool.outputs.take(this, port, message, recipients);
  }
}
