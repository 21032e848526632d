package dev.tetragen.internal.generator.tla;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.List;

/**
 * Looks inside a message for what a rule names after {@code with}. Each result is a sequence of all
 * that is found, in wire order.
 */
record CarriedLookup(Translation context, Carried carried) {
  private static final Tla ARGUMENT = Tla.simple("arg");

  Tla in(NamedType type, Tla value) {
    if (type.equals(carried.type())) {
      return Tla.tuple(List.of(value));
    }
    String operator =
        context.helpers.define(
            List.of("find", carried.type(), type),
            carried.type() + "In" + type,
            "(arg)",
            () ->
                TlaBlock.of(
                    type instanceof UnionDef union
                        ? inVariants(union)
                        : inFields((StructDef) type)));
    return Tla.call(operator, value);
  }

  private Tla inVariants(UnionDef union) {
    return Tla.open(
        carried.variantsOf(union).stream()
            .map(
                each ->
                    "arg[1] = "
                        + Tla.string(each.name())
                        + " -> "
                        + in(each.type(), ARGUMENT.at(2)))
            .collect(joining(" [] ", "CASE ", " [] OTHER -> <<>>")));
  }

  private Tla inFields(StructDef struct) {
    return carried.fieldsOf(struct).stream()
        .map(
            field ->
                inPart(field.type(), ARGUMENT.field(context.names.field(struct, field.name())), 0))
        .reduce((earlier, later) -> earlier.infix("\\o", later))
        .orElseThrow();
  }

  private Tla inPart(Type type, Tla value, int depth) {
    if (type instanceof Type.Maybe maybe) {
      return value
          .is("=", Tla.EMPTY)
          .choose(Tla.EMPTY, inPart(maybe.content(), value.at(1), depth));
    }
    if (!(type instanceof Type.Container container)) {
      return in((NamedType) type, value);
    }
    String index = BitLengths.index(depth);
    boolean isMap = container instanceof Type.MapOf;
    Tla keys = Tla.open("DOMAIN " + value.operand());
    Tla item = value.at(isMap ? context.helpers.call("Ascending", keys).at(index) : index);
    Tla size = isMap ? Tla.call("Cardinality", keys) : Tla.call("Len", value);
    Tla each = inPart(Carried.contentOf(container), item, depth + 1);
    Tla all =
        context.helpers.call(
            "Joined", Tla.closed("[" + index + " \\in 1.." + size + " |-> " + each + "]"));
    if (isMap || depth > 0) {
      return all;
    }
    // Most lists of PDUs hold one or none, and TLC is slow to join.
    Tla only = inPart(container.item(), value.at(1), depth + 1);
    return size.is("=", Tla.simple(1))
        .choose(only, value.is("=", Tla.EMPTY).choose(Tla.EMPTY, all));
  }
}
