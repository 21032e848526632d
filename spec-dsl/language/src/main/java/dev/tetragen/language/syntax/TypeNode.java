package dev.tetragen.language.syntax;

import dev.tetragen.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A type as written. */
public sealed interface TypeNode {
  Position position();

  /** A name, with the ranges after {@code in}, if any. */
  record Reference(Name name, List<Interval> ranges) implements TypeNode {
    @Override
    public Position position() {
      return name.position();
    }
  }

  record Interval(ExprNode low, ExprNode high) {}

  record SizedOf(Position position, ExprNode width, TypeNode content) implements TypeNode {}

  record CountedOf(Position position, ExprNode width, TypeNode item) implements TypeNode {}

  record ListOf(Position position, TypeNode item, Optional<ExprNode> count, Optional<ExprNode> most)
      implements TypeNode {}

  record OptionalOf(Position position, TypeNode content) implements TypeNode {}

  record SetOf(Position position, ExprNode capacity, TypeNode item) implements TypeNode {}

  record MapOf(Position position, ExprNode capacity, TypeNode key, TypeNode value)
      implements TypeNode {}
}
