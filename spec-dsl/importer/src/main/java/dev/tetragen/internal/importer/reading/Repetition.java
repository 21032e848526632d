package dev.tetragen.internal.importer.reading;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;

/** The rows from {@code first} to {@code last} repeat together. */
public record Repetition(int first, int last, Optional<Count> count) {
  /**
   * The earlier row that says how often.
   *
   * @param byValue the count for each of its values; empty if the value is the count
   */
  public record Count(int row, SortedMap<BigInteger, BigInteger> byValue) {
    public BigInteger at(BigInteger value) {
      return byValue.getOrDefault(value, value);
    }
  }

  public boolean covers(int row) {
    return first <= row && row <= last;
  }
}
