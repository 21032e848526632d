package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** A top-level declaration. */
public sealed interface DeclarationNode {
  Name name();

  /** One with a syntax error. Its name still exists, so that uses of it raise no more errors. */
  record Broken(Name name) implements DeclarationNode {}

  record Alias(Name name, Notes notes, TypeNode type) implements DeclarationNode {}

  record Constant(Name name, Notes notes, Optional<TypeNode> type, ExprNode value)
      implements DeclarationNode {}

  record FunctionNode(
      Name name, Notes notes, List<MemberNode.Parameter> parameters, TypeNode result, ExprNode body)
      implements DeclarationNode {}

  record Enumeration(Name name, Notes notes, boolean open, ExprNode width, List<Case> values)
      implements DeclarationNode {}

  record Struct(
      Name name,
      Notes notes,
      boolean pdu,
      List<MemberNode.Parameter> parameters,
      Optional<ExprNode> width,
      List<RowNode> rows)
      implements DeclarationNode {}

  record Choice(
      Name name,
      Notes notes,
      List<MemberNode.Parameter> parameters,
      Optional<ExprNode> tagWidth,
      List<Alternative> alternatives)
      implements DeclarationNode {}

  record Family(Name name, Notes notes, boolean open, List<Name> members)
      implements DeclarationNode {}

  record Signal(Name name, Notes notes, List<RowNode> rows) implements DeclarationNode {}

  record ProcessNode(
      Name name,
      Notes notes,
      boolean isAbstract,
      String keyword,
      List<MemberNode.Parameter> parameters,
      List<Name> parents,
      List<MemberNode> members)
      implements DeclarationNode {
    public boolean isMonitor() {
      return keyword.equals("monitor");
    }

    public boolean isBlock() {
      return keyword.equals("block");
    }
  }

  record SystemNode(
      Name name,
      Notes notes,
      boolean isAbstract,
      List<MemberNode.Parameter> parameters,
      Optional<Basis> basis,
      List<SystemItemNode> items)
      implements DeclarationNode {}

  /** The abstract system that a system extends. */
  record Basis(Name name, List<ExprNode.Argument> arguments) {}

  /** A value of an enum. */
  record Case(ExprNode.Numeral code, Name name, Notes notes) {}

  /** An alternative of a choice. The one after {@code else} has no tags. */
  record Alternative(
      Position position,
      List<TypeNode.Interval> tags,
      Name name,
      Notes notes,
      List<RowNode> rows) {}
}
