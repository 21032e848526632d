package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;

/**
 * A declared type. Two are equal if their names are: comparing their parts could take very long.
 */
public sealed interface NamedType extends Type permits EnumDef, StructDef, UnionDef {
  QualifiedName name();

  Notes notes();

  Position position();

  Size size();
}
