package dev.tetragen.runtime.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Operations on the immutable lists, sets and maps of a process. Sets and maps stay sorted, and a
 * change of one item copies only a path.
 */
public final class Values {
  private Values() {}

  /** Returns the distinct items, in ascending order. */
  public static <T extends Comparable<T>> Set<T> setOf(Collection<T> items) {
    return TreeKeys.copyOf(items);
  }

  /** Returns the same entries, by ascending key. */
  public static <K extends Comparable<K>, V> Map<K, V> mapOf(Map<K, V> entries) {
    return Tree.copyOf(entries);
  }

  /** Returns the same keys in ascending order, each with {@code copy} of its value. */
  public static <K extends Comparable<K>, V> Map<K, V> mapOf(
      Map<K, V> entries, UnaryOperator<V> copy) {
    Map<K, V> result = new TreeMap<>(entries);
    result.replaceAll((key, value) -> copy.apply(value));
    return Tree.copyOf(result);
  }

  /** Returns the items that are in either set. */
  public static <T extends Comparable<T>> Set<T> union(Set<T> left, Set<T> right) {
    return left.size() < right.size()
        ? union(right, left)
        : TreeKeys.copyOf(left).with(right, true);
  }

  /** Returns the items of {@code left} that are not in {@code right}. */
  public static <T extends Comparable<T>> Set<T> difference(Set<T> left, Set<T> right) {
    return TreeKeys.copyOf(left).with(right, false);
  }

  /** Returns the items of {@code left}, then those of {@code right}. */
  public static <T> List<T> concat(List<T> left, List<T> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  /** Returns {@code map} with one entry set, or removed if {@code value} is null. */
  public static <K extends Comparable<K>, V> Map<K, V> with(
      Map<K, V> map, K key, @Nullable V value) {
    return Tree.copyOf(map).with(key, value);
  }

  /**
   * Hands over each entry that {@code after} has anew, and nothing for one that it lacks. Returns
   * whether there was any.
   */
  public static <K extends Comparable<K>, V> boolean changes(
      Map<K, V> before, Map<K, V> after, BiConsumer<K, Optional<V>> receiver) {
    return Tree.copyOf(before).forEachChange(Tree.copyOf(after), receiver);
  }

  /** Hands over each item that only one of the sets has, and whether that is {@code after}. */
  public static <T extends Comparable<T>> boolean changes(
      Set<T> before, Set<T> after, BiConsumer<T, Boolean> receiver) {
    return changes(
        TreeKeys.copyOf(before).tree,
        TreeKeys.copyOf(after).tree,
        (item, entry) -> receiver.accept(item, entry.isPresent()));
  }

  /** Returns {@code items} if there are at most {@code capacity}. */
  public static <C extends Collection<?>> C atMost(C items, int capacity, String what) {
    Checks.inRange(items.size(), 0, capacity, "the size of " + what);
    return items;
  }

  /** Returns {@code entries} if there are at most {@code capacity}. */
  public static <M extends Map<?, ?>> M atMost(M entries, int capacity, String what) {
    atMost(entries.keySet(), capacity, what);
    return entries;
  }
}
