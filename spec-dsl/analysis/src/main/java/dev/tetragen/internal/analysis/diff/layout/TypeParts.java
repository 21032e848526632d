package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The declared types within a type. */
public final class TypeParts {
  private TypeParts() {}

  /** Returns those of its fields, alternatives or members, in order. */
  public static List<NamedType> of(NamedType type) {
    if (type instanceof UnionDef union) {
      return union.variants().stream().map(UnionDef.Variant::type).toList();
    }
    if (!(type instanceof StructDef struct)) {
      return List.of();
    }
    return struct.fields().stream().flatMap(field -> field.type().declaredTypes()).toList();
  }

  /** Returns the types themselves, and those at any depth in them. */
  public static Set<NamedType> within(Collection<? extends NamedType> types) {
    Set<NamedType> found = new LinkedHashSet<>(types);
    Deque<NamedType> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      of(open.pop()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }
}
