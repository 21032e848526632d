package dev.tetragen.runtime.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Moves up to 64 bits at a time in and out of octet arrays. Callers check the bounds. */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /** So many bits lie within eight octets, wherever they start. */
  private static final int ALWAYS_IN_ONE = 57;

  private Words() {}

  public static void checkRange(byte[] buffer, int bitOffset, int bitLength) {
    int end = bitOffset + bitLength;
    if ((bitOffset | bitLength | end) < 0 || end > 8L * buffer.length) {
      throw outOfRange(buffer, bitOffset, bitLength);
    }
  }

  private static IndexOutOfBoundsException outOfRange(byte[] buffer, int offset, int length) {
    return new IndexOutOfBoundsException(
        length + " bits from bit " + offset + " do not fit " + buffer.length + " octets");
  }

  /** Returns {@code width} bits, 1 to 64, in the low end of the result. */
  public static long get(byte[] octets, int position, int width) {
    long word = from(octets, position);
    if (width > ALWAYS_IN_ONE && (position & 7) + width > 64) {
      word |= (octets[(position >>> 3) + 8] & 0xFF) >>> (8 - (position & 7));
    }
    return word >>> (64 - width);
  }

  /**
   * Writes the low {@code width} bits of {@code value}, 1 to 64, and keeps the bits around them.
   */
  static void put(byte[] octets, int position, long value, int width) {
    int index = position >>> 3;
    int shift = position & 7;
    int overhang = shift + width - 64;
    if (overhang > 0) {
      put(octets, position, value >>> overhang, width - overhang);
      put(octets, position + width - overhang, value, overhang);
      return;
    }
    long mask = (-1L << (64 - width)) >>> shift;
    store(octets, index, (load(octets, index) & ~mask) | ((value << -overhang) & mask));
  }

  public static void copy(byte[] from, int fromBit, byte[] to, int toBit, int length) {
    for (int done = 0; done < length; ) {
      int width = Math.min(56, length - done);
      put(to, toBit + done, get(from, fromBit + done, width), width);
      done += width;
    }
  }

  /** Returns eight octets. What it gives for those past the end of the array means nothing. */
  static long load(byte[] octets, int index) {
    return from(octets, 8 * index);
  }

  /** Near the end of the array the last word is shifted further, which needs no branch. */
  private static long from(byte[] octets, int position) {
    int last = octets.length - 8;
    if (last < 0) {
      return allOf(octets) << position;
    }
    int index = Math.min(position >>> 3, last);
    return (long) LONGS.get(octets, index) << (position - 8 * index);
  }

  private static long allOf(byte[] few) {
    long word = 0;
    for (int index = 0; index < few.length; index++) {
      word |= (few[index] & 0xFFL) << (56 - 8 * index);
    }
    return word;
  }

  /** Stores eight octets, but for those past the end of the array. */
  static void store(byte[] octets, int index, long word) {
    if (index < octets.length - 7) {
      LONGS.set(octets, index, word);
    } else {
      storeLast(octets, index, word);
    }
  }

  private static void storeLast(byte[] octets, int index, long word) {
    for (int octet = index; octet < octets.length; octet++) {
      octets[octet] = (byte) (word >>> (56 - 8 * (octet - index)));
    }
  }
}
