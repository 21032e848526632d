package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Position;
import java.util.function.Function;

/**
 * A resolved type expression.
 *
 * @param wire gives the layout, or reports why there is none: a variable's type needs no layout
 */
record ResolvedType(Type type, Function<Position, Wire> wire) {
  static ResolvedType of(Wire wire) {
    return new ResolvedType(wire.type(), use -> wire);
  }
}
