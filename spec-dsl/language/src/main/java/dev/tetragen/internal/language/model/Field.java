package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.Optional;

/**
 * A named, typed part of a value, or a parameter.
 *
 * @param defaultValue the constant that whoever leaves it out gets
 */
public record Field(
    String name, Type type, Notes notes, Position position, Optional<Expr> defaultValue)
    implements Named {
  public Field(String name, Type type, Notes notes, Position position) {
    this(name, type, notes, position, Optional.empty());
  }

  public boolean hasDefault() {
    return defaultValue.isPresent();
  }

  public Field renamed(String other) {
    return new Field(other, type, notes, position, defaultValue);
  }

  /** Returns whether it is bookkeeping, which no spec has written and no report shows. */
  public boolean isMadeUp() {
    return name.contains("$");
  }
}
