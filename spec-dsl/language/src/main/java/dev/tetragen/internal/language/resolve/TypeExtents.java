package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import java.util.IdentityHashMap;

/** Bounds what a type multiplies to: forty lines, each with two of the last, make 2^40 rows. */
final class TypeExtents {
  private final IdentityHashMap<Type, Long> rows = new IdentityHashMap<>();
  private final IdentityHashMap<Type, Long> emptyElements = new IdentityHashMap<>();

  void check(FileScope file, StructDef struct) {
    Position at = struct.position();
    long empty = struct.allRows().stream().mapToLong(this::emptyElements).sum();
    file.requireAtMost(
        Limits.EMPTY_ELEMENTS, empty, at, "elements in '" + struct + "' that may take no bits");
    emptyElements.put(struct, empty);
    file.requireAtMost(
        Limits.ROWS_WRITTEN_OUT,
        rows(struct),
        at,
        "rows in '" + struct + "', with those of its elements");
    file.requireAtMost(
        Limits.LEAST_BITS, struct.size().min(), at, "bits in the shortest '" + struct + "'");
  }

  private long emptyElements(Row row) {
    return row instanceof Row.Data data
            && data.wire() instanceof Wire.Declared declared
            && declared.size().min() == 0
        ? 1 + emptyElements.getOrDefault(declared.type(), 0L)
        : 0;
  }

  /**
   * What may be absent or empty costs bits, and is not counted. A choice is its largest variant.
   */
  private long rows(Type type) {
    if (!(type instanceof NamedType named)) {
      return 0;
    }
    Long known = rows.get(named);
    if (known == null) {
      known = count(named);
      rows.put(named, known);
    }
    return known;
  }

  private long count(NamedType type) {
    if (type instanceof StructDef struct) {
      return Math.max(struct.allRows().size(), struct.fields().size())
          + struct.fields().stream().mapToLong(field -> rows(field.type())).sum();
    }
    return type instanceof UnionDef union
        ? union.variants().stream().mapToLong(variant -> rows(variant.type())).max().orElse(0)
        : 0;
  }
}
