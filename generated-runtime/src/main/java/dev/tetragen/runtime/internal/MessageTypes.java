package dev.tetragen.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * Tells whether an input is one of many messages. A chain of {@code instanceof} would have a branch
 * to mispredict for each, and a general set costs a division and two virtual calls.
 */
public final class MessageTypes {
  /** In so sparse a table the first slot nearly always decides. */
  private static final int SLOTS_PER_TYPE = 64;

  private final @Nullable Class<?>[] slots;

  /** Takes final classes, as all messages are. */
  public MessageTypes(Class<?>... types) {
    slots = new Class<?>[Integer.highestOneBit(SLOTS_PER_TYPE * (types.length + 1))];
    for (Class<?> type : types) {
      slots[slotOf(type)] = type;
    }
  }

  /** Returns whether {@code input} is of one of the types. */
  public boolean include(Object input) {
    Class<?> type = input.getClass();
    Class<?> first = slots[System.identityHashCode(type) & (slots.length - 1)];
    return first == type || (first != null && slots[slotOf(type)] != null);
  }

  /** Returns the slot that holds {@code type}, or else the free one where it belongs. */
  private int slotOf(Class<?> type) {
    int mask = slots.length - 1;
    int slot = System.identityHashCode(type) & mask;
    while (slots[slot] != type && slots[slot] != null) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
