package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Position;

/** A name as written, with its dots if it is qualified. */
public record Name(String text, Position position) {
  @Override
  public String toString() {
    return text;
  }
}
