package dev.tetragen.internal.checker.search;

import java.util.Arrays;

/** Numbers rows of ints of one width from 0, in the order in which they are first seen. */
final class TupleTable {
  private final int width;
  private int[] rows;

  /** Open addressing; a slot holds a row's number plus 1. */
  private int[] slots = new int[64];

  private int size;

  TupleTable(int width) {
    this.width = width;
    this.rows = new int[width * 32];
  }

  int size() {
    return size;
  }

  void read(int number, int[] into) {
    System.arraycopy(rows, number * width, into, 0, width);
  }

  int numberOf(int[] row) {
    int slot = slotOf(row, 0);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    System.arraycopy(row, 0, rows, size * width, width);
    slots[slot] = ++size;
    if (size * 2 == slots.length) {
      grow();
    }
    return size - 1;
  }

  private int slotOf(int[] source, int from) {
    int hash = 0;
    for (int index = from; index < from + width; index++) {
      hash = (hash + source[index]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !Arrays.equals(
            rows, (slots[slot] - 1) * width, slots[slot] * width, source, from, from + width)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    if (2L * size * Math.max(width, 2) >= Integer.MAX_VALUE) {
      throw new GaveUp("the states do not fit in memory", false);
    }
    rows = Arrays.copyOf(rows, 2 * size * width);
    slots = new int[slots.length * 2];
    for (int number = 0; number < size; number++) {
      slots[slotOf(rows, number * width)] = number + 1;
    }
  }
}
