package dev.tetragen.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;

/** Moves up to 64 bits at a time in and out of octet arrays. Callers check the bounds. */
final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private Words() {}

  static void checkRange(byte[] buffer, int bitOffset, int bitLength) {
    long available = Math.min(8L * buffer.length, Integer.MAX_VALUE);
    Objects.checkFromIndexSize(bitOffset, bitLength, available);
  }

  /** Returns {@code width} bits, 1 to 64, in the low end of the result. */
  static long get(byte[] octets, int position, int width) {
    int index = position >>> 3;
    int shift = position & 7;
    long word = load(octets, index) << shift;
    if (shift + width > 64) {
      word |= (octets[index + 8] & 0xFF) >>> (8 - shift);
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
    long word = (load(octets, index) & ~mask) | ((value << -overhang) & mask);
    if (index + 8 <= octets.length) {
      LONGS.set(octets, index, word);
    } else {
      for (int octet = 0; octet * 8 < shift + width; octet++) {
        octets[index + octet] = (byte) (word >>> (56 - 8 * octet));
      }
    }
  }

  static void copy(byte[] from, int fromBit, byte[] to, int toBit, int length) {
    for (int done = 0; done < length; ) {
      int width = Math.min(56, length - done);
      put(to, toBit + done, get(from, fromBit + done, width), width);
      done += width;
    }
  }

  /** Returns eight octets, with zeros for those past the end of the array. */
  private static long load(byte[] octets, int index) {
    int last = octets.length - 8;
    if (index <= last) {
      return (long) LONGS.get(octets, index);
    }
    if (last >= 0) {
      return (long) LONGS.get(octets, last) << (8 * (index - last));
    }
    long word = 0;
    for (int octet = index; octet < octets.length; octet++) {
      word |= (octets[octet] & 0xFFL) << (56 - 8 * (octet - index));
    }
    return word;
  }
}
