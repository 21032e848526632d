package dev.tetragen.runtime;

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
      Words.store(buffer, index, bitsBefore(buffer, end) | (saved & (-1L >>> (end & 7))));
    }
    return end;
  }

  /**
   * Writes {@code value}, which fits {@code width} bits, 1 to 64, and may clear up to 63 more.
   *
   * @return the position after the value
   */
  public static int put(byte[] buffer, int position, long value, int width) {
    return width <= Words.ALWAYS_IN_ONE
        ? putNarrow(buffer, position, value, width)
        : putNarrow(buffer, putNarrow(buffer, position, value >>> 32, width - 32), value, 32);
  }

  private static int putNarrow(byte[] buffer, int position, long value, int width) {
    long row = value << (64 - width) >>> (position & 7);
    Words.store(buffer, position >>> 3, bitsBefore(buffer, position) | row);
    return position + width;
  }

  /** Fills in a length of {@code width} bits before {@code start}, once its content is written. */
  public static void putLength(byte[] buffer, int start, int end, int width) {
    Words.put(buffer, start - width, end - start, width);
  }

  /** Returns the bits that share an octet with {@code position}, at the top of a word. */
  private static long bitsBefore(byte[] buffer, int position) {
    return (long) (buffer[position >>> 3] & (0xFF00 >>> (position & 7))) << 56;
  }
}
