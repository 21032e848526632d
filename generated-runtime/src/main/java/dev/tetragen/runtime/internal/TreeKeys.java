package dev.tetragen.runtime.internal;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An immutable set in ascending order, which is changed as cheaply as a {@link Tree}. */
final class TreeKeys<T extends Comparable<T>> extends AbstractSet<T> {
  final Tree<T, Boolean> tree;

  TreeKeys(Tree<T, Boolean> tree) {
    this.tree = tree;
  }

  /** Returns {@code items} itself if it is such a set already. */
  static <T extends Comparable<T>> TreeKeys<T> copyOf(Collection<T> items) {
    return items instanceof TreeKeys<T> keys
        ? keys
        : new TreeKeys<>(Tree.ofSorted(new ArrayList<>(new TreeSet<>(items)), item -> true));
  }

  TreeKeys<T> with(Collection<T> items, boolean present) {
    Tree<T, Boolean> changed = tree;
    for (T item : items) {
      changed = changed.with(item, present ? Boolean.TRUE : null);
    }
    return new TreeKeys<>(changed);
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return tree.containsKey(item);
  }

  @Override
  public Iterator<T> iterator() {
    return tree.keySet().iterator();
  }

  @Override
  public int size() {
    return tree.size();
  }
}
