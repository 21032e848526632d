package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.NamedType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One old type against one new type, and what has been learnt so far. */
final class LayoutComparison {
  final LayoutComparer layouts;
  final SenderFacts facts;
  final Bdd bdd;
  final LayoutNode sender;
  final FieldMatches links;

  private final LayoutNode receiver;
  private @Nullable Suspicion lastResort;

  /** Bits of which {@link #lastResort} already tells. */
  private int givenUp = Bdd.FALSE;

  LayoutComparison(LayoutComparer layouts, NamedType before, NamedType after, boolean interleaved) {
    this.layouts = layouts;
    this.bdd = new Bdd(interleaved);
    this.facts = new SenderFacts(bdd);
    ComparisonSide sending = new ComparisonSide(facts, null);
    this.sender = LayoutNode.of(before, NodeLocation.root(sending));
    this.receiver = LayoutNode.of(after, NodeLocation.root(new ComparisonSide(facts, sending)));
    this.links = new FieldMatches(facts);
    // Whether these two match as wholes is the very question.
    sender.isRead = sender instanceof LayoutNode.Declared;
  }

  /** Returns nothing if the new type reads all that the old one accepts, and reads it the same. */
  Optional<Suspicion> run() {
    try {
      align(sender, receiver, Bdd.TRUE);
      forbid(links.misnamed());
      return Optional.ofNullable(lastResort);
    } catch (Suspicion found) {
      return Optional.of(found);
    }
  }

  /** Compares two nodes that must take the same bits wherever {@code context} holds. */
  void align(LayoutNode sent, LayoutNode received, int context) {
    new LockstepWalk(this, sent, received, context).run();
  }

  /** Ends the comparison if any accepted bits meet {@code condition}. */
  void forbid(int condition) {
    int open = open(condition);
    if (facts.allow(open)) {
      throw new Suspicion(open, Optional.empty());
    }
  }

  /** As {@link #forbid}, for bits that no old encoder makes up: any other witness is better. */
  void forbidAtLast(int condition, Optional<NumberNode> flipped) {
    if (lastResort == null && facts.allow(condition)) {
      lastResort = new Suspicion(condition, flipped);
    }
  }

  /** As {@link #forbidAtLast}, where the two layouts cannot be followed any further. */
  void giveUp(int condition) {
    forbidAtLast(condition, Optional.empty());
    givenUp = bdd.or(givenUp, condition);
  }

  int open(int condition) {
    return bdd.without(condition, givenUp);
  }
}
