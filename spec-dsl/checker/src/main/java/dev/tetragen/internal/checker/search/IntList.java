package dev.tetragen.internal.checker.search;

import java.util.Arrays;

/** A list of ints, also used as a stack. */
final class IntList {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  int size() {
    return size;
  }

  int last() {
    return items[size - 1];
  }

  int removeLast() {
    return items[--size];
  }
}
