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
            data.flagged
                ? Size.exactly(1).then(data.wire.size().or(Size.NOTHING))
                : data.wire.size(),
        constant -> Size.exactly(constant.width),
        spare -> Size.exactly(spare.width));
  }

  /** The visitor: a function for each kind, so that the compiler names a forgotten one. */
  <R> R match(Function<Data, R> data, Function<Constant, R> constant, Function<Spare, R> spare);

  default void visit(Consumer<Data> data, Consumer<Constant> constant, Consumer<Spare> spare) {
    match(Cases.doing(data), Cases.doing(constant), Cases.doing(spare));
  }

  /** Returns the field or the constant that it declares. Spare bits have no name. */
  default Optional<Field> named() {
    return match(
        data -> Optional.of(data.field),
        constant -> Optional.of(constant.field),
        spare -> Optional.empty());
  }

  /** Returns it if it holds a part of the value. */
  default Stream<Data> data() {
    return match(Stream::of, constant -> Stream.empty(), spare -> Stream.empty());
  }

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
    public <R> R match(
        Function<Data, R> data, Function<Constant, R> constant, Function<Spare, R> spare) {
      return data.apply(this);
    }
  }

  /** Checked on reading, and absent from the value. */
  record Constant(Field field, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public <R> R match(
        Function<Data, R> data, Function<Constant, R> constant, Function<Spare, R> spare) {
      return constant.apply(this);
    }
  }

  /** Written as {@code value}, and ignored on reading. */
  record Spare(
      Notes notes, Position position, int width, BigInteger value, Optional<Expr> condition)
      implements Row {
    @Override
    public <R> R match(
        Function<Data, R> data, Function<Constant, R> constant, Function<Spare, R> spare) {
      return spare.apply(this);
    }
  }
}
