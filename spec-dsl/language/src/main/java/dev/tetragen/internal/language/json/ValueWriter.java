package dev.tetragen.internal.language.json;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Map;
import java.util.Optional;

/** Turns a value into JSON. */
public final class ValueWriter {
  private ValueWriter() {}

  /** Returns what {@link Json#line} prints, and {@link ValueReader} takes. */
  public static Object toJson(Type declared, Value value) {
    Type type = declared.present();
    if (value instanceof Value.Num number) {
      Optional<EnumDef.Entry> entry =
          type instanceof EnumDef enumeration
              ? enumeration.coded(number.value())
              : Optional.empty();
      return entry.<Object>map(EnumDef.Entry::name).orElse(number.value());
    }
    if (value instanceof Value.Truth truth) {
      return truth.value();
    }
    if (value instanceof Value.Raw raw) {
      return Texts.asText(type)
          .map(text -> Texts.decode(text, raw.bits()).orElseThrow())
          .orElse(raw.bits());
    }
    if (value instanceof Value.Sequence sequence) {
      return sequence.items().stream()
          .map(item -> toJson(((Type.Container) type).item(), item))
          .toList();
    }
    if (value instanceof Value.Table table) {
      Type.MapOf map = (Type.MapOf) type;
      Map<String, Object> object = Json.object();
      table
          .entries()
          .forEach(
              (key, entry) ->
                  object.put(
                      ValueText.of(map.item(), new Value.Num(key)), toJson(map.value(), entry)));
      return object;
    }
    if (value instanceof Value.Variant variant) {
      Type content =
          ((UnionDef) type)
              .variant(variant.name())
              .<Type>map(UnionDef.Variant::type)
              .orElse(Type.Primitive.BITS);
      return Json.object(variant.name(), toJson(content, variant.content()));
    }
    return value instanceof Value.Struct fields ? struct((StructDef) type, fields) : Json.Null.NULL;
  }

  private static Object struct(StructDef struct, Value.Struct value) {
    Map<String, Object> object = Json.object();
    for (Field field : ValueText.shownFields(struct, value)) {
      object.put(field.name(), toJson(field.type(), value.get(field.name())));
    }
    if (!value.unknown().isEmpty()) {
      object.put(
          Value.UNKNOWN,
          value.unknown().stream()
              .map(each -> Json.object("id", each.id(), "bits", each.bits()))
              .toList());
    }
    return object;
  }

  /** Returns what stands in place of a value that was refused. */
  public static Object toJson(CodecFault fault) {
    return Json.object(
        "$error",
        Json.object("message", fault.describe(), "path", fault.path(), "offset", fault.offset()));
  }
}
