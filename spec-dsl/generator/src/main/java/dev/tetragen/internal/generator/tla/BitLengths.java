package dev.tetragen.internal.generator.tla;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Gives the number of bits of a value, for the check that it fits the length before it. */
record BitLengths(Translation context) {
  private static final Tla ARGUMENT = Tla.simple("arg");
  private static final Tla ZERO = Tla.simple(0);

  /** No spec's name starts with a digit, though a name in TLA+ may. */
  static String index(int depth) {
    return (depth + 1) + "ix";
  }

  Tla of(Wire wire, Tla value, int depth) {
    if (wire.size().isFixed() && !(wire instanceof Wire.Sized)) {
      return Tla.simple(wire.size().min());
    }
    if (wire instanceof Wire.Sized sized) {
      return plus(sized.lengthWidth(), of(sized.content(), value, depth));
    }
    if (wire instanceof Wire.Sequence sequence) {
      return plus(
          sequence instanceof Wire.Counted counted ? counted.countWidth() : 0,
          total(0, sequence.item(), value, depth));
    }
    return wire instanceof Wire.Declared declared
        ? declared(declared.type(), value)
        : Tla.call("Len", value);
  }

  private static Tla plus(int bits, Tla more) {
    return bits == 0 ? more : Tla.simple(bits).infix("+", more);
  }

  private Tla total(int header, Wire item, Tla items, int depth) {
    String index = index(depth);
    Tla each = plus(header, of(item, items.at(index), depth + 1));
    return context.helpers.call(
        "Total", Tla.closed("[" + index + " \\in 1..Len(" + items + ") |-> " + each + "]"));
  }

  private Tla declared(NamedType type, Tla value) {
    Supplier<Lines> body =
        () -> Lines.of(type instanceof UnionDef union ? union(union) : struct((StructDef) type));
    return Tla.call(
        context.helpers.define(List.of("bits", type), "BitsOf" + type, "(arg)", body), value);
  }

  private Tla union(UnionDef union) {
    String cases =
        union.variants().stream()
            .map(
                each ->
                    "arg[1] = "
                        + Tla.string(each.name())
                        + " -> "
                        + of(new Wire.Declared(each.type()), ARGUMENT.at(2), 0))
            .collect(joining(" [] ", "CASE ", ""));
    return plus(union instanceof ChoiceDef choice ? choice.tagWidth() : 0, Tla.open(cases));
  }

  private Tla struct(StructDef struct) {
    List<Tla> parts = new ArrayList<>(struct.rows().stream().map(row -> row(struct, row)).toList());
    struct.trailer().ifPresent(trailer -> parts.add(plus(1, behindTheOBit(struct, trailer))));
    return sum(parts);
  }

  private Tla behindTheOBit(StructDef struct, Trailer trailer) {
    Tla any = Tla.FALSE;
    List<Tla> parts = new ArrayList<>(List.of(Tla.simple(trailer.hasMoreBits() ? 1 : 0)));
    for (Row row : trailer.rows()) {
      parts.add(row(struct, row));
      any =
          row instanceof Row.Data data
              ? any.or(field(struct, data.field()).is("#", Tla.EMPTY))
              : any;
    }
    for (Trailer.Tagged element : trailer.tagged()) {
      Tla field = field(struct, element.field());
      Tla present = field.is("#", Tla.EMPTY);
      int header = 1 + Trailer.ID_WIDTH;
      any = any.or(present);
      parts.add(
          element.form() == Trailer.Form.LIST
              ? present.choose(plus(header, of(element.wire(), field, 0)), ZERO)
              : total(header, element.wire(), field, 0));
    }
    return any.choose(sum(parts), ZERO);
  }

  private Tla row(StructDef struct, Row row) {
    if (!(row instanceof Row.Data data)) {
      Tla width = Tla.simple(row.sizeIfPresent().min());
      return row.condition()
          .map(TlaExpressions.overFields(context, struct, ARGUMENT)::of)
          .orElse(Tla.TRUE)
          .choose(width, ZERO);
    }
    Tla field = field(struct, data.field());
    return data.field().type() instanceof Type.Maybe
        ? plus(
            data.flagged() ? 1 : 0,
            field.is("#", Tla.EMPTY).choose(of(data.wire(), field.at(1), 0), ZERO))
        : of(data.wire(), field, 0);
  }

  private Tla field(StructDef struct, Field field) {
    return ARGUMENT.field(context.names.field(struct, field.name()));
  }

  private static Tla sum(List<Tla> parts) {
    return parts.isEmpty()
        ? ZERO
        : Tla.open(parts.stream().map(Tla::operand).collect(joining(" + ")));
  }
}
