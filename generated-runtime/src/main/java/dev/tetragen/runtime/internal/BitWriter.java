package dev.tetragen.runtime.internal;

/**
 * Writes rows for generated encoders. The position is passed in and returned, so that encoding
 * needs no object.
 *
 * <p>A row is stored as a whole word, which clears the bits behind it: to load them back would
 * stall the processor on the store before. So an encoder saves what follows its last row, and
 * restores it once.
 */
public final class BitWriter {
  private BitWriter() {}

  /**
   * Checks that {@code bitLength} bits fit, and returns what follows them, for {@link #restore}.
   */
  public static long save(byte[] buffer, int position, int bitLength) {
    Words.checkRange(buffer, position, bitLength);
    return Words.load(buffer, (position + bitLength) >>> 3);
  }

  /** Puts back what {@link #save} found behind {@code end}, and returns {@code end}. */
  public static int restore(byte[] buffer, int end, long saved) {
    int index = end >>> 3;
    if (index < buffer.length) {
      long behind = -1L >>> (end & 7);
      Words.store(buffer, index, ((long) buffer[index] << 56 & ~behind) | (saved & behind));
    }
    return end;
  }

  /**
   * Writes {@code value}, which fits {@code width} bits, 1 to 57, and may clear up to 63 more.
   *
   * @return the position after the value
   */
  public static int put(byte[] buffer, int position, long value, int width) {
    // Kept flat, since the JIT compiler inlines only so many bytes into one encoder.
    int index = position >>> 3;
    int shift = position & 7;
    long before = (long) (buffer[index] & (0xFF00 >>> shift)) << 56;
    Words.store(buffer, index, before | value << (64 - width - shift));
    return position + width;
  }

  /** As {@link #put}, for 58 to 64 bits. */
  public static int putWide(byte[] buffer, int position, long value, int width) {
    return put(buffer, put(buffer, position, value >>> 32, width - 32), value & 0xFFFFFFFFL, 32);
  }

  /** Writes 0s up to a multiple of {@code unit}, at most 32, from {@code start}. */
  public static int pad(byte[] buffer, int position, int start, int unit) {
    int width = Math.floorMod(start - position, unit);
    return width == 0 ? position : put(buffer, position, 0, width);
  }

  /** Fills in a length of {@code width} bits before {@code start}, once its content is written. */
  public static void putLength(byte[] buffer, int start, int end, int width) {
    Words.put(buffer, start - width, end - start, width);
  }
}
