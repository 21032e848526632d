package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A position in a string of 0 and 1, which records each row that it passes. */
final class Cursor {
  private final String bits;
  private final List<WireRow> rows = new ArrayList<>();
  private int position;
  private int limit;

  Cursor(String bits) {
    this.bits = bits;
    this.limit = bits.length();
  }

  List<WireRow> rows() {
    return List.copyOf(rows);
  }

  int position() {
    return position;
  }

  int remaining() {
    return limit - position;
  }

  BigInteger peek(int ahead, int width, String path) {
    if (ahead + width > remaining()) {
      int at = Math.min(position + ahead, limit);
      throw new CodecFault(
          CodecFault.Kind.CUT_SHORT,
          "cut short: " + (limit - at) + " of " + width + " bits",
          path,
          at);
    }
    return new BigInteger(bits.substring(position + ahead, position + ahead + width), 2);
  }

  BigInteger read(int width, String path) {
    BigInteger value = peek(0, width, path);
    take(width, path, value.toString(), Optional.empty());
    return value;
  }

  BigInteger read(int width, Ranges allowed, String path, Function<BigInteger, String> meaning) {
    BigInteger value = peek(0, width, path);
    if (!allowed.contains(value)) {
      throw CodecFault.notAllowed(path, position, value, allowed);
    }
    take(width, path, meaning.apply(value), Optional.of(allowed));
    return value;
  }

  /** Reads a number in two's complement. */
  BigInteger readSigned(Wire.Numeric number, String path) {
    int width = number.width();
    BigInteger pattern = peek(0, width, path);
    BigInteger value =
        pattern.testBit(width - 1) ? pattern.subtract(BigInteger.ONE.shiftLeft(width)) : pattern;
    if (!number.allowed().contains(value)) {
      throw CodecFault.notAllowed(path, position, value, number.allowed());
    }
    take(width, path, value.toString(), Optional.of(number.patterns()));
    return value;
  }

  /** Reads the rest as text, and returns its bits with any padding cleared. */
  String readText(Type.Primitive type, String path) {
    String text =
        Texts.decode(type, bits.substring(position, limit))
            .orElseThrow(
                () ->
                    new CodecFault(
                        "is no " + type + " text: a character is not whole", path, position));
    if (remaining() > 0) {
      take(remaining(), path, Texts.quoted(text), Optional.empty());
    }
    return Texts.encode(type, text).orElseThrow();
  }

  /** Returns how many bits come before the last 1, or 0 if none is left. */
  int beforeFill() {
    return Math.max(0, bits.lastIndexOf('1', limit - 1) - position);
  }

  void readFill(String path) {
    if (remaining() == 0 || bits.lastIndexOf('1', limit - 1) != position) {
      throw new CodecFault("must be a 1, and then only 0s", path, position);
    }
    readRest(path);
  }

  boolean readFlag(String path) {
    return read(1, path).signum() == 1;
  }

  String readRest(String path) {
    return remaining() == 0 ? "" : take(remaining(), path, "raw", Optional.empty());
  }

  private String take(int width, String path, String meaning, Optional<Ranges> allowed) {
    String row = bits.substring(position, position + width);
    rows.add(new WireRow(path, position, row, meaning, allowed));
    position += width;
    return row;
  }

  /** Refuses the row at {@code offset} if it asks for more than is left. */
  void requireRoom(long needed, String path, int offset) {
    if (needed > remaining()) {
      throw new CodecFault(
          CodecFault.Kind.PAST_THE_END,
          "points past the end: " + needed + " bits needed, " + remaining() + " left",
          path,
          offset);
    }
  }

  /** Reads something that must take exactly {@code length} bits. */
  <T> T within(int length, String path, Supplier<T> reading) {
    int outer = limit;
    limit = position + length;
    T result = reading.get();
    expectEnd(path);
    limit = outer;
    return result;
  }

  void expectEnd(String path) {
    int left = remaining();
    if (left > 0) {
      throw new CodecFault(
          CodecFault.Kind.LEFT_OVER,
          left + (left == 1 ? " bit" : " bits") + " left over",
          path,
          position);
    }
  }
}
