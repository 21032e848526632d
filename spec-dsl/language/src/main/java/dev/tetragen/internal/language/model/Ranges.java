package dev.tetragen.internal.language.model;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A set of integers, as ascending ranges that neither touch nor overlap. */
public record Ranges(List<Range> parts) {
  /** The integers from {@code low} to {@code high}, both included. */
  public record Range(BigInteger low, BigInteger high) {
    @Override
    public String toString() {
      return low.equals(high) ? low.toString() : low + ".." + high;
    }
  }

  public Ranges {
    List<Range> merged = new ArrayList<>();
    for (Range range : parts.stream().sorted(Comparator.comparing(Range::low)).toList()) {
      if (range.low.compareTo(range.high) > 0) {
        continue;
      }
      int last = merged.size() - 1;
      if (last >= 0 && range.low.compareTo(merged.get(last).high.add(BigInteger.ONE)) <= 0) {
        merged.set(last, new Range(merged.get(last).low, merged.get(last).high.max(range.high)));
      } else {
        merged.add(range);
      }
    }
    parts = List.copyOf(merged);
  }

  public static Ranges between(BigInteger low, BigInteger high) {
    return new Ranges(List.of(new Range(low, high)));
  }

  public static Ranges between(long low, long high) {
    return between(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  public static Ranges of(Collection<BigInteger> values) {
    return new Ranges(values.stream().map(value -> new Range(value, value)).toList());
  }

  public static Ranges only(BigInteger value) {
    return between(value, value);
  }

  /** Returns what {@code width} bits can hold. */
  public static Ranges ofWidth(int width) {
    return between(BigInteger.ZERO, BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public BigInteger min() {
    return parts.get(0).low;
  }

  public BigInteger max() {
    return parts.get(parts.size() - 1).high;
  }

  public BigInteger count() {
    return parts.stream()
        .map(range -> range.high.subtract(range.low).add(BigInteger.ONE))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns every value, lazily and in ascending order. */
  public Stream<BigInteger> values() {
    return parts.stream()
        .flatMap(
            range ->
                Stream.iterate(
                    range.low, value -> value.compareTo(range.high) <= 0, BigInteger.ONE::add));
  }

  public boolean contains(BigInteger value) {
    for (Range range : parts) {
      if (value.compareTo(range.high) <= 0) {
        return value.compareTo(range.low) >= 0;
      }
    }
    return false;
  }

  public boolean containsAll(Ranges other) {
    return intersect(other).equals(other);
  }

  public boolean overlaps(Ranges other) {
    return !isEmpty()
        && !other.isEmpty()
        && min().compareTo(other.max()) <= 0
        && other.min().compareTo(max()) <= 0
        && !intersect(other).isEmpty();
  }

  public Ranges intersect(Ranges other) {
    List<Range> common = new ArrayList<>();
    for (int mine = 0, theirs = 0; mine < parts.size() && theirs < other.parts.size(); ) {
      Range left = parts.get(mine);
      Range right = other.parts.get(theirs);
      common.add(new Range(left.low.max(right.low), left.high.min(right.high)));
      if (left.high.compareTo(right.high) < 0) {
        mine++;
      } else {
        theirs++;
      }
    }
    return new Ranges(common);
  }

  public Ranges union(Ranges other) {
    return new Ranges(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** Returns the values of this set that are not in {@code other}. */
  public Ranges minus(Ranges other) {
    if (isEmpty()) {
      return this;
    }
    List<Range> gaps = new ArrayList<>();
    BigInteger from = min();
    for (Range range : other.parts) {
      gaps.add(new Range(from, range.low.subtract(BigInteger.ONE)));
      from = range.high.add(BigInteger.ONE);
    }
    gaps.add(new Range(from, max()));
    return intersect(new Ranges(gaps));
  }

  public Ranges shift(BigInteger by) {
    return new Ranges(
        parts.stream().map(range -> new Range(range.low.add(by), range.high.add(by))).toList());
  }

  @Override
  public String toString() {
    return parts.stream().map(Range::toString).collect(joining(", "));
  }
}
