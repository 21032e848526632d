package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Ranges;
import java.util.Optional;

/**
 * One row as it was read.
 *
 * @param meaning what the bits say, such as a number or the name of an enum's value
 * @param allowed the values that the row may hold, if it is a number, an enum, a tag or a count
 */
public record WireRow(
    String path, int offset, String bits, String meaning, Optional<Ranges> allowed) {
  public int width() {
    return bits.length();
  }
}
