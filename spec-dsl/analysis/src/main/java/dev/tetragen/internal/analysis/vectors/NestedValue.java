package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;

/** A value of a declared type, somewhere inside another. */
record NestedValue(String path, NamedType type, Value value) {
  /** Returns {@code value} and every part in it, outer ones first. */
  static List<NestedValue> all(NamedType type, Value value) {
    List<NestedValue> parts = new ArrayList<>();
    collect("", type, value, parts);
    return parts;
  }

  private static void collect(String path, Type type, Value value, List<NestedValue> parts) {
    if (value instanceof Value.Sequence list) {
      for (int index = 0; index < list.items().size(); index++) {
        collect(
            CodecFault.item(path, index),
            ((Type.ListOf) type).item(),
            list.items().get(index),
            parts);
      }
    } else if (value.isPresent() && type instanceof NamedType named) {
      parts.add(new NestedValue(path, named, value));
      if (named instanceof StructDef struct) {
        for (Field field : struct.fields()) {
          Value content = ((Value.Struct) value).get(field.name());
          collect(CodecFault.child(path, field.name()), field.type().present(), content, parts);
        }
      } else if (named instanceof UnionDef union && value instanceof Value.Variant chosen) {
        union
            .variant(chosen.name())
            .ifPresent(
                known ->
                    collect(
                        CodecFault.child(path, known.name()),
                        known.type(),
                        chosen.content(),
                        parts));
      }
    }
  }
}
