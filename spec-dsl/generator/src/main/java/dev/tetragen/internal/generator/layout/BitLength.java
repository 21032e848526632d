package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The number of bits of a value, as an expression: a fixed part, plus terms that depend on the
 * value.
 */
public record BitLength(int fixed, List<Term> terms) {
  public sealed interface Term {
    <R> R accept(Visitor<R> visitor);
  }

  public interface Visitor<R> {
    R whole(Whole term);

    R perItem(PerItem term);

    R ofField(OfField term);

    R ifHolds(IfHolds term);

    R ifSent(IfSent term);

    R unknownElements(UnknownElements term);

    R roundedUp(RoundedUp term);
  }

  /** That of raw bits, or of a value of a declared type. */
  public record Whole(Type type) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whole(this);
    }
  }

  /** The sum over the items of a list. */
  public record PerItem(BitLength each) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.perItem(this);
    }
  }

  /** That of a field which is there. */
  public record OfField(Field field, BitLength content) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ofField(this);
    }
  }

  /** Counts if a test of the fields holds. */
  public record IfHolds(Expr test, BitLength then) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ifHolds(this);
    }
  }

  /** Counts if one of the fields is sent, or with {@code orUnknown} an unknown element. */
  public record IfSent(List<Segment.Read> anyOf, boolean orUnknown, BitLength then)
      implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ifSent(this);
    }
  }

  /** Those that a struct keeps, with their headers. */
  public record UnknownElements() implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unknownElements(this);
    }
  }

  /** {@code bits}, or if the test holds the next multiple of {@code unit}. */
  public record RoundedUp(BitLength bits, int unit, Expr test) implements Term {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.roundedUp(this);
    }
  }

  /** The value need not fit the coding's outermost length yet: this is how to find out. */
  public static BitLength of(Coding coding) {
    if (coding.size().isFixed()
        && !(coding instanceof Coding.Length || coding instanceof Coding.Bounded)) {
      return exactly(coding.size().min());
    }
    return coding.match(
        number -> exactly(number.width()),
        raw -> only(new Whole(raw.type())),
        nested -> only(new Whole(nested.type())),
        length -> of(length.content()).after(length.width()),
        bounded -> of(bounded.content()),
        repeat -> only(new PerItem(ofValid(repeat.item()))).after(repeat.header()));
  }

  public static BitLength of(StructLayout layout) {
    List<BitLength> parts = new ArrayList<>();
    for (Segment segment : layout.segments()) {
      parts.add(ofSegment(segment));
      for (Segment.Padding padding : segment.all(Segment.Padding.class)) {
        Expr test = segment instanceof Segment.Condition when ? when.test() : Expr.Literal.TRUE;
        parts = new ArrayList<>(List.of(only(new RoundedUp(sum(parts), padding.unit(), test))));
      }
    }
    return sum(parts);
  }

  /** Returns that of a choice or a family, from the content of the variant that it holds. */
  public static BitLength of(UnionDef union, UnionDef.Variant variant) {
    return of(Lowering.of(new Wire.Declared(variant.type()))).after(union.headerOf(variant));
  }

  private static BitLength ofSegment(Segment segment) {
    return segment.match(
        read -> ofField(read, 0),
        constant -> exactly(constant.width()),
        // A field is present exactly when its condition holds, and presence is cheaper to test.
        condition ->
            condition.body() instanceof Segment.Read read
                ? ofField(read, 0)
                : only(new IfHolds(condition.test(), ofSegment(condition.body()))),
        bit -> behind(bit).after(bit.width()),
        BitLength::ofElements,
        padding -> exactly(padding.size().min()));
  }

  /** {@code header} bits come before each occurrence. */
  private static BitLength ofField(Segment.Read read, int header) {
    BitLength once = ofValid(read.coding()).after(header);
    if (read.occurs() == Segment.Occurs.PER_ITEM) {
      return only(new OfField(read.field(), only(new PerItem(once))));
    }
    BitLength sent = once.terms.isEmpty() ? once : only(new OfField(read.field(), once));
    return read.isListed() || read.field().type() instanceof Type.Maybe
        ? only(new IfSent(List.of(read), false, sent))
        : sent;
  }

  private static BitLength behind(Segment.PresenceBit bit) {
    BitLength body = of(new StructLayout(bit.body()));
    return bit.owner().isPresent()
        ? body
        : only(new IfSent(bit.setBy(), bit.isSetByUnknown(), body));
  }

  private static BitLength ofElements(Segment.Tagged tagged) {
    Stream<BitLength> known =
        tagged.byId().values().stream().map(read -> ofField(read, tagged.header()));
    return sum(Stream.concat(known, Stream.of(only(new UnknownElements()))).toList()).after(1);
  }

  private static BitLength ofValid(Coding coding) {
    return coding.size().isFixed() ? exactly(coding.size().min()) : of(coding);
  }

  private static BitLength exactly(int bits) {
    return new BitLength(bits, List.of());
  }

  private static BitLength only(Term term) {
    return new BitLength(0, List.of(term));
  }

  private static BitLength sum(List<BitLength> parts) {
    return new BitLength(
        parts.stream().mapToInt(BitLength::fixed).sum(),
        parts.stream().flatMap(part -> part.terms.stream()).toList());
  }

  private BitLength after(int bits) {
    return new BitLength(bits + fixed, terms);
  }
}
