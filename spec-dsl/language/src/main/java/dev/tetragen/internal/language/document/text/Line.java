package dev.tetragen.internal.language.document.text;

import dev.tetragen.internal.language.document.Block;
import dev.tetragen.internal.language.document.PlainText;

/** A line of a text file, with its spacing as it was. */
record Line(int number, String raw, String text) {
  Line(int number, String raw) {
    this(number, raw, PlainText.of(raw));
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  Block asText() {
    return new Block.Text(number, text);
  }
}
