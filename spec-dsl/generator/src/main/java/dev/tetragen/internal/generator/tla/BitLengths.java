package dev.tetragen.internal.generator.tla;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.layout.BitLength;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Gives the number of bits of {@code value}, for the check that it fits the length before it.
 *
 * @param depth how many lists are around the value
 */
record BitLengths(Translation context, Type type, Tla value, int depth)
    implements BitLength.Visitor<Tla> {
  private static final Tla ARGUMENT = Tla.simple("arg");
  private static final Tla ZERO = Tla.simple(0);

  /** No spec's name starts with a digit, though a name in TLA+ may. */
  static String index(int depth) {
    return (depth + 1) + "ix";
  }

  static Tla of(Translation context, Coding coding, Tla value, int depth) {
    return new BitLengths(context, coding.type(), value, depth).of(BitLength.of(coding));
  }

  private Tla of(BitLength length) {
    List<Tla> parts =
        Stream.concat(
                Stream.of(Tla.simple(length.fixed())),
                length.terms().stream().map(term -> term.accept(this)))
            .filter(part -> !part.equals(ZERO))
            .toList();
    return parts.size() > 1
        ? Tla.open(parts.stream().map(Tla::operand).collect(joining(" + ")))
        : parts.stream().findFirst().orElse(ZERO);
  }

  @Override
  public Tla whole(BitLength.Whole term) {
    if (type instanceof Type.Primitive) {
      return Tla.call("Len", value);
    }
    Supplier<TlaBlock> body =
        () -> TlaBlock.of(type instanceof UnionDef union ? union(union) : struct((StructDef) type));
    return Tla.call(
        context.helpers.define(List.of("bits", type), "BitsOf" + type, "(arg)", body), value);
  }

  private Tla struct(StructDef struct) {
    return new BitLengths(context, struct, ARGUMENT, 0).of(BitLength.of(Lowering.of(struct)));
  }

  private Tla union(UnionDef union) {
    String unknown =
        union instanceof FamilyDef family && family.open() ? " [] OTHER -> Len(arg[2])" : "";
    List<String> cases = new ArrayList<>();
    for (UnionDef.Variant each : union.variants()) {
      Tla bits =
          new BitLengths(context, each.type(), ARGUMENT.at(2), 0).of(BitLength.of(union, each));
      cases.add("arg[1] = " + Tla.string(each.name()) + " -> " + bits);
    }
    return Tla.open("CASE " + String.join(" [] ", cases) + unknown);
  }

  @Override
  public Tla perItem(BitLength.PerItem term) {
    String index = index(depth);
    Type item = ((Type.Container) type).item();
    Tla each = new BitLengths(context, item, value.at(index), depth + 1).of(term.each());
    return context.helpers.call(
        "Total", Tla.closed("[" + index + " \\in 1..Len(" + value + ") |-> " + each + "]"));
  }

  @Override
  public Tla ofField(BitLength.OfField term) {
    Field field = term.field();
    Tla content = field.type() instanceof Type.Maybe ? field(field).at(1) : field(field);
    return new BitLengths(context, field.type().present(), content, depth).of(term.content());
  }

  @Override
  public Tla ifHolds(BitLength.IfHolds term) {
    return TlaExpressions.overFields(context, (StructDef) type, value)
        .of(term.test())
        .choose(of(term.then()), ZERO);
  }

  @Override
  public Tla ifSent(BitLength.IfSent term) {
    return term.anyOf().stream()
        .map(read -> field(read.field()).is("#", Tla.EMPTY))
        .reduce(Tla.FALSE, Tla::or)
        .choose(of(term.then()), ZERO);
  }

  @Override
  public Tla roundedUp(BitLength.RoundedUp term) {
    Tla unit =
        TlaExpressions.overFields(context, (StructDef) type, value)
            .of(term.test())
            .choose(Tla.simple(term.unit()), Tla.simple(1));
    return of(term.bits())
        .infix("+", unit)
        .infix("-", Tla.simple(1))
        .infix("\\div", unit)
        .infix("*", unit);
  }

  /** A model does not measure them. */
  @Override
  public Tla unknownElements(BitLength.UnknownElements term) {
    return ZERO;
  }

  private Tla field(Field field) {
    return value.field(context.names.field((StructDef) type, field.name()));
  }
}
