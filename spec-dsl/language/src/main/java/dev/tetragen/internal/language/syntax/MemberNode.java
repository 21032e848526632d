package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A member of a process. */
public sealed interface MemberNode {
  record Parameter(Name name, TypeNode type, Optional<ExprNode> defaultValue) {}

  record PortNode(
      Name name,
      Notes notes,
      Optional<ExprNode> peers,
      List<Name> inputs,
      List<Name> outputs,
      List<Name> optionalOutputs)
      implements MemberNode {}

  record TimerNode(Name name, Notes notes, Optional<ExprNode> count, ExprNode amount, Name unit)
      implements MemberNode {}

  record VariableNode(
      Name name, Notes notes, boolean durable, TypeNode type, Optional<ExprNode> initial)
      implements MemberNode {}

  /** An {@code ask}, or a {@code task} if it has no result. */
  record HookNode(
      Name name,
      Notes notes,
      List<Parameter> parameters,
      Optional<TypeNode> result,
      boolean hasDefault,
      Optional<ExprNode> defaultAnswer)
      implements MemberNode {}

  /** What an inherited {@code ask} is replaced by. */
  record AnswerNode(Name name, List<Parameter> parameters, ExprNode value) implements MemberNode {}

  record ProcedureNode(Name name, Notes notes, List<Parameter> parameters, List<StatementNode> body)
      implements MemberNode {}

  /** A {@code pool} of a block, or with no keys a single {@code member}. */
  record PartNode(
      Name name,
      Notes notes,
      List<Parameter> keys,
      Name process,
      List<ExprNode.Argument> arguments,
      Optional<ExprNode> limit,
      Optional<ExprNode> queue,
      List<ServiceNode> services,
      List<RuleNode> rules,
      List<AfterNode> afters)
      implements MemberNode {}

  /**
   * What a block does for a hook of a member: an {@code answer}, or with no value a {@code task}.
   */
  record ServiceNode(
      Name name,
      Notes notes,
      List<Parameter> parameters,
      Optional<ExprNode> value,
      List<StatementNode> body) {}

  /** {@code occasion} is the word that follows {@code after}. */
  record AfterNode(Name occasion, Notes notes, List<StatementNode> body) implements MemberNode {}

  /** A claim, which only a monitor may have. */
  record OwnClaim(SystemItemNode.ClaimNode claim) implements MemberNode {}

  /** Rules for the named states, or for all if none is named. */
  record StateNode(
      Position position, Notes notes, boolean start, List<Name> names, List<RuleNode> rules)
      implements MemberNode {}

  record RuleNode(
      Position position,
      Notes notes,
      String keyword,
      boolean ofFailure,
      List<Name> inputs,
      Optional<Name> binder,
      Optional<CarriedNode> carried,
      Optional<Name> port,
      Optional<ExprNode> onlyPeer,
      Optional<Name> peer,
      Optional<Boolean> toGroup,
      Optional<ExprNode> guard,
      List<StatementNode> body) {}

  /** What follows {@code with} in a rule. */
  record CarriedNode(Name type, Optional<Name> binder) {}
}
