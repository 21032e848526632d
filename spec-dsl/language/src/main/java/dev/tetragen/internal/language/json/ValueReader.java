package dev.tetragen.internal.language.json;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static dev.tetragen.internal.language.interpret.CodecFault.item;
import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ImpliedFields;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns JSON into a value of a type that has a layout. It checks the shape; ranges, presence and
 * counts are the encoder's to check, which knows their offsets.
 */
public final class ValueReader {
  private ValueReader() {}

  /** Returns the value, or throws a {@link CodecFault} at offset 0. */
  public static Value fromJson(NamedType type, Object json) {
    return read(type, json, "");
  }

  private static CodecFault fault(String reason, String path) {
    return new CodecFault(reason, path, 0);
  }

  private static <T> T expect(Class<T> kind, Object json, String wanted, String path) {
    if (!kind.isInstance(json)) {
      throw fault("must be " + wanted, path);
    }
    return kind.cast(json);
  }

  private static Value read(Type type, Object json, String path) {
    if (type == Type.Primitive.BOOL) {
      return Value.of(expect(Boolean.class, json, "true or false", path));
    }
    if (type == Type.Primitive.BITS) {
      return new Value.Raw(bits(json, path));
    }
    if (type instanceof Type.Primitive text) {
      return new Value.Raw(
          Texts.encode(text, expect(String.class, json, "a string", path))
              .orElseThrow(() -> fault(text + " cannot carry this text", path)));
    }
    if (type instanceof EnumDef enumeration) {
      return enumValue(enumeration, json, path);
    }
    if (type instanceof Type.ListOf list) {
      List<?> items = expect(List.class, json, "an array", path);
      return new Value.Sequence(
          IntStream.range(0, items.size())
              .mapToObj(index -> read(list.item(), items.get(index), item(path, index)))
              .toList());
    }
    if (type instanceof UnionDef union) {
      return variant(union, json, path);
    }
    return type instanceof StructDef struct
        ? struct(struct, expect(Map.class, json, "an object", path), path)
        : new Value.Num(expect(BigInteger.class, json, "a whole number", path));
  }

  private static String bits(Object json, String path) {
    if (json instanceof String text
        && text.chars().allMatch(digit -> digit == '0' || digit == '1')) {
      return text;
    }
    throw fault("must be a string of 0 and 1", path);
  }

  private static Value enumValue(EnumDef enumeration, Object json, String path) {
    if (json instanceof BigInteger code) {
      return new Value.Num(code);
    }
    String name = expect(String.class, json, "a value of " + enumeration, path);
    List<String> names = enumeration.values().stream().map(EnumDef.Entry::name).toList();
    return new Value.Num(
        enumeration
            .named(name)
            .orElseThrow(
                () ->
                    fault(
                        enumeration
                            + " has no value '"
                            + name
                            + "'"
                            + Spelling.suggest(name, names),
                        path))
            .code());
  }

  private static Value variant(UnionDef union, Object json, String path) {
    if (!(json instanceof Map<?, ?> object) || object.size() != 1) {
      throw fault("must be an object with one key, a variant of " + union, path);
    }
    Map.Entry<?, ?> only = object.entrySet().iterator().next();
    String name = (String) only.getKey();
    boolean raw = name.equals(Value.UNKNOWN) && union instanceof FamilyDef family && family.open();
    List<String> names = union.variants().stream().map(UnionDef.Variant::name).toList();
    Type content =
        raw
            ? Type.Primitive.BITS
            : union
                .variant(name)
                .orElseThrow(
                    () ->
                        fault(
                            union
                                + " has no variant '"
                                + name
                                + "'"
                                + Spelling.suggest(name, names),
                            path))
                .type();
    return new Value.Variant(name, read(content, only.getValue(), child(path, name)));
  }

  private static Value struct(StructDef struct, Map<?, ?> object, String path) {
    Map<String, Value> fields = new HashMap<>();
    struct.taggedLists().forEach(list -> fields.put(list.name(), new Value.Sequence(List.of())));
    for (Field field : struct.fields()) {
      field
          .defaultValue()
          .filter(any -> !object.containsKey(field.name()))
          .ifPresent(value -> fields.put(field.name(), Evaluator.constant(value)));
    }
    List<Value.Unknown> unknown = List.of();
    for (Map.Entry<?, ?> entry : object.entrySet()) {
      String key = (String) entry.getKey();
      String own = child(path, key);
      Optional<Field> field = struct.field(key);
      if (key.equals(Value.UNKNOWN) && struct.keepsUnknown()) {
        unknown = unknownElements(expect(List.class, entry.getValue(), "an array", own), own);
      } else if (field.isEmpty()) {
        List<String> names = struct.fields().stream().map(Field::name).toList();
        throw fault("is no field of " + struct + Spelling.suggest(key, names), own);
      } else if (entry.getValue() != Json.Null.NULL) {
        fields.put(key, read(field.get().type().present(), entry.getValue(), own));
      }
    }
    return ImpliedFields.complete(struct, new Value.Struct(fields, unknown), path);
  }

  private static List<Value.Unknown> unknownElements(List<?> array, String path) {
    List<Value.Unknown> elements = new ArrayList<>();
    for (Object json : array) {
      String own = item(path, elements.size());
      if (!(json instanceof Map<?, ?> object
          && object.keySet().equals(Set.of("id", "bits"))
          && object.get("id") instanceof BigInteger id
          && Ranges.ofWidth(Trailer.ID_WIDTH).contains(id))) {
        throw fault("must be {\"id\": 0 to 15, \"bits\": \"...\"}", own);
      }
      elements.add(
          new Value.Unknown(
              id.intValue(), bits(requireNonNull(object.get("bits")), child(own, "bits"))));
    }
    return elements;
  }
}
