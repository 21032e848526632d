package dev.tetragen.internal.language.model;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Says what a value of a type can hold, at any depth. */
public final class Holdings {
  private Holdings() {}

  public static boolean hasRules(Type type) {
    return any(type, struct -> !struct.rules().isEmpty(), new HashSet<>());
  }

  public static boolean hasRequirements(Type type) {
    return any(type, struct -> !struct.requirements().isEmpty(), new HashSet<>());
  }

  public static boolean hasFill(Type type) {
    return any(type, Holdings::isFilled, new HashSet<>());
  }

  /** Returns whether a value can encode in more or fewer bits than it was read from. */
  public static boolean isElastic(Type type) {
    return any(type, struct -> struct.trailer().isPresent() || isFilled(struct), new HashSet<>());
  }

  private static boolean isFilled(StructDef struct) {
    return struct.allRows().stream()
        .anyMatch(row -> row instanceof Row.Padding padding && padding.fills());
  }

  private static boolean any(Type type, Predicate<StructDef> sought, Set<NamedType> seen) {
    for (NamedType named : type.declaredTypes().toList()) {
      if (!seen.add(named)) {
        continue;
      }
      if (named instanceof StructDef struct
          && (sought.test(struct)
              || struct.fields().stream().anyMatch(field -> any(field.type(), sought, seen)))) {
        return true;
      }
      if (named instanceof UnionDef union
          && union.variants().stream().anyMatch(each -> any(each.type(), sought, seen))) {
        return true;
      }
    }
    return false;
  }
}
