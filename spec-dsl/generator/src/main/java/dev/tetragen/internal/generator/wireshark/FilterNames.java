package dev.tetragen.internal.generator.wireshark;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names that display filters use, without the protocol's. Types choose first, then fields, then
 * the rows that are no field, so that what the spec names keeps its spelling.
 */
final class FilterNames {

  private record Member(StructDef owner, String field) {}

  private final NameScope scope = NameScope.avoiding(name -> false);
  private final Map<Object, String> names = new HashMap<>();

  /** {@code types} includes the alternatives of choices. */
  FilterNames(List<NamedType> types) {
    types.forEach(type -> names.put(type, scope.take(type.name().toString())));
    for (NamedType type : types) {
      if (type instanceof StructDef struct) {
        fieldsOnTheWire(struct)
            .map(Field::name)
            .forEach(
                name -> names.put(new Member(struct, name), scope.take(of(struct) + "." + name)));
      }
    }
  }

  static Stream<Field> fieldsOnTheWire(StructDef struct) {
    return Stream.concat(struct.fields().stream(), Lowering.of(struct).constants());
  }

  String of(NamedType type) {
    return requireNonNull(names.get(type));
  }

  String of(StructDef owner, Field field) {
    return requireNonNull(names.get(new Member(owner, field.name())));
  }

  /** Takes a name for a row that is no field, such as the {@code tag} of a choice. */
  String extra(String owner, String row) {
    return scope.numbered(owner + "._" + row);
  }
}
