package dev.tetragen.models.vectors;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** Some bits, and the JSON value that they stand for. */
record Piece(String bits, String json) {
  /** Stands among the names given to {@link #codes} for a value that has none. */
  static final String RESERVED = "";

  static final List<Piece> FLAGS = List.of(flag(false), flag(true));

  /** Writes a number, most significant bit first. */
  static String binary(int width, long value) {
    if (width < Long.SIZE && (value >>> width) != 0) {
      throw new IllegalArgumentException(value + " does not fit " + width + " bits");
    }
    StringBuilder bits = new StringBuilder();
    for (int bit = width - 1; bit >= 0; bit--) {
      bits.append((value >>> bit) & 1);
    }
    return bits.toString();
  }

  static Piece number(int width, long value) {
    return new Piece(binary(width, value), Long.toUnsignedString(value));
  }

  static Piece flag(boolean set) {
    return new Piece(set ? "1" : "0", Boolean.toString(set));
  }

  static Piece code(int width, int value, String name) {
    return new Piece(binary(width, value), quoted(name));
  }

  /** Returns the values of a table, which counts from 0. A reserved one reads as its number. */
  static List<Piece> codes(int width, String... names) {
    return IntStream.range(0, names.length)
        .mapToObj(
            value ->
                names[value].equals(RESERVED)
                    ? number(width, value)
                    : code(width, value, names[value]))
        .toList();
  }

  static Piece raw(String bits) {
    return new Piece(bits, quoted(bits));
  }

  static Piece list(List<Piece> items) {
    return new Piece(
        items.stream().map(Piece::bits).collect(joining()),
        items.stream().map(Piece::json).collect(joining(",", "[", "]")));
  }

  static Piece counted(int width, List<Piece> items) {
    return list(items).after(width, items.size());
  }

  static String quoted(String text) {
    return '"' + text + '"';
  }

  /** Puts a number before this on the wire, and leaves the value as it is. */
  Piece after(int width, long value) {
    return new Piece(binary(width, value) + bits, json);
  }

  /** Puts this behind its length in bits. */
  Piece sized(int width) {
    return after(width, bits.length());
  }

  /** Makes this the named variant of a choice or a family. */
  Piece as(String variant) {
    return new Piece(bits, "{" + quoted(variant) + ":" + json + "}");
  }
}
