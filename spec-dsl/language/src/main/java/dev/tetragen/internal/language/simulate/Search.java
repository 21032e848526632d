package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks inside a value for what a rule names after {@code with}. */
record Search(Carried carried) {
  Optional<Value> first(Type type, Value value) {
    return value.isPresent() ? all(type.present(), value).findFirst() : Optional.empty();
  }

  private Stream<Value> all(Type type, Value value) {
    if (type.equals(carried.type())) {
      return Stream.of(value);
    }
    if (value instanceof Value.Struct struct) {
      return carried.fieldsOf((StructDef) type).stream()
          .flatMap(field -> first(field.type(), struct.get(field.name())).stream());
    }
    if (value instanceof Value.Variant chosen) {
      return carried.variantsOf((UnionDef) type).stream()
          .filter(variant -> variant.name().equals(chosen.name()))
          .flatMap(variant -> all(variant.type(), chosen.content()));
    }
    Collection<Value> items =
        value instanceof Value.Table table ? table.entries().values() : value.elements();
    return items.stream().flatMap(item -> all(Carried.contentOf((Type.Container) type), item));
  }
}
