package dev.tetragen.internal.analysis.vectors;

import static dev.tetragen.internal.language.model.Value.Raw.binary;

import dev.tetragen.internal.language.interpret.WireRow;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of a valid PDU. Its edits keep the lengths around them true, so each has one fault. */
record EditableBits(String bits, List<WireRow> rows) {

  static BigInteger number(WireRow row) {
    return new BigInteger(row.bits(), 2);
  }

  static int end(WireRow row) {
    return row.offset() + row.width();
  }

  /** Returns where the content of a length ends. */
  static int contentEnd(WireRow length) {
    return end(length) + number(length).intValue();
  }

  /** Returns the bits with another value in {@code row}, if that is wide enough. */
  Optional<String> with(WireRow row, BigInteger value) {
    return Ranges.ofWidth(row.width()).contains(value)
        ? Optional.of(
            bits.substring(0, row.offset()) + binary(value, row.width()) + bits.substring(end(row)))
        : Optional.empty();
  }

  /** Returns the first bit that a reader of {@code row} cannot see. */
  int limit(WireRow row) {
    return lengthsAround(row).mapToInt(EditableBits::contentEnd).min().orElse(bits.length());
  }

  /** Replaces some bits at the level of {@code row}, unless a length around it cannot say so. */
  Optional<String> splice(WireRow row, int from, int to, String replacement) {
    return splice(lengthsAround(row).toList(), from, to, replacement);
  }

  /** Adds a bit to the content of a length. */
  Optional<String> padded(WireRow length) {
    List<WireRow> lengths = Stream.concat(lengthsAround(length), Stream.of(length)).toList();
    return splice(lengths, contentEnd(length), contentEnd(length), "0");
  }

  private Optional<String> splice(List<WireRow> lengths, int from, int to, String replacement) {
    StringBuilder edited = new StringBuilder(bits).replace(from, to, replacement);
    for (WireRow length : lengths) {
      BigInteger value =
          number(length).add(BigInteger.valueOf(edited.length() - (long) bits.length()));
      if (value.bitLength() > length.width()) {
        return Optional.empty();
      }
      edited.replace(length.offset(), end(length), binary(value, length.width()));
    }
    return Optional.of(edited.toString());
  }

  private Stream<WireRow> lengthsAround(WireRow row) {
    return rows.stream()
        .filter(each -> each.path().endsWith("$length"))
        .filter(length -> end(length) <= row.offset() && row.offset() < contentEnd(length));
  }
}
