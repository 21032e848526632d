package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** An expression as written. */
public sealed interface ExprNode {
  Position position();

  /** Returns the expression as a dotted name, if it is nothing more. */
  default Optional<Name> asName() {
    if (this instanceof Word word) {
      return Optional.of(word.name);
    }
    if (this instanceof Dot dot) {
      return dot.target.asName().map(head -> new Name(head + "." + dot.name, dot.position));
    }
    return Optional.empty();
  }

  record Numeral(Position position, BigInteger value) implements ExprNode {}

  record Quoted(Position position, String text) implements ExprNode {}

  record Word(Name name) implements ExprNode {
    @Override
    public Position position() {
      return name.position();
    }
  }

  record Dot(Position position, ExprNode target, Name name) implements ExprNode {}

  record Call(Position position, ExprNode target, List<Argument> arguments) implements ExprNode {}

  /** An argument; a {@code spread} stands for the fields of its value. */
  record Argument(Optional<Name> label, boolean spread, ExprNode value) {}

  record Index(Position position, ExprNode target, ExprNode key) implements ExprNode {}

  record Binary(Position position, ExprNode left, Operator operator, ExprNode right)
      implements ExprNode {}

  record IsCase(Position position, ExprNode target, Name variant) implements ExprNode {}

  record Negation(Position position, ExprNode operand) implements ExprNode {}

  record IfElse(Position position, ExprNode condition, ExprNode then, ExprNode otherwise)
      implements ExprNode {}

  /** {@code all}, or else {@code some}. */
  record Quantifier(Position position, boolean all, Name item, ExprNode items, ExprNode condition)
      implements ExprNode {}

  /** Items in braces, or in square brackets if {@code ordered}. */
  record Listing(Position position, boolean ordered, List<ExprNode> items) implements ExprNode {}

  record MapLiteral(Position position, List<Entry> entries) implements ExprNode {}

  record Entry(ExprNode key, ExprNode value) {}
}
