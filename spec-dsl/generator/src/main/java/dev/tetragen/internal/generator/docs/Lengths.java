package dev.tetragen.internal.generator.docs;

import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;

/** Lengths and bit patterns, as a table shows them. */
final class Lengths {

  private Lengths() {}

  static String of(Size size) {
    if (size.isFixed()) {
      return String.valueOf(size.min());
    }
    return size.max() == Size.UNBOUNDED
        ? size.min() + " or more"
        : size.min() + " to " + size.max();
  }

  /** Returns the size of what follows a length or a count of {@code prefix} bits. */
  static Size without(Size whole, int prefix) {
    int max = whole.max() == Size.UNBOUNDED ? Size.UNBOUNDED : whole.max() - prefix;
    return new Size(whole.min() - prefix, max, false);
  }

  /** Returns a value in binary, with the base below it as the standards print it. */
  static Tag binary(BigInteger value, int width) {
    return Tag.of("code", Value.Raw.binary(value, width)).styled("binary").add(Tag.of("sub", "2"));
  }
}
