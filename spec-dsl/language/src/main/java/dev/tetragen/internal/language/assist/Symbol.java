package dev.tetragen.internal.language.assist;

import java.util.Arrays;

/** A name, where it is declared. */
record Symbol(Kind kind, String name, Spot at) {
  Symbol(Kind kind, Spot at) {
    this(kind, at.text(), at);
  }

  boolean is(Kind... kinds) {
    return Arrays.asList(kinds).contains(kind);
  }

  Item item() {
    return at.item();
  }
}
