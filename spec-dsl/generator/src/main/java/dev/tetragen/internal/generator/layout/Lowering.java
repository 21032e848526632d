package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.generator.layout.Segment.Occurs;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Notes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns the model's rows and wires into segments and codings. Annex E's bits are placed here. */
public final class Lowering {
  private Lowering() {}

  public static StructLayout of(StructDef struct) {
    List<Segment> segments = rows(struct.rows());
    struct.trailer().map(Lowering::optionalPart).ifPresent(segments::add);
    segments.addAll(rows(struct.lastRows()));
    return new StructLayout(List.copyOf(segments));
  }

  /** Returns an alternative with its tag before it, if that is on the wire. */
  public static StructLayout of(ChoiceDef choice, ChoiceDef.Alternative alternative) {
    if (choice.headerOf(alternative) == 0) {
      return of(alternative.struct());
    }
    BigInteger tag = alternative.tags().min();
    Field field = new Field("$tag", new Type.Int(Ranges.only(tag)), Notes.NONE, choice.position());
    List<Segment> segments = new ArrayList<>(of(alternative.struct()).segments());
    segments.add(0, new Segment.Constant(field, choice.tagWidth(), tag, true));
    return new StructLayout(List.copyOf(segments));
  }

  public static Coding of(Wire wire) {
    return wire.match(
        number -> new Coding.Numeral(wire, number.width(), number.allowed()),
        flag -> new Coding.Numeral(wire, 1, Ranges.ofWidth(1)),
        rest -> new Coding.Raw(wire),
        declared ->
            declared.type() instanceof EnumDef named
                ? new Coding.Numeral(wire, named.width(), named.codes())
                : new Coding.Nested(wire, declared.type(), declared.arguments()),
        sized ->
            new Coding.Length(
                wire,
                sized.lengthWidth(),
                sized.minLength(),
                sized.maxLength(),
                of(sized.content())),
        bounded -> new Coding.Bounded(wire, bounded.extent(), of(bounded.content())),
        list ->
            list.matchCount(
                counted ->
                    repeat(list, new ItemCount.Prefixed(counted.countWidth()), counted.minItems()),
                repeated ->
                    repeat(list, new ItemCount.Computed(repeated.count()), repeated.minItems()),
                filling -> repeat(list, new ItemCount.ToTheEnd(), 0)));
  }

  private static Coding repeat(Wire.Sequence list, ItemCount count, int minItems) {
    return new Coding.Repeat(list, count, minItems, list.maxItems(), of(list.item()));
  }

  private static List<Segment> rows(List<Row> rows) {
    List<Segment> segments = new ArrayList<>();
    for (Row row : rows) {
      Segment body =
          row.match(
              Lowering::field,
              Lowering::constant,
              Lowering::spare,
              padding -> new Segment.Padding(padding.notes(), padding.unit(), padding.fills()));
      segments.add(
          row.condition().<Segment>map(test -> new Segment.Condition(test, body)).orElse(body));
    }
    return segments;
  }

  private static Segment field(Row.Data row) {
    Occurs occurs = row.isOptional() ? Occurs.IF_PRESENT : Occurs.BY_RULE;
    Segment.Read read = new Segment.Read(row.field(), of(row.wire()), occurs, row.condition());
    return row.isOptional()
        ? new Segment.PresenceBit(Optional.of(read), List.of(read), row.flagged())
        : read;
  }

  private static Segment constant(Row.Constant row) {
    return new Segment.Constant(row.field(), row.width(), row.value(), true);
  }

  private static Segment spare(Row.Spare row) {
    Type type = new Type.Int(Ranges.ofWidth(row.width()));
    Field field = new Field("$spare", type, row.notes(), row.position());
    return new Segment.Constant(field, row.width(), row.value(), false);
  }

  private static Segment optionalPart(Trailer trailer) {
    List<Segment> body = rows(trailer.rows());
    if (trailer.hasMoreBits()) {
      SortedMap<Integer, Segment.Read> byId = new TreeMap<>();
      trailer.tagged().forEach(element -> byId.put(element.id(), element(element)));
      body.add(new Segment.Tagged(Trailer.ID_WIDTH, byId, of(Trailer.UNKNOWN), trailer.ordered()));
    }
    return new Segment.PresenceBit(Optional.empty(), List.copyOf(body), true);
  }

  private static Segment.Read element(Trailer.Tagged element) {
    Occurs occurs =
        switch (element.form()) {
          case SINGLE -> Occurs.IF_PRESENT;
          case LIST -> Occurs.UNLESS_EMPTY;
          case REPEATED -> Occurs.PER_ITEM;
        };
    return new Segment.Read(element.field(), of(element.wire()), occurs, Optional.empty());
  }
}
