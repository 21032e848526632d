package dev.tetragen.internal.language.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The specs that were named, and those that they import.
 *
 * @param calls finds an expression by identity, so a changed copy of one is no call
 */
public record Model(List<Spec> specs, Map<Expr, FunctionCall> calls) {
  /** Returns the specs that were named, without library imports. */
  public List<Spec> named() {
    return specs.stream().filter(Spec::named).toList();
  }

  /** Returns the types of every spec. */
  public List<NamedType> types() {
    return specs.stream().flatMap(spec -> spec.types().stream()).toList();
  }

  /** Returns the systems of the named specs. */
  public List<SystemDef> systems() {
    return named().stream().flatMap(spec -> spec.systems().stream()).toList();
  }

  public Optional<NamedType> type(String qualifiedName) {
    return types().stream()
        .filter(type -> type.name().toString().equals(qualifiedName))
        .findFirst();
  }
}
