package dev.tetragen.benchmarks.hand;

import dev.tetragen.runtime.Bits;
import java.util.Objects;

/** Gathers bits in a word, and stores whole words. One packer serves any number of PDUs. */
final class Packer {
  private final byte[] buffer;
  private int index;
  private long word;
  private int used;

  Packer(byte[] buffer) {
    this.buffer = buffer;
  }

  void start(int bitOffset, int bitLength) {
    Objects.checkFromIndexSize(bitOffset, bitLength, 8L * buffer.length);
    startAt(bitOffset);
  }

  private void startAt(int bitOffset) {
    index = bitOffset >>> 3;
    used = bitOffset & 7;
    word = used == 0 ? 0 : (long) (buffer[index] & 0xFF00 >>> used) << 56;
  }

  /** Appends 1 to 63 bits. */
  void put(long value, int width) {
    int free = 64 - used;
    if (width < free) {
      word |= value << (free - width);
      used += width;
    } else {
      used = width - free;
      Cursor.LONGS.set(buffer, index, word | value >>> used);
      index += 8;
      word = value << 1 << (63 - used);
    }
  }

  void put(Bits bits) {
    startAt(bits.copyTo(buffer, finish()));
  }

  /** Stores what is left, keeps the bits behind it, and returns the offset after it. */
  int finish() {
    long kept = -1L >>> used;
    if (index + 8 <= buffer.length) {
      Cursor.LONGS.set(buffer, index, word | ((long) Cursor.LONGS.get(buffer, index) & kept));
    } else {
      for (int shift = 56, at = index; 56 - shift < used; shift -= 8, at++) {
        buffer[at] = (byte) (word >>> shift | (buffer[at] & kept >>> shift));
      }
    }
    return 8 * index + used;
  }
}
