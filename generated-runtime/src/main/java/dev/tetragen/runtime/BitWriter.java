package dev.tetragen.runtime;

/**
 * Writes rows for generated encoders. The position is passed in and returned, so that encoding
 * needs no object.
 */
public final class BitWriter {
  private BitWriter() {}

  /**
   * Writes the low {@code width} bits of {@code value}, 1 to 64.
   *
   * @return the position after them
   */
  public static int put(byte[] buffer, int position, long value, int width) {
    Words.put(buffer, position, value, width);
    return position + width;
  }
}
