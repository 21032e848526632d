package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** An item of a system. */
public sealed interface SystemItemNode {
  record InstanceNode(Name name, Name process, List<ExprNode.Argument> arguments)
      implements SystemItemNode {}

  record EndpointNode(Name instance, Name port, Optional<ExprNode> peer) {}

  record ConnectNode(
      Position position,
      EndpointNode left,
      EndpointNode right,
      Optional<ExprNode> capacity,
      boolean lossy)
      implements SystemItemNode {}

  /** One line of an environment. */
  record OfferNode(ExprNode message, EndpointNode target, Optional<ExprNode> limit)
      implements SystemItemNode {}

  /** A claim; only {@code progress} has a goal. */
  record ClaimNode(
      String keyword, Name name, Notes notes, ExprNode condition, Optional<ExprNode> goal)
      implements SystemItemNode {}

  record ExpectClaimNode(Name claim) implements SystemItemNode {}

  record ExpectAtNode(String keyword, Name subject, Name instance, Name state)
      implements SystemItemNode {}
}
