package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.Cases;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Notes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A stretch of a struct's bits. */
public sealed interface Segment {
  /** A function for each kind, so that the compiler names a forgotten one. */
  record Visitor<R>(
      Function<Read, R> read,
      Function<Constant, R> constant,
      Function<Condition, R> condition,
      Function<PresenceBit, R> bit,
      Function<Tagged, R> tagged,
      Function<Padding, R> padding) {}

  <R> R accept(Visitor<R> visitor);

  default <R> R match(
      Function<Read, R> read,
      Function<Constant, R> constant,
      Function<Condition, R> condition,
      Function<PresenceBit, R> bit,
      Function<Tagged, R> tagged,
      Function<Padding, R> padding) {
    return accept(new Visitor<>(read, constant, condition, bit, tagged, padding));
  }

  default void visit(
      Consumer<Read> read,
      Consumer<Constant> constant,
      Consumer<Condition> condition,
      Consumer<PresenceBit> bit,
      Consumer<Tagged> tagged,
      Consumer<Padding> padding) {
    match(
        Cases.doing(read),
        Cases.doing(constant),
        Cases.doing(condition),
        Cases.doing(bit),
        Cases.doing(tagged),
        Cases.doing(padding));
  }

  /** Returns this segment and all those in it, in wire order. */
  private Stream<Segment> walk() {
    List<Segment> inner =
        match(
            read -> List.of(),
            constant -> List.of(),
            condition -> List.of(condition.body),
            PresenceBit::body,
            tagged -> List.copyOf(tagged.byId.values()),
            padding -> List.of());
    return Stream.concat(Stream.of(this), inner.stream().flatMap(Segment::walk));
  }

  /** Returns the segments of one kind, at any depth. */
  default <T extends Segment> List<T> all(Class<T> kind) {
    return walk().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** What decides whether, and how often, a field is on the wire. */
  enum Occurs {
    /** Once, if its condition holds or it has none. */
    BY_RULE,
    /** Once, if the sender gives the optional value. */
    IF_PRESENT,
    /** Once, as a whole list, if that has items. */
    UNLESS_EMPTY,
    /** Once for each item of its list. */
    PER_ITEM
  }

  /**
   * One occurrence of a field.
   *
   * @param condition that of the {@link Condition} around it
   */
  record Read(Field field, Coding coding, Occurs occurs, Optional<Expr> condition)
      implements Segment {
    public String name() {
      return field.name();
    }

    /** Returns whether it is the sender's choice to leave the field out. */
    public boolean isOptional() {
      return occurs != Occurs.BY_RULE;
    }

    /** Returns whether the field is an empty list, and not absent, when it is left out. */
    public boolean isListed() {
      return occurs == Occurs.UNLESS_EMPTY || occurs == Occurs.PER_ITEM;
    }

    /** Returns whether a value of the field puts anything on the wire. */
    public boolean isSent(Value value) {
      return isListed() ? !value.elements().isEmpty() : value.isPresent();
    }

    /** Returns the value of the field when it is not sent. */
    public Value nothing() {
      return isListed() ? new Value.Sequence(List.of()) : Value.absent();
    }

    /** Returns the coding of all occurrences together, without the headers that no value shows. */
    public Coding whole() {
      return occurs == Occurs.PER_ITEM
          ? Lowering.of(new Wire.Filling(Limits.ITEMS, coding.wire()))
          : coding;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read.apply(this);
    }
  }

  /**
   * Bits that are no part of the value. A name that the spec did not give starts with {@code $}.
   *
   * @param checked false for spare bits, which a reader ignores
   */
  record Constant(Field field, int width, BigInteger value, boolean checked) implements Segment {
    public Ranges allowed() {
      return checked ? Ranges.only(value) : Ranges.ofWidth(width);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant.apply(this);
    }
  }

  /** A segment that is there if a test of earlier fields holds. */
  record Condition(Expr test, Segment body) implements Segment {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.condition.apply(this);
    }
  }

  /**
   * A bit that says whether the body follows. It is 1 if the sender chose to send anything in it.
   *
   * @param owner the one field behind a P-bit; an O-bit has none
   * @param written false if there is no bit, and the body follows whenever bits are left
   */
  record PresenceBit(Optional<Read> owner, List<Segment> body, boolean written) implements Segment {
    public int width() {
      return written ? 1 : 0;
    }

    public String letter() {
      return owner.isPresent() ? "p" : "o";
    }

    public String path() {
      return owner.map(read -> read.name() + ".").orElse("") + "$" + letter();
    }

    /** Returns the fields that set the bit when they are sent. */
    public List<Read> setBy() {
      return all(Read.class).stream().filter(Read::isOptional).toList();
    }

    public boolean isSetByUnknown() {
      return !all(Tagged.class).isEmpty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bit.apply(this);
    }
  }

  /**
   * Elements by ascending identifier. Each follows an M-bit of 1 and its identifier, and an M-bit
   * of 0 ends them.
   *
   * @param unknown what follows any other identifier, and is kept
   * @param ordered whether a reader insists on that order
   */
  record Tagged(int idWidth, SortedMap<Integer, Read> byId, Coding unknown, boolean ordered)
      implements Segment {
    /** Returns what Annex E calls the type of an element: 3 or 4. */
    public static int typeOf(Read element) {
      return element.occurs == Occurs.UNLESS_EMPTY ? 4 : 3;
    }

    /** Returns the width of the M-bit and the identifier. */
    public int header() {
      return 1 + idWidth;
    }

    public Ranges unknownIds() {
      return Ranges.ofWidth(idWidth)
          .minus(Ranges.of(byId.keySet().stream().map(BigInteger::valueOf).toList()));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.tagged.apply(this);
    }
  }

  /**
   * Bits up to the next multiple of {@code unit}, from the start of the struct.
   *
   * @param fills whether they are a 1 and then 0s, of which a reader takes all that are left, and
   *     not spare bits
   */
  record Padding(Notes notes, int unit, boolean fills) implements Segment {
    public String word() {
      return fills ? "fill" : "align";
    }

    public Size size() {
      return fills ? new Size(1, Size.UNBOUNDED, true) : new Size(0, unit - 1, false);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.padding.apply(this);
    }
  }
}
