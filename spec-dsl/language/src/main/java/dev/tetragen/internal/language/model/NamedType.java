package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;

/**
 * A declared type. Two are equal if their names are: comparing their parts could take very long.
 */
public sealed interface NamedType extends Type permits EnumDef, StructDef, UnionDef {
  QualifiedName name();

  Notes notes();

  Position position();

  Size size();

  /** Returns what a row must give, if it is to hold this type. */
  default List<Field> parameters() {
    return List.of();
  }

  /** Returns whether bits can be read as this type with nothing else known. */
  default boolean standsAlone() {
    return parameters().isEmpty()
        && !(this instanceof StructDef struct && struct.kind() == StructDef.Kind.SIGNAL);
  }
}
