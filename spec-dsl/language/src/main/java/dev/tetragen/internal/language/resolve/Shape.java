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
record Shape(Type type, Function<Position, Wire> wire) {
  static Shape of(Wire wire) {
    return new Shape(wire.type(), use -> wire);
  }
}
