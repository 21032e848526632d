package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A row of a table. It is on the wire if it has no condition, or the condition holds. */
public sealed interface Row {
  Optional<Expr> condition();

  /** Returns the size of the row where its condition holds. */
  default Size sizeIfPresent() {
    return match(
        data ->
            switch (data.presence) {
              case BY_RULE -> data.wire.size();
              case FLAGGED -> Size.exactly(1).then(data.wire.size().or(Size.NOTHING));
              case TRAILING -> new Size(0, data.wire.size().max(), true);
            },
        constant -> Size.exactly(constant.width),
        spare -> Size.exactly(spare.width),
        padding ->
            padding.fills
                ? new Size(1, Size.UNBOUNDED, true)
                : new Size(0, padding.unit - 1, false));
  }

  /** The visitor: a function for each kind, so that the compiler names a forgotten one. */
  <R> R match(
      Function<Data, R> data,
      Function<Constant, R> constant,
      Function<Spare, R> spare,
      Function<Padding, R> padding);

  default void visit(
      Consumer<Data> data,
      Consumer<Constant> constant,
      Consumer<Spare> spare,
      Consumer<Padding> padding) {
    match(Cases.doing(data), Cases.doing(constant), Cases.doing(spare), Cases.doing(padding));
  }

  /** Returns the field or the constant that it declares. Spare bits have no name. */
  default Optional<Field> named() {
    return match(
        data -> Optional.of(data.field),
        constant -> Optional.of(constant.field),
        spare -> Optional.empty(),
        padding -> Optional.empty());
  }

  /** Returns it if it holds a part of the value. */
  default Stream<Data> data() {
    return match(
        Stream::of, constant -> Stream.empty(), spare -> Stream.empty(), padding -> Stream.empty());
  }

  default Size size() {
    return condition().isPresent() ? sizeIfPresent().or(Size.NOTHING) : sizeIfPresent();
  }

  /** What tells a reader that a field is there, besides its condition. */
  enum Presence {
    /** Nothing else. */
    BY_RULE,
    /** A P-bit before it. */
    FLAGGED,
    /** That bits are left. */
    TRAILING
  }

  /** A field. */
  record Data(Field field, Wire wire, Presence presence, Optional<Expr> condition) implements Row {
    public boolean flagged() {
      return presence == Presence.FLAGGED;
    }

    /** Returns whether it is the sender's choice to leave it out. */
    public boolean isOptional() {
      return presence != Presence.BY_RULE;
    }

    @Override
    public <R> R match(
        Function<Data, R> data,
        Function<Constant, R> constant,
        Function<Spare, R> spare,
        Function<Padding, R> padding) {
      return data.apply(this);
    }
  }

  /** Checked on reading, and absent from the value. */
  record Constant(Field field, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public <R> R match(
        Function<Data, R> data,
        Function<Constant, R> constant,
        Function<Spare, R> spare,
        Function<Padding, R> padding) {
      return constant.apply(this);
    }
  }

  /** Written as {@code value}, and ignored on reading. */
  record Spare(
      Notes notes, Position position, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public <R> R match(
        Function<Data, R> data,
        Function<Constant, R> constant,
        Function<Spare, R> spare,
        Function<Padding, R> padding) {
      return spare.apply(this);
    }
  }

  /**
   * Bits up to the next multiple of {@code unit}, from the start of the struct.
   *
   * @param fills whether they are a 1 and then 0s, of which a reader takes all that are left, and
   *     not spare bits
   */
  record Padding(Notes notes, Position position, int unit, boolean fills, Optional<Expr> condition)
      implements Row {
    @Override
    public <R> R match(
        Function<Data, R> data,
        Function<Constant, R> constant,
        Function<Spare, R> spare,
        Function<Padding, R> padding) {
      return padding.apply(this);
    }
  }
}
