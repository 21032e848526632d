package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;

/** Sees the members of a {@link Block}. It is called during their steps. */
public interface MemberObserver {
  /** A rule took {@code input}, which is as for an {@link Observer}. The states may be the same. */
  default void transition(Member member, Enum<?> from, Object input, Enum<?> to) {}

  /** No rule took {@code input}, and it was dropped. */
  default void unexpected(Member member, Object input) {}

  /** The member sent a message, which the block takes next. */
  default void sent(Member member, Message message) {}

  /** A step of the member threw. The block runs {@code after fault} next, and stops the member. */
  default void failed(Member member, RuntimeException cause) {}
}
