package dev.tetragen.runtime.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;

/**
 * The immutable list in generated records. A decoder fills one without a copy at the end. Records
 * hold no other class of list, so the JIT compiler can inline every call to one.
 */
public final class Items<T> extends AbstractList<T> implements RandomAccess {
  private static final Items<Object> NONE = new Items<>(new Object[0], 0, true);

  private final Object[] items;
  private final int size;
  private final boolean measured;

  private Items(Object[] items, int size, boolean measured) {
    this.items = items;
    this.size = size;
    this.measured = measured;
  }

  /** Returns an immutable list with the same items: {@code list} itself if it is one already. */
  public static <T> List<T> copyOf(List<T> list) {
    if (list instanceof Items) {
      return list;
    }
    return list.isEmpty() ? none() : copy(list);
  }

  private static <T> List<T> copy(List<T> list) {
    Builder<T> copy = new Builder<>(list.size());
    for (T item : list) {
      copy.add(item);
    }
    return copy.build();
  }

  /** Returns whether an item may be too long or too short for a type 3 element. */
  public static boolean isUnmeasured(List<?> list) {
    return !(list instanceof Items<?> known && known.measured);
  }

  /** Returns the empty list. */
  @SuppressWarnings("unchecked") // It has no item of any type.
  public static <T> List<T> none() {
    return (List<T>) NONE;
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

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  /** Collects items. It only ever appends, so a list that it built never changes. */
  public static final class Builder<T> {
    private Object[] items;
    private int size;

    /** Makes room for {@code capacity} items; more may be added. */
    public Builder(int capacity) {
      items = capacity == 0 ? NONE.items : new Object[capacity];
    }

    /** Appends an item. */
    public void add(T item) {
      if (size == items.length) {
        items = size == 0 ? new Object[2] : Arrays.copyOf(items, 2 * size);
      }
      items[size++] = Objects.requireNonNull(item);
    }

    /** Returns the number of items so far. */
    public int size() {
      return size;
    }

    /** Returns the items so far. */
    public List<T> build() {
      return size == 0 ? none() : new Items<>(items, size, false);
    }

    /** As {@link #build}, for items that were each read from a type 3 element. */
    public List<T> buildMeasured() {
      return size == 0 ? none() : new Items<>(items, size, true);
    }
  }
}
