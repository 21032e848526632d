package dev.tetragen.internal.language.model;

import java.util.List;
import java.util.Optional;

/** A type whose value is one of several variants. */
public sealed interface UnionDef extends NamedType permits ChoiceDef, FamilyDef {
  /** One variant; {@code name} is its key in JSON and its name in a path. */
  record Variant(String name, NamedType type) {}

  List<Variant> variants();

  /** Returns the bits before the content of a variant. */
  default int headerOf(Variant variant) {
    return this instanceof ChoiceDef choice ? choice.headerOf(choice.alternative(variant.name)) : 0;
  }

  default Optional<Variant> variant(String name) {
    return variants().stream().filter(variant -> variant.name.equals(name)).findFirst();
  }
}
