package dev.tetragen.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map by ascending key: a weight-balanced tree (Hirai and Yamamoto, 2011). A changed
 * copy shares all but one path with the original.
 */
final class Tree<K extends Comparable<K>, V> extends AbstractMap<K, V> {
  private static final int HEAVIER_AT_MOST = 3;
  private static final int SINGLE_ROTATION_BELOW = 2;

  private record Node<K, V>(
      K key, V value, @Nullable Node<K, V> left, @Nullable Node<K, V> right, int size) {}

  private final @Nullable Node<K, V> root;

  private Tree(@Nullable Node<K, V> root) {
    this.root = root;
  }

  /** Returns {@code entries} itself if it is a tree already. */
  static <K extends Comparable<K>, V> Tree<K, V> copyOf(Map<K, V> entries) {
    if (entries instanceof Tree<K, V> tree) {
      return tree;
    }
    List<K> keys = new ArrayList<>(entries.keySet());
    Collections.sort(keys);
    return ofSorted(keys, entries::get);
  }

  static <K extends Comparable<K>, V> Tree<K, V> ofSorted(
      List<K> keys, Function<K, @Nullable V> values) {
    return new Tree<>(built(keys, 0, keys.size(), values));
  }

  private static <K, V> @Nullable Node<K, V> built(
      List<K> keys, int from, int to, Function<K, @Nullable V> values) {
    if (from == to) {
      return null;
    }
    int middle = (from + to) >>> 1;
    K key = requireNonNull(keys.get(middle));
    return node(
        key,
        requireNonNull(values.apply(key)),
        built(keys, from, middle, values),
        built(keys, middle + 1, to, values));
  }

  /** Sets an entry, or removes it if {@code value} is null. */
  Tree<K, V> with(K key, @Nullable V value) {
    return Objects.equals(get(key), value) ? this : new Tree<>(with(root, key, value));
  }

  private @Nullable Node<K, V> with(@Nullable Node<K, V> at, K key, @Nullable V value) {
    if (at == null) {
      return value == null ? null : node(key, value, null, null);
    }
    int order = key.compareTo(at.key);
    if (order != 0) {
      return order < 0
          ? balanced(at, with(at.left, key, value), at.right)
          : balanced(at, at.left, with(at.right, key, value));
    }
    if (value != null) {
      return node(key, value, at.left, at.right);
    }
    if (at.right == null) {
      return at.left;
    }
    Node<K, V> next = at.right;
    while (next.left != null) {
      next = next.left;
    }
    return balanced(next, at.left, with(at.right, next.key, null));
  }

  private static <K, V> Node<K, V> balanced(
      Node<K, V> top, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
    if (right != null && weight(right) > HEAVIER_AT_MOST * weight(left)) {
      Node<K, V> inner = right.left;
      return inner == null || weight(inner) < SINGLE_ROTATION_BELOW * weight(right.right)
          ? over(right, over(top, left, inner), right.right)
          : over(inner, over(top, left, inner.left), over(right, inner.right, right.right));
    }
    if (left != null && weight(left) > HEAVIER_AT_MOST * weight(right)) {
      Node<K, V> inner = left.right;
      return inner == null || weight(inner) < SINGLE_ROTATION_BELOW * weight(left.left)
          ? over(left, left.left, over(top, inner, right))
          : over(inner, over(left, left.left, inner.left), over(top, inner.right, right));
    }
    return over(top, left, right);
  }

  private static <K, V> Node<K, V> over(
      Node<K, V> entry, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
    return node(entry.key, entry.value, left, right);
  }

  private static <K, V> Node<K, V> node(
      K key, V value, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
    return new Node<>(key, value, left, right, weight(left) + weight(right) - 1);
  }

  private static int weight(@Nullable Node<?, ?> node) {
    return node == null ? 1 : node.size + 1;
  }

  /** Hands over, by ascending key, each key whose entry differs. What the two share is not read. */
  @SuppressWarnings("ReferenceEquality") // Only a node that is shared can be passed over unread.
  boolean forEachChange(Tree<K, V> after, BiConsumer<K, Optional<V>> receiver) {
    Walk<K, V> old = new Walk<>(root);
    Walk<K, V> now = new Walk<>(after.root);
    boolean any = false;
    while (old.hasNext() || now.hasNext()) {
      if (old.unopened != null && old.unopened == now.unopened) {
        old.unopened = null;
        now.unopened = null;
      } else if (old.unopened != null || now.unopened != null) {
        (weight(old.unopened) >= weight(now.unopened) ? old : now).open();
      } else {
        int order =
            !old.hasNext()
                ? 1
                : !now.hasNext() ? -1 : old.path.getFirst().key.compareTo(now.path.getFirst().key);
        if (order < 0) {
          receiver.accept(old.next().getKey(), Optional.empty());
          any = true;
        } else {
          Entry<K, V> entry = now.next();
          if (order > 0 || !old.next().getValue().equals(entry.getValue())) {
            receiver.accept(entry.getKey(), Optional.of(entry.getValue()));
            any = true;
          }
        }
      }
    }
    return any;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    if (root == null || !root.key.getClass().isInstance(key)) {
      return null;
    }
    @SuppressWarnings("unchecked") // It is of the class of the keys.
    K sought = (K) requireNonNull(key);
    Node<K, V> at = root;
    while (at != null) {
      int order = sought.compareTo(at.key);
      if (order == 0) {
        return at.value;
      }
      at = order < 0 ? at.left : at.right;
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public int size() {
    return weight(root) - 1;
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return new Walk<>(root);
      }

      @Override
      public int size() {
        return Tree.this.size();
      }
    };
  }

  /**
   * What is left of a tree: first a whole subtree, then each node of the path and its right side.
   */
  private static final class Walk<K, V> implements Iterator<Entry<K, V>> {
    final Deque<Node<K, V>> path = new ArrayDeque<>();
    @Nullable Node<K, V> unopened;

    Walk(@Nullable Node<K, V> root) {
      unopened = root;
    }

    void open() {
      Node<K, V> top = requireNonNull(unopened);
      path.push(top);
      unopened = top.left;
    }

    @Override
    public boolean hasNext() {
      return unopened != null || !path.isEmpty();
    }

    @Override
    public Entry<K, V> next() {
      while (unopened != null) {
        open();
      }
      Node<K, V> node = path.pop();
      unopened = node.right;
      return Map.entry(node.key, node.value);
    }
  }
}
