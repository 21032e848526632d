package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.ValueParts;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Makes keys that are equal for two values just if the reduced model keeps the same of both. */
final class ReducedKeys {
  private ReducedKeys() {}

  static Object of(Type declared, Value value, Need need) {
    if (need.isNothing()) {
      return Need.Extent.NOTHING;
    }
    Type type = declared.present();
    if (need.extent() == Need.Extent.WHOLE || !value.isPresent() || type instanceof Type.SetOf) {
      return value;
    }
    List<Object> parts = new ArrayList<>();
    if (value instanceof Value.Struct struct) {
      for (Field field : ((StructDef) type).fields()) {
        Need part = need.part(field.name());
        if (!part.isNothing()) {
          parts.add(of(field.type(), struct.get(field.name()), part));
        }
      }
    } else if (value instanceof Value.Variant chosen) {
      parts.add(chosen.name());
      ((UnionDef) type)
          .variant(chosen.name())
          .ifPresent(
              known -> parts.add(of(known.type(), chosen.content(), need.part(chosen.name()))));
    } else if (type instanceof Type.Container container) {
      Collection<Value> items = value.elements();
      if (value instanceof Value.Table table) {
        parts.add(items);
        items = table.entries().values();
      }
      Need content = need.part(ValueParts.contentOf(type));
      items.forEach(item -> parts.add(of(Carried.contentOf(container), item, content)));
    } else {
      return value;
    }
    return parts;
  }
}
