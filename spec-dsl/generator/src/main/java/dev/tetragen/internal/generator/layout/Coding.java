package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.Cases;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Extent;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one value lies in the bits. */
public sealed interface Coding {
  /** Returns what this was lowered from, for questions to the interpreter. */
  Wire wire();

  /** A function for each kind, so that the compiler names a forgotten one. */
  record Visitor<R>(
      Function<Numeral, R> number,
      Function<Raw, R> raw,
      Function<Nested, R> nested,
      Function<Length, R> length,
      Function<Bounded, R> bounded,
      Function<Repeat, R> repeat) {}

  <R> R accept(Visitor<R> visitor);

  default <R> R match(
      Function<Numeral, R> number,
      Function<Raw, R> raw,
      Function<Nested, R> nested,
      Function<Length, R> length,
      Function<Bounded, R> bounded,
      Function<Repeat, R> repeat) {
    return accept(new Visitor<>(number, raw, nested, length, bounded, repeat));
  }

  default void visit(
      Consumer<Numeral> number,
      Consumer<Raw> raw,
      Consumer<Nested> nested,
      Consumer<Length> length,
      Consumer<Bounded> bounded,
      Consumer<Repeat> repeat) {
    match(
        Cases.doing(number),
        Cases.doing(raw),
        Cases.doing(nested),
        Cases.doing(length),
        Cases.doing(bounded),
        Cases.doing(repeat));
  }

  default Type type() {
    return wire().type();
  }

  default Size size() {
    return wire().size();
  }

  /** Returns this coding and those inside it, down to a number, raw bits or a nested type. */
  default List<Coding> layers() {
    List<Coding> inner =
        match(
            number -> List.of(),
            raw -> List.of(),
            nested -> List.of(),
            length -> length.content.layers(),
            bounded -> bounded.content.layers(),
            repeat -> repeat.item.layers());
    return Stream.concat(Stream.of(this), inner.stream()).toList();
  }

  /** Returns the lists among the layers. */
  default List<Repeat> repeats() {
    return layers().stream().filter(Repeat.class::isInstance).map(Repeat.class::cast).toList();
  }

  /** So many bits, read as a number. Its type says whether that is a flag or an enum's code. */
  record Numeral(Wire wire, int width, Ranges allowed) implements Coding {
    /** Returns whether it is in two's complement. */
    public boolean isSigned() {
      return wire instanceof Wire.Numeric number && number.signed();
    }

    /** Returns whether some bits are refused. */
    public boolean isLimited() {
      return !allowed.count().equals(BigInteger.ONE.shiftLeft(width));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.number.apply(this);
    }
  }

  /** All the bits that are left. Its type says whether they are text. */
  record Raw(Wire wire) implements Coding {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.raw.apply(this);
    }
  }

  /** A struct, a choice or a family, in its own layout. */
  record Nested(Wire wire, NamedType declared, List<Expr> arguments) implements Coding {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.nested.apply(this);
    }
  }

  /** A length in bits, then content that fills it. */
  record Length(Wire wire, int width, int min, int max, Coding content) implements Coding {
    /** Returns whether some content is too short or too long. */
    public boolean isLimiting() {
      return content.size().min() < min || content.size().max() > max;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.length.apply(this);
    }
  }

  /** Content that fills a stretch whose length is not written before it. */
  record Bounded(Wire wire, Extent extent, Coding content) implements Coding {
    /** Returns the bits that the content must take, if earlier fields say. */
    public Optional<Expr> required() {
      return extent.match(given -> Optional.of(given.bits()), leaving -> Optional.empty());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bounded.apply(this);
    }
  }

  /** Items one after another. */
  record Repeat(Wire wire, ItemCount count, int minItems, int maxItems, Coding item)
      implements Coding {
    /** Returns the bits before the first item. */
    public int header() {
      return count.match(ItemCount.Prefixed::width, computed -> 0, toTheEnd -> 0);
    }

    /** Returns what the number of items must equal, if earlier fields say. */
    public Optional<Expr> required() {
      return count.match(
          prefixed -> Optional.empty(),
          computed -> Optional.of(computed.value()),
          toTheEnd -> Optional.empty());
    }

    public boolean fills() {
      return count instanceof ItemCount.ToTheEnd;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repeat.apply(this);
    }
  }
}
