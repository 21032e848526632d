package dev.tetragen.internal.language.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a value lies in the bits. */
public sealed interface Wire {

  Type type();

  Size size();

  /** A function for each kind, so that the compiler names a forgotten one. */
  record Visitor<R>(
      Function<Numeric, R> number,
      Function<Flag, R> flag,
      Function<Rest, R> rest,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Bounded, R> bounded,
      Function<Sequence, R> list) {}

  <R> R accept(Visitor<R> visitor);

  default <R> R match(
      Function<Numeric, R> number,
      Function<Flag, R> flag,
      Function<Rest, R> rest,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Bounded, R> bounded,
      Function<Sequence, R> list) {
    return accept(new Visitor<>(number, flag, rest, declared, sized, bounded, list));
  }

  default void visit(
      Consumer<Numeric> number,
      Consumer<Flag> flag,
      Consumer<Rest> rest,
      Consumer<Declared> declared,
      Consumer<Sized> sized,
      Consumer<Bounded> bounded,
      Consumer<Sequence> list) {
    match(
        Cases.doing(number),
        Cases.doing(flag),
        Cases.doing(rest),
        Cases.doing(declared),
        Cases.doing(sized),
        Cases.doing(bounded),
        Cases.doing(list));
  }

  /** As {@link #match}, for those who need not tell apart the kinds that hold nothing else. */
  default <R> R matchNesting(
      Function<Wire, R> leaf,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Bounded, R> bounded,
      Function<Sequence, R> list) {
    return match(leaf::apply, leaf::apply, leaf::apply, declared, sized, bounded, list);
  }

  /** Returns the lengths in it, the outermost first, down to any declared type. */
  default Stream<Sized> lengths() {
    return matchNesting(
        leaf -> Stream.empty(),
        declared -> Stream.empty(),
        sized -> Stream.concat(Stream.of(sized), sized.content.lengths()),
        bounded -> bounded.content.lengths(),
        list -> list.item().lengths());
  }

  /** Returns what it works out from the fields before it. */
  default Stream<Expr> expressions() {
    return matchNesting(
        leaf -> Stream.empty(),
        declared -> declared.arguments.stream(),
        sized -> sized.content.expressions(),
        bounded -> Stream.concat(bounded.extent.expressions(), bounded.content.expressions()),
        list ->
            Stream.concat(
                list instanceof Repeated repeated ? Stream.of(repeated.count) : Stream.empty(),
                list.item().expressions()));
  }

  /** Returns the patterns of bits by which it can tell a PDU from others, if it rules any out. */
  default Optional<Ranges> keyValues() {
    Optional<Ranges> none = Optional.empty();
    return match(
        number -> number.isLimited() ? Optional.of(number.patterns()) : none,
        flag -> none,
        rest -> none,
        declared -> none,
        sized -> none,
        bounded -> none,
        list -> none);
  }

  /** Returns whether a value of {@link #type()} can still be one that this layout cannot carry. */
  default boolean isConstrained() {
    return false;
  }

  /** Returns whether it is a single row that holds a number: a plain one, a flag or an enum. */
  default boolean isNumber() {
    return match(
        number -> true,
        flag -> true,
        rest -> false,
        declared -> declared.type instanceof EnumDef,
        sized -> false,
        bounded -> false,
        list -> false);
  }

  /**
   * A number.
   *
   * @param signed whether it is in two's complement
   * @param named the enum of which it allows some values
   */
  record Numeric(int width, Ranges allowed, boolean signed, Optional<EnumDef> named)
      implements Wire {
    public static Numeric unsigned(int width, Ranges allowed) {
      return new Numeric(width, allowed, false, Optional.empty());
    }

    /** Returns the bits of its values, read as unsigned numbers. */
    public Ranges patterns() {
      return allowed
          .union(allowed.shift(BigInteger.ONE.shiftLeft(width)))
          .intersect(Ranges.ofWidth(width));
    }

    public boolean isLimited() {
      return !patterns().equals(Ranges.ofWidth(width));
    }

    @Override
    public boolean isConstrained() {
      return named.filter(all -> !all.codes().equals(allowed)).isPresent();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number.apply(this);
    }

    @Override
    public Type type() {
      return named.isPresent() ? named.get() : new Type.Int(allowed);
    }

    @Override
    public Size size() {
      return Size.exactly(width);
    }
  }

  record Flag() implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.flag.apply(this);
    }

    @Override
    public Type type() {
      return Type.Primitive.BOOL;
    }

    @Override
    public Size size() {
      return Size.exactly(1);
    }
  }

  /** All the bits that are left, raw or as text. */
  record Rest(Type.Primitive type) implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.rest.apply(this);
    }

    @Override
    public Size size() {
      return new Size(0, Size.UNBOUNDED, true);
    }
  }

  /** A declared type, in its own layout, with an argument for each of its parameters. */
  record Declared(NamedType type, List<Expr> arguments) implements Wire {
    public Declared(NamedType type) {
      this(type, List.of());
    }

    @Override
    public boolean isConstrained() {
      return !arguments.isEmpty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.declared.apply(this);
    }

    @Override
    public Size size() {
      return type.size();
    }
  }

  /** A length in bits, then content that fills it. */
  record Sized(int lengthWidth, int minLength, Wire content) implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sized.apply(this);
    }

    public int maxLength() {
      return Size.saturate((1L << lengthWidth) - 1);
    }

    /** Returns whether some content is too short or too long. */
    public boolean limitsLength() {
      return content.size().min() < minLength || content.size().max() > maxLength();
    }

    @Override
    public Type type() {
      return content.type();
    }

    @Override
    public Size size() {
      Size inner = content.size();
      int min = Math.max(inner.min(), minLength);
      int max = Math.min(inner.max(), maxLength());
      return Size.exactly(lengthWidth).then(new Size(min, max, false));
    }

    @Override
    public boolean isConstrained() {
      return limitsLength() || content.isConstrained();
    }
  }

  /** Content that fills a stretch whose length is not written before it. */
  record Bounded(Extent extent, Wire content) implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bounded.apply(this);
    }

    @Override
    public Type type() {
      return content.type();
    }

    @Override
    public Size size() {
      return extent.match(
          given -> new Size(given.min(), given.max(), false), leaving -> content.size());
    }

    @Override
    public boolean isConstrained() {
      return extent instanceof Extent.Given || content.isConstrained();
    }
  }

  /** Items one after another. Each takes at least one bit, and none is greedy. */
  sealed interface Sequence extends Wire {
    Wire item();

    int maxItems();

    <R> R matchCount(
        Function<Counted, R> counted, Function<Repeated, R> repeated, Function<Filling, R> filling);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return visitor.list.apply(this);
    }

    @Override
    default Type type() {
      return new Type.ListOf(item().type(), maxItems());
    }

    @Override
    default boolean isConstrained() {
      return item().isConstrained();
    }
  }

  /** A count, then the items. Only a type 4 element has a minimum, and is absent when empty. */
  record Counted(int countWidth, int minItems, int maxItems, Wire item) implements Sequence {
    @Override
    public <R> R matchCount(
        Function<Counted, R> counted,
        Function<Repeated, R> repeated,
        Function<Filling, R> filling) {
      return counted.apply(this);
    }

    @Override
    public Size size() {
      return Size.exactly(countWidth).then(item.size().times(minItems, maxItems));
    }
  }

  /** As many items as earlier fields say. */
  record Repeated(Expr count, int minItems, int maxItems, Wire item) implements Sequence {
    @Override
    public <R> R matchCount(
        Function<Counted, R> counted,
        Function<Repeated, R> repeated,
        Function<Filling, R> filling) {
      return repeated.apply(this);
    }

    @Override
    public Size size() {
      return item.size().times(minItems, maxItems);
    }

    @Override
    public boolean isConstrained() {
      return true;
    }
  }

  /** As many items as fill what is left. */
  record Filling(int maxItems, Wire item) implements Sequence {
    @Override
    public <R> R matchCount(
        Function<Counted, R> counted,
        Function<Repeated, R> repeated,
        Function<Filling, R> filling) {
      return filling.apply(this);
    }

    @Override
    public Size size() {
      return new Size(0, item.size().times(0, maxItems).max(), true);
    }
  }
}
