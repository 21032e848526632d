package dev.tetragen.runtime.internal;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The checks with which generated code refuses a value that does not fit. */
public final class Checks {
  private Checks() {}

  /** Returns {@code value} if it lies in the range. */
  public static int inRange(int value, int minimum, int maximum, String what) {
    if (value < minimum || value > maximum) {
      throw notAllowed(what, value, minimum + ".." + maximum);
    }
    return value;
  }

  /** Returns {@code value} if it lies in the range. */
  public static long inRange(long value, long minimum, long maximum, String what) {
    if (value < minimum || value > maximum) {
      throw notAllowed(what, value, minimum + ".." + maximum);
    }
    return value;
  }

  /** Returns {@code value} if it lies in one of the ranges, given as pairs of bounds. */
  public static BigInteger inRanges(BigInteger value, String what, String... bounds) {

    for (int index = 0; index < bounds.length; index += 2) {
      if (value.compareTo(new BigInteger(bounds[index])) >= 0
          && value.compareTo(new BigInteger(bounds[index + 1])) <= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException(what + " cannot be " + value);
  }

  /** Returns a count as a {@code long}, or -1 if it is too far out for one. */
  public static long saturated(BigInteger count) {
    return count.bitLength() < 64 ? count.longValue() : -1;
  }

  /** Returns the exact number that a {@code u64} holds. */
  public static BigInteger unsigned(long value) {
    BigInteger low = BigInteger.valueOf(value & Long.MAX_VALUE);
    return value < 0 ? low.setBit(63) : low;
  }

  /** Divides by a positive number, and rounds down. */
  public static BigInteger floorDiv(BigInteger number, BigInteger divisor) {
    return number.subtract(number.mod(divisor)).divide(divisor);
  }

  /** Refuses a value unless {@code holds}. */
  public static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  /** Returns the exception for a value that is not one of the {@code allowed} ones. */
  public static IllegalArgumentException notAllowed(String what, Object value, String allowed) {
    return new IllegalArgumentException(what + " is " + value + ", but must be " + allowed);
  }

  /** Returns {@code value} if it is there. */
  public static <T> T given(@Nullable T value, String what) {
    if (value == null) {
      throw new IllegalArgumentException(what + " is missing");
    }
    return value;
  }
}
