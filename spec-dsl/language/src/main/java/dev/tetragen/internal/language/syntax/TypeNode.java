package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A type as written. */
public sealed interface TypeNode {
  Position position();

  /** Returns the types that this one is made of. */
  default List<TypeNode> parts() {
    if (this instanceof MapOf map) {
      return List.of(map.key, map.value);
    }
    return this instanceof Around around ? List.of(around.inner()) : List.of();
  }

  /** A type that is built on one other. */
  sealed interface Around extends TypeNode {
    TypeNode inner();
  }

  /** A name, with its arguments or the ranges after {@code in}, if any. */
  record Reference(Name name, Optional<List<ExprNode.Argument>> arguments, List<Interval> ranges)
      implements TypeNode {
    @Override
    public Position position() {
      return name.position();
    }
  }

  record Interval(ExprNode low, ExprNode high) {}

  record SizedOf(Position position, ExprNode width, TypeNode inner) implements Around {}

  record Within(Position position, ExprNode length, Name unit, TypeNode inner) implements Around {}

  record CountedOf(Position position, ExprNode width, TypeNode inner) implements Around {}

  record ListOf(
      Position position, TypeNode inner, Optional<ExprNode> count, Optional<ExprNode> most)
      implements Around {}

  record OptionalOf(Position position, TypeNode inner) implements Around {}

  record SetOf(Position position, ExprNode capacity, TypeNode inner) implements Around {}

  record MapOf(Position position, ExprNode capacity, TypeNode key, TypeNode value)
      implements TypeNode {}
}
