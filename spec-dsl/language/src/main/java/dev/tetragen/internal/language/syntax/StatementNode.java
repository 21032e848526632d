package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A statement of a handler. */
public sealed interface StatementNode {
  Position position();

  record IfNode(
      Position position,
      ExprNode condition,
      List<StatementNode> then,
      List<StatementNode> otherwise)
      implements StatementNode {}

  record MatchNode(Position position, ExprNode subject, List<Arm> arms) implements StatementNode {}

  /** An arm of a match: the {@code else} arm has no cases. */
  record Arm(
      Position position, List<Name> cases, Optional<Name> binder, List<StatementNode> body) {}

  record ForNode(Position position, Name item, ExprNode collection, List<StatementNode> body)
      implements StatementNode {}

  record LetNode(Position position, Name name, Optional<TypeNode> type, ExprNode value)
      implements StatementNode {}

  /** For a {@code broadcast}, {@code peer} is what follows {@code to}. */
  record SendNode(
      Position position, ExprNode message, Name port, Optional<ExprNode> peer, boolean toGroup)
      implements StatementNode {}

  /** A {@code send} to a member of a block. With no port, the message names a spontaneous step. */
  record PostNode(
      Position position,
      boolean ofFailure,
      ExprNode message,
      SystemItemNode.Indexed member,
      Optional<Name> port,
      Optional<ExprNode> peer,
      boolean toGroup,
      Optional<List<StatementNode>> otherwise)
      implements StatementNode {}

  record StartNode(
      Position position,
      SystemItemNode.Indexed member,
      List<ExprNode.Argument> arguments,
      Optional<List<StatementNode>> otherwise)
      implements StatementNode {}

  record StopNode(Position position, SystemItemNode.Indexed member) implements StatementNode {}

  record GotoNode(Position position, Name state) implements StatementNode {}

  record SetTimerNode(Position position, Name timer, Optional<ExprNode> index, boolean running)
      implements StatementNode {}

  /** A {@code set} that gives the duration. */
  record DelayNode(
      Position position, Name timer, Optional<ExprNode> index, ExprNode amount, Name unit)
      implements StatementNode {}

  record AssignNode(Position position, Name variable, Optional<ExprNode> key, ExprNode value)
      implements StatementNode {}

  record CallNode(Position position, Name name, List<ExprNode.Argument> arguments)
      implements StatementNode {}
}
