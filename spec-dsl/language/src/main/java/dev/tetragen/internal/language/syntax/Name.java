package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Position;

/** A name as written, with its dots if it is qualified. */
public record Name(String text, Position position) implements Named {
  /** The error node: in an editor's tree, it stands where the text lacks a name or a value. */
  public static final String MISSING = "?";

  /** What an editor writes in place of the word that is being typed, to learn what fits there. */
  public static final String CURSOR = "word__at__the__cursor";

  @Override
  public String name() {
    return text;
  }

  @Override
  public String toString() {
    return text;
  }
}
