package dev.tetragen.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;

/** The immutable list in generated records. A decoder fills one without a copy at the end. */
public final class Items<T> extends AbstractList<T> implements RandomAccess {
  private final Object[] items;
  private final int size;

  private Items(Object[] items, int size) {
    this.items = items;
    this.size = size;
  }

  /** Returns an immutable list with the same items: {@code list} itself if it is one already. */
  public static <T> List<T> copyOf(List<T> list) {
    return list instanceof Items ? list : List.copyOf(list);
  }

  /** As {@link #copyOf}, for a list that may be absent. */
  @SuppressWarnings("ReferenceEquality") // Only a copy needs a new Optional.
  public static <T> Optional<List<T>> copyIfPresent(Optional<List<T>> list) {
    if (list.isEmpty()) {
      return list;
    }
    List<T> copy = copyOf(list.get());
    return copy == list.get() ? list : Optional.of(copy);
  }

  @Override
  @SuppressWarnings("unchecked") // Only Builder<T> stores into the array.
  public T get(int index) {
    return (T) items[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  /** Collects items. It only ever appends, so a list that it built never changes. */
  public static final class Builder<T> {
    private static final Object[] NONE = {};

    private Object[] items;
    private int size;

    /** Makes room for {@code capacity} items; more may be added. */
    public Builder(int capacity) {
      items = capacity == 0 ? NONE : new Object[capacity];
    }

    /** Appends an item. */
    public void add(T item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, Math.max(2, 2 * size));
      }
      items[size++] = Objects.requireNonNull(item);
    }

    /** Returns the number of items so far. */
    public int size() {
      return size;
    }

    /** Returns the items so far. */
    public List<T> build() {
      return size == 0 ? List.of() : new Items<>(items, size);
    }
  }
}
