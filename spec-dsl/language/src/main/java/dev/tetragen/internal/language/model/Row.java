package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.Optional;

/** A row of a table. It is on the wire if it has no condition, or the condition holds. */
public sealed interface Row {
  Optional<Expr> condition();

  /** Returns the size of the row where its condition holds. */
  Size sizeIfPresent();

  default Size size() {
    return condition().isPresent() ? sizeIfPresent().or(Size.NOTHING) : sizeIfPresent();
  }

  /**
   * A field.
   *
   * @param flagged whether a P-bit says if it is there: a type 2 element
   */
  record Data(Field field, Wire wire, boolean flagged, Optional<Expr> condition) implements Row {
    @Override
    public Size sizeIfPresent() {
      return flagged ? Size.exactly(1).then(wire.size().or(Size.NOTHING)) : wire.size();
    }
  }

  /** Checked on reading, and absent from the value. */
  record Constant(Field field, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public Size sizeIfPresent() {
      return Size.exactly(width);
    }
  }

  /** Written as {@code value}, and ignored on reading. */
  record Spare(
      Notes notes, Position position, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public Size sizeIfPresent() {
      return Size.exactly(width);
    }
  }
}
