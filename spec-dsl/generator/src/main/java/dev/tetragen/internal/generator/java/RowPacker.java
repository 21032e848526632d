package dev.tetragen.internal.generator.java;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;

/** Gathers the numbers that an encoder writes one after another, so that they share a store. */
final class RowPacker {
  /** So many bits take one store, wherever they start. */
  static final int WORD = 57;

  private record Part(Java value, Repr repr, int end) {}

  private final ObjIntConsumer<Java> store;
  private final List<Part> parts = new ArrayList<>();
  private BigInteger constants = BigInteger.ZERO;
  private int width;

  RowPacker(ObjIntConsumer<Java> store) {
    this.store = store;
  }

  /** Returns the method of the runtime that stores so many bits. */
  static String putMethod(int width) {
    return width <= WORD ? "put" : "putWide";
  }

  void constant(BigInteger value, int bits) {
    if (width + bits > WORD) {
      flush();
    }
    constants = constants.shiftLeft(bits).or(value);
    width += bits;
  }

  void constant(int value, int bits) {
    constant(BigInteger.valueOf(value), bits);
  }

  void number(Java value, Repr repr, int bits) {
    constant(0, bits);
    parts.add(new Part(value, repr, width));
  }

  /** Stores what was gathered. It is due before any other statement that writes or branches. */
  void flush() {
    if (width == 0) {
      return;
    }
    List<Java> terms = new ArrayList<>();
    if (constants.signum() != 0 || parts.isEmpty()) {
      terms.add(Java.atom("0x$LL", constants.toString(16).toUpperCase(Locale.ROOT)));
    }
    parts.forEach(part -> terms.add(shifted(part)));
    store.accept(
        terms.stream().reduce((left, right) -> left.infix("|", right)).orElseThrow(), width);
    parts.clear();
    constants = BigInteger.ZERO;
    width = 0;
  }

  private Java shifted(Part part) {
    return part.end == width
        ? part.value
        : part.repr.to(Repr.LONG, part.value).infix("<<", Java.atom("$L", width - part.end));
  }
}
