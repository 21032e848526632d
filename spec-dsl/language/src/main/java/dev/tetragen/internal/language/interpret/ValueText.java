package dev.tetragen.internal.language.interpret;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a value the way a spec would. */
public final class ValueText {
  private ValueText() {}

  public static String of(Type declared, Value value) {
    Type type = declared.present();
    if (value instanceof Value.Num number) {
      Optional<EnumDef.Entry> entry =
          type instanceof EnumDef enumeration
              ? enumeration.coded(number.value())
              : Optional.empty();
      return entry.map(EnumDef.Entry::name).orElse(number.value().toString());
    }
    if (value instanceof Value.Truth truth) {
      return String.valueOf(truth.value());
    }
    if (value instanceof Value.Raw raw) {
      return Texts.asText(type)
          .flatMap(text -> Texts.decode(text, raw.bits()))
          .map(Texts::quoted)
          .orElse('"' + raw.bits() + '"');
    }
    if (value instanceof Value.Variant variant) {
      return ((UnionDef) type)
          .variant(variant.name())
          .map(known -> of(known.type(), variant.content()))
          .orElseGet(() -> Value.UNKNOWN + "(" + of(Type.Primitive.BITS, variant.content()) + ")");
    }
    if (value instanceof Value.Struct fields) {
      return struct((StructDef) type, fields);
    }
    return value.isPresent() ? container((Type.Container) type, value) : "none";
  }

  /** Writes a call such as {@code store(user: 7)}. */
  public static String call(String name, List<Field> parameters, List<Value> arguments) {
    return IntStream.range(0, parameters.size())
        .mapToObj(index -> labelled(parameters.get(index), arguments.get(index)))
        .collect(joining(", ", name + "(", ")"));
  }

  private static String labelled(Field field, Value value) {
    return field.name() + ": " + of(field.type(), value);
  }

  private static String struct(StructDef struct, Value.Struct value) {
    Stream<String> unknown =
        value.unknown().stream()
            .map(element -> Value.UNKNOWN + " " + element.id() + ": \"" + element.bits() + '"');
    String parts =
        Stream.concat(
                shownFields(struct, value).stream()
                    .map(field -> labelled(field, value.get(field.name()))),
                unknown)
            .collect(joining(", "));
    return parts.isEmpty() ? struct.toString() : struct + "(" + parts + ")";
  }

  /**
   * Returns the fields that are there, or whose default is. An empty list of type 3/4 elements is
   * not.
   */
  public static List<Field> shownFields(StructDef struct, Value.Struct value) {
    List<String> unused =
        struct.taggedLists().stream()
            .map(Field::name)
            .filter(name -> value.get(name).elements().isEmpty())
            .toList();
    return struct.fields().stream()
        .filter(
            field ->
                (value.get(field.name()).isPresent()
                        || field
                            .defaultValue()
                            .map(Evaluator::constant)
                            .filter(Value::isPresent)
                            .isPresent())
                    && !unused.contains(field.name()))
        .toList();
  }

  private static String container(Type.Container type, Value value) {
    Stream<String> items =
        value instanceof Value.Table table
            ? table.entries().entrySet().stream()
                .map(
                    entry ->
                        of(type.item(), new Value.Num(entry.getKey()))
                            + ": "
                            + of(((Type.MapOf) type).value(), entry.getValue()))
            : value.elements().stream().map(item -> of(type.item(), item));
    String joined = items.collect(joining(", "));
    return type instanceof Type.ListOf ? "[" + joined + "]" : "{" + joined + "}";
  }
}
