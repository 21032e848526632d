package dev.tetragen.language.interpret;

/**
 * One row as it was read.
 *
 * @param meaning what the bits say, such as a number or the name of an enum's value
 */
public record WireRow(String path, int offset, String bits, String meaning) {
  public int width() {
    return bits.length();
  }
}
