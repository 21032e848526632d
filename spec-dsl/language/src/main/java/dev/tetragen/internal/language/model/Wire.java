package dev.tetragen.internal.language.model;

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
      Function<Unsigned, R> number,
      Function<Flag, R> flag,
      Function<Rest, R> rest,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Sequence, R> list) {}

  <R> R accept(Visitor<R> visitor);

  default <R> R match(
      Function<Unsigned, R> number,
      Function<Flag, R> flag,
      Function<Rest, R> rest,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Sequence, R> list) {
    return accept(new Visitor<>(number, flag, rest, declared, sized, list));
  }

  default void visit(
      Consumer<Unsigned> number,
      Consumer<Flag> flag,
      Consumer<Rest> rest,
      Consumer<Declared> declared,
      Consumer<Sized> sized,
      Consumer<Sequence> list) {
    match(
        Cases.doing(number),
        Cases.doing(flag),
        Cases.doing(rest),
        Cases.doing(declared),
        Cases.doing(sized),
        Cases.doing(list));
  }

  /** As {@link #match}, for those who need not tell apart the kinds that hold nothing else. */
  default <R> R matchNesting(
      Function<Wire, R> leaf,
      Function<Declared, R> declared,
      Function<Sized, R> sized,
      Function<Sequence, R> list) {
    return match(leaf::apply, leaf::apply, leaf::apply, declared, sized, list);
  }

  /** Returns the lengths in it, the outermost first, down to any declared type. */
  default Stream<Sized> lengths() {
    return matchNesting(
        leaf -> Stream.empty(),
        declared -> Stream.empty(),
        sized -> Stream.concat(Stream.of(sized), sized.content.lengths()),
        list -> list.item().lengths());
  }

  /** Returns the patterns of bits by which it can tell a PDU from others, if it rules any out. */
  default Optional<Ranges> keyValues() {
    Optional<Ranges> none = Optional.empty();
    return match(
        number ->
            number.allowed.equals(Ranges.ofWidth(number.width))
                ? none
                : Optional.of(number.allowed),
        flag -> none,
        rest -> none,
        declared -> none,
        sized -> none,
        list -> none);
  }

  /** Returns whether a value of {@link #type()} can still be one that this layout cannot carry. */
  default boolean isConstrained() {
    return false;
  }

  /** Returns whether it is a single row that holds a number: an unsigned one, a flag or an enum. */
  default boolean isNumber() {
    return match(
        number -> true,
        flag -> true,
        rest -> false,
        declared -> declared.type instanceof EnumDef,
        sized -> false,
        list -> false);
  }

  record Unsigned(int width, Ranges allowed) implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number.apply(this);
    }

    @Override
    public Type type() {
      return new Type.Int(allowed);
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

  /** All the bits that are left, raw. */
  record Rest() implements Wire {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.rest.apply(this);
    }

    @Override
    public Type type() {
      return Type.Primitive.BITS;
    }

    @Override
    public Size size() {
      return new Size(0, Size.UNBOUNDED, true);
    }
  }

  /** A declared type, in its own layout. */
  record Declared(NamedType type) implements Wire {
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
