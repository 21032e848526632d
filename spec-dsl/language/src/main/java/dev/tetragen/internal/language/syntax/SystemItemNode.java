package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.List;
import java.util.Optional;

/** An item of a system. */
public sealed interface SystemItemNode {
  /** A name, with an index if it is one of an array. */
  record Indexed(Name name, List<ExprNode> indexes) {}

  /** Items that stand once for each number of a range. */
  record Repetition(Name counter, ExprNode range, List<SystemItemNode> items)
      implements SystemItemNode {}

  record WatchNode(Position position, boolean ofInput, EndpointNode watched, EndpointNode monitor)
      implements SystemItemNode {}

  record InstanceNode(Indexed name, Name process, List<ExprNode.Argument> arguments)
      implements SystemItemNode {}

  record EndpointNode(Indexed instance, Name port, Optional<ExprNode> peer) {}

  record ConnectNode(
      Position position,
      EndpointNode left,
      EndpointNode right,
      Optional<ExprNode> capacity,
      List<TraitNode> traits)
      implements SystemItemNode {}

  /**
   * An option of a connection, with the limit of {@code duplicating} or the function of {@code
   * overtaking}.
   */
  record TraitNode(Name keyword, Optional<ExprNode> limit, Optional<Name> function) {}

  /** One line of an environment. */
  record OfferNode(ExprNode message, EndpointNode target, boolean toGroup, Optional<ExprNode> limit)
      implements SystemItemNode {}

  /** A line of an environment that restarts a block, or else makes one of its members fail. */
  record UpsetNode(
      Position position, Indexed instance, Optional<Name> member, Optional<ExprNode> limit)
      implements SystemItemNode {}

  /** The size of a pool in this system, or with no instance the turns of every loop. */
  record LimitNode(
      Position position, Optional<Indexed> instance, Optional<Name> pool, ExprNode size)
      implements SystemItemNode {}

  /** A claim; only {@code progress} has a goal. */
  record ClaimNode(
      String keyword, Name name, Notes notes, ExprNode condition, Optional<ExprNode> goal)
      implements SystemItemNode {}

  /** {@code owner} is the monitor, for one of its claims. */
  record ExpectClaimNode(Optional<Indexed> owner, Indexed claim) implements SystemItemNode {}

  record ExpectAtNode(String keyword, Indexed subject, Indexed instance, Name state)
      implements SystemItemNode {}
}
