package dev.tetragen.runtime.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Operations on the immutable lists, sets and maps of a process. Sets and maps stay sorted. */
public final class Values {
  private Values() {}

  /** Returns the distinct items, in ascending order. */
  public static <T extends Comparable<T>> Set<T> setOf(Collection<T> items) {
    return Collections.unmodifiableSet(new TreeSet<>(items));
  }

  /** Returns the same entries, by ascending key. */
  public static <K extends Comparable<K>, V> Map<K, V> mapOf(Map<K, V> entries) {
    return Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(entries)));
  }

  /** Returns the same keys in ascending order, each with {@code copy} of its value. */
  public static <K extends Comparable<K>, V> Map<K, V> mapOf(
      Map<K, V> entries, UnaryOperator<V> copy) {
    Map<K, V> result = new TreeMap<>(entries);
    result.replaceAll((key, value) -> copy.apply(value));
    return Collections.unmodifiableMap(result);
  }

  /** Returns the items that are in either set. */
  public static <T extends Comparable<T>> Set<T> union(Set<T> left, Set<T> right) {
    Set<T> result = new TreeSet<>(left);
    result.addAll(right);
    return Collections.unmodifiableSet(result);
  }

  /** Returns the items of {@code left} that are not in {@code right}. */
  public static <T extends Comparable<T>> Set<T> difference(Set<T> left, Set<T> right) {
    Set<T> result = new TreeSet<>(left);
    result.removeAll(right);
    return Collections.unmodifiableSet(result);
  }

  /** Returns the items of {@code left}, then those of {@code right}. */
  public static <T> List<T> concat(List<T> left, List<T> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  /** Returns {@code map} with one entry set, or removed if {@code value} is null. */
  public static <K extends Comparable<K>, V> Map<K, V> with(
      Map<K, V> map, K key, @Nullable V value) {
    Map<K, V> result = new TreeMap<>(map);
    if (value == null) {
      result.remove(key);
    } else {
      result.put(key, value);
    }
    return Collections.unmodifiableMap(result);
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
