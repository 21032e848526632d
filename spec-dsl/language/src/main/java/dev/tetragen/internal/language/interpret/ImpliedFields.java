package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ImpliedLength;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Adds what a sender need not say: a length that a later field implies, and parameters. */
public final class ImpliedFields {
  private ImpliedFields() {}

  /** Leaves out what cannot be worked out, for the encoder to miss. */
  public static Value.Struct complete(StructDef struct, Value.Struct given, String path) {
    Map<String, Value> fields = new HashMap<>(given.fields());
    for (ImpliedLength length : ImpliedLength.in(struct)) {
      if (!fields.containsKey(length.field().name())
          && fields.containsKey(length.measured().name())
          && areKnown(length.content().expressions().toList(), fields)) {
        Value content =
            withArguments(length.content(), given.get(length.measured().name()), fields, path);
        int bits =
            Encoder.measure(
                length.content(),
                content,
                Evaluator.overFields(fields),
                CodecFault.child(path, length.measured().name()));
        fields.put(length.field().name(), Value.of((bits - length.offset()) / length.factor()));
      }
    }
    for (Field field : struct.fields()) {
      Value value = fields.get(field.name());
      if (value != null
          && field.type().declaredTypes().anyMatch(type -> !type.parameters().isEmpty())) {
        struct
            .wireOf(field)
            .ifPresent(
                wire ->
                    fields.put(
                        field.name(),
                        withArguments(wire, value, fields, CodecFault.child(path, field.name()))));
      }
    }
    return new Value.Struct(fields, given.unknown());
  }

  private static Value withArguments(
      Wire wire, Value value, Map<String, Value> fields, String path) {
    Optional<Wire.Declared> applied = innermost(wire);
    if (applied.isEmpty() || !areKnown(applied.get().arguments(), fields)) {
      return value;
    }
    NamedType type = applied.get().type();
    return filled(
        type, value, Encoder.arguments(applied.get(), Evaluator.overFields(fields)), path);
  }

  private static Optional<Wire.Declared> innermost(Wire wire) {
    return wire.matchNesting(
        leaf -> Optional.empty(),
        declared -> Optional.of(declared).filter(Wire::isConstrained),
        sized -> innermost(sized.content()),
        bounded -> innermost(bounded.content()),
        list -> innermost(list.item()));
  }

  private static Value filled(
      NamedType type, Value value, Map<String, Value> arguments, String path) {
    if (value instanceof Value.Sequence list) {
      return new Value.Sequence(
          list.items().stream().map(item -> filled(type, item, arguments, path)).toList());
    }
    if (value instanceof Value.Variant chosen) {
      StructDef struct = ((ChoiceDef) type).alternative(chosen.name()).struct();
      return new Value.Variant(
          chosen.name(),
          filled(struct, chosen.content(), arguments, CodecFault.child(path, chosen.name())));
    }
    Value.Struct given = (Value.Struct) value;
    Map<String, Value> fields = new HashMap<>(given.fields());
    type.parameters()
        .forEach(
            each ->
                fields.putIfAbsent(
                    each.name(), Objects.requireNonNull(arguments.get(each.name()))));
    return complete((StructDef) type, new Value.Struct(fields, given.unknown()), path);
  }

  /** An expression can be worked out once the fields that it reads lack nothing. */
  private static boolean areKnown(List<Expr> arguments, Map<String, Value> fields) {
    return arguments.stream()
        .flatMap(Expr::walk)
        .allMatch(
            part ->
                !(part instanceof Expr.Ref name)
                    || isWhole(name.type(), fields.getOrDefault(name.name(), Value.absent())));
  }

  private static boolean isWhole(Type type, Value value) {
    if (value instanceof Value.Struct fields) {
      return ((StructDef) type.present())
          .fields().stream().allMatch(each -> isWhole(each.type(), fields.get(each.name())));
    }
    if (value instanceof Value.Variant variant) {
      return ((UnionDef) type.present())
          .variant(variant.name()).stream()
              .allMatch(known -> isWhole(known.type(), variant.content()));
    }
    if (value instanceof Value.Sequence list) {
      return list.items().stream()
          .allMatch(item -> isWhole(((Type.Container) type.present()).item(), item));
    }
    if (value instanceof Value.Num number) {
      return type.present().numbers().orElseThrow().contains(number.value());
    }
    return value.isPresent() || type instanceof Type.Maybe;
  }
}
