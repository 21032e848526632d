package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the parts of a value alike for all types: fields, variants, and the two below. */
public final class ValueParts {
  /** The items of a list or set, or the keys of a map. */
  public static final String ITEM = "[item]";

  /** The values of a map. */
  public static final String ENTRY = "[entry]";

  private ValueParts() {}

  /** Returns the part that {@link Carried#contentOf} gives the type of. */
  public static String contentOf(Type container) {
    return container instanceof Type.MapOf ? ENTRY : ITEM;
  }

  static Map<String, Type> typesOf(Type type) {
    Map<String, Type> parts = new LinkedHashMap<>();
    if (type.present() instanceof StructDef struct) {
      struct.fields().forEach(field -> parts.put(field.name(), field.type()));
    } else if (type.present() instanceof UnionDef union) {
      union.variants().forEach(variant -> parts.put(variant.name(), variant.type()));
      if (union instanceof FamilyDef family && family.open()) {
        parts.put(Value.UNKNOWN, Type.Primitive.BITS);
      }
    } else if (type.present() instanceof Type.Container container) {
      parts.put(ITEM, container.item());
      parts.put(contentOf(container), Carried.contentOf(container));
    }
    return parts;
  }

  /** Returns the parts of {@code type} in which what a rule looks for can lie. */
  static Map<String, Type> holding(Carried carried, Type type) {
    Map<String, Type> parts = new LinkedHashMap<>();
    if (type.present() instanceof StructDef struct) {
      carried.fieldsOf(struct).forEach(field -> parts.put(field.name(), field.type()));
    } else if (type.present() instanceof UnionDef union) {
      carried.variantsOf(union).forEach(variant -> parts.put(variant.name(), variant.type()));
    } else if (type.present() instanceof Type.Container container) {
      parts.put(contentOf(container), Carried.contentOf(container));
    }
    return parts;
  }

  static Collection<Value> of(Value value, String part) {
    if (value instanceof Value.Struct struct) {
      return List.of(struct.get(part));
    }
    if (value instanceof Value.Variant variant) {
      return variant.name().equals(part) ? List.of(variant.content()) : List.of();
    }
    if (value instanceof Value.Table table && part.equals(ENTRY)) {
      return table.entries().values();
    }
    return value.isPresent() ? value.elements() : List.of();
  }
}
