package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits, most significant first. Its length need not fill octets. */
public final class Bits {
  /** The string of no bits. */
  public static final Bits EMPTY = new Bits(octetsFor(0), 0);

  // Bits past the length are zero, so that arrays can be compared whole.
  private final byte[] octets;
  private final int length;

  private Bits(byte[] octets, int length) {
    this.octets = octets;
    this.length = length;
  }

  /**
   * Reads a string of {@code 0} and {@code 1}: the inverse of {@link #toString()}.
   *
   * @throws IllegalArgumentException if it holds any other character
   */
  public static Bits parse(CharSequence digits) {
    byte[] octets = octetsFor(digits.length());
    for (int index = 0; index < digits.length(); index++) {
      char digit = digits.charAt(index);
      if (digit != '0' && digit != '1') {
        throw new IllegalArgumentException("'" + digit + "' at index " + index + " is not a bit");
      }
      octets[index >>> 3] |= (byte) ((digit - '0') << (7 - (index & 7)));
    }
    return new Bits(octets, digits.length());
  }

  /** Copies {@code bitLength} bits of {@code buffer}, from any bit offset. */
  public static Bits copyOf(byte[] buffer, int bitOffset, int bitLength) {
    Words.checkRange(buffer, bitOffset, bitLength);
    byte[] octets = octetsFor(bitLength);
    Words.copy(buffer, bitOffset, octets, 0, bitLength);
    return new Bits(octets, bitLength);
  }

  static Bits of(Encodable value) {
    int length = value.bitLength();
    byte[] octets = octetsFor(length);
    value.write(octets, 0);
    return new Bits(octets, length);
  }

  /** With seven octets to spare, every row can be read and written as a whole word. */
  private static byte[] octetsFor(int bitLength) {
    return new byte[((bitLength + 7) >>> 3) + 7];
  }

  /** Returns the number of bits. */
  public int length() {
    return length;
  }

  /** Returns whether the bit at {@code index} is 1. */
  public boolean get(int index) {
    Objects.checkIndex(index, length);
    return Words.get(octets, index, 1) == 1;
  }

  /** Returns the bits as octets, the last one padded with zeros. */
  public byte[] toByteArray() {
    return Arrays.copyOf(octets, (length + 7) >>> 3);
  }

  /** Writes the bits into {@code buffer} at any bit offset, and returns the offset after them. */
  public int copyTo(byte[] buffer, int bitOffset) {
    Words.checkRange(buffer, bitOffset, length);
    Words.copy(octets, 0, buffer, bitOffset, length);
    return bitOffset + length;
  }

  byte[] octets() {
    return octets;
  }

  /** Returns a reader of these bits. Nothing is copied. */
  public BitReader reader() {
    return new BitReader(octets, 0, length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits that
        && length == that.length
        && Arrays.equals(octets, that.octets);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(octets) + length;
  }

  /** Returns the bits as a string of {@code 0} and {@code 1}. */
  @Override
  public String toString() {
    char[] digits = new char[length];
    for (int index = 0; index < length; index++) {
      digits[index] = (char) ('0' + ((octets[index >>> 3] >>> (7 - (index & 7))) & 1));
    }
    return new String(digits);
  }
}
