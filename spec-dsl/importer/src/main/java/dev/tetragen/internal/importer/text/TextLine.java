package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.PlainText;

/** A line of a text file, with its spacing as it was. */
record TextLine(int number, String raw, String text) {
  TextLine(int number, String raw) {
    this(number, raw, PlainText.of(raw));
  }

  boolean isBlank() {
    return text.isEmpty();
  }

  Block asText() {
    return new Block.Text(number, text);
  }
}
