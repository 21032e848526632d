package dev.tetragen.benchmarks.hand;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads up to 57 bits with one load. A path is put together only for a refusal. */
final class Cursor {
  /** Rows that are read at once, for telling which of them is cut short. */
  record Rows(List<String> names, List<Integer> widths) {
    /** Takes text such as {@code "ssi:24 sna:8"}. */
    static Rows of(String text) {
      List<String[]> rows = Arrays.stream(text.split(" ")).map(row -> row.split(":")).toList();
      return new Rows(
          rows.stream().map(row -> row[0]).toList(),
          rows.stream().map(row -> Integer.valueOf(row[1])).toList());
    }
  }

  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] buffer;
  private final int origin;
  private int position;
  private int limit;

  Cursor(byte[] buffer, int bitOffset, int bitLength) {
    Objects.checkFromIndexSize(bitOffset, bitLength, 8L * buffer.length);
    this.buffer = buffer;
    this.origin = bitOffset;
    this.position = bitOffset;
    this.limit = bitOffset + bitLength;
  }

  int remaining() {
    return limit - position;
  }

  /** Returns the next bits without moving. The caller has checked that they are there. */
  long peek(int width) {
    int index = position >>> 3;
    int last = buffer.length - 8;
    long word = 0;
    if (last >= 0) {
      int from = Math.min(index, last);
      word = (long) LONGS.get(buffer, from) << (position - 8 * from);
    } else {
      for (int octet = index; octet < buffer.length; octet++) {
        word |= (buffer[octet] & 0xFFL) << (56 - 8 * (octet - index));
      }
      word <<= position & 7;
    }
    return word >>> (64 - width);
  }

  void skip(int width) {
    position += width;
  }

  int read(int width, String field, String row) {
    if (width > remaining()) {
      throw cutShort(join(field, row), 0, width);
    }
    int value = (int) peek(width);
    position += width;
    return value;
  }

  long read(int width, String field, Rows rows) {
    if (width > remaining()) {
      int ahead = 0;
      int row = 0;
      while (ahead + rows.widths.get(row) <= remaining()) {
        ahead += rows.widths.get(row++);
      }
      throw cutShort(join(field, rows.names.get(row)), ahead, rows.widths.get(row));
    }
    long value = peek(width);
    position += width;
    return value;
  }

  boolean flag(String row) {
    return read(1, "", row) != 0;
  }

  void constant(int width, int expected, String row) {
    int value = read(width, "", row);
    if (value != expected) {
      throw notAllowed(row, width, value, Integer.toString(expected));
    }
  }

  Bits rest() {
    Bits rest = Bits.copyOf(buffer, position, remaining());
    position = limit;
    return rest;
  }

  /** Reads the length of a type 3 element, ends the input there, and returns the outer end. */
  int enter() {
    int length = read(11, "", "$length");
    if (length == 0) {
      throw notAllowed("$length", 11, 0, "at least 1");
    }
    requireRoom(length, "$length", 11);
    int outer = limit;
    limit = position + length;
    return outer;
  }

  void leave(int outer) {
    expectEnd();
    limit = outer;
  }

  void requireRoom(int needed, String path, int back) {
    if (needed > remaining()) {
      throw refuse(
          "points past the end: " + needed + " bits needed, " + remaining() + " left", path, back);
    }
  }

  void expectEnd() {
    int left = remaining();
    if (left != 0) {
      throw refuse(left + (left == 1 ? " bit left over" : " bits left over"), "", 0);
    }
  }

  DecodeException cutShort(String path, int ahead, int width) {
    return refuse("cut short: " + (remaining() - ahead) + " of " + width + " bits", path, -ahead);
  }

  DecodeException notAllowed(String path, int back, int value, String allowed) {
    return refuse("is " + value + ", but must be " + allowed, path, back);
  }

  /** Refuses the row that starts {@code back} bits before the position. */
  DecodeException refuse(String reason, String path, int back) {
    return new DecodeException(reason, path, position - back - origin);
  }

  static String join(String field, String row) {
    return field.isEmpty() ? row : field + "." + row;
  }
}
