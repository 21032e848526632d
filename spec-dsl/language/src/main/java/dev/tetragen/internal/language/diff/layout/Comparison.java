package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.NamedType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One old type against one new type, and what has been learnt so far. */
final class Comparison {
  final Layouts layouts;
  final Facts facts;
  final Logic logic;
  final Node sender;
  final Links links;

  private final Node receiver;
  private @Nullable Suspicion lastResort;

  /** Bits of which {@link #lastResort} already tells. */
  private int givenUp = Logic.FALSE;

  Comparison(Layouts layouts, NamedType before, NamedType after, boolean interleaved) {
    this.layouts = layouts;
    this.logic = new Logic(interleaved);
    this.facts = new Facts(logic);
    Side sending = new Side(facts, null);
    this.sender = Node.of(before, Place.root(sending));
    this.receiver = Node.of(after, Place.root(new Side(facts, sending)));
    this.links = new Links(facts);
    // Whether these two match as wholes is the very question.
    sender.isRead = sender instanceof Node.Declared;
  }

  /** Returns nothing if the new type reads all that the old one accepts, and reads it the same. */
  Optional<Suspicion> run() {
    try {
      align(sender, receiver, Logic.TRUE);
      forbid(links.misnamed());
      return Optional.ofNullable(lastResort);
    } catch (Suspicion found) {
      return Optional.of(found);
    }
  }

  /** Compares two nodes that must take the same bits wherever {@code context} holds. */
  void align(Node sent, Node received, int context) {
    new Alignment(this, sent, received, context).run();
  }

  /** Ends the comparison if any accepted bits meet {@code condition}. */
  void forbid(int condition) {
    int open = open(condition);
    if (facts.allow(open)) {
      throw new Suspicion(open, Optional.empty());
    }
  }

  /** As {@link #forbid}, for bits that no old encoder makes up: any other witness is better. */
  void forbidAtLast(int condition, Optional<Cell> flipped) {
    if (lastResort == null && facts.allow(condition)) {
      lastResort = new Suspicion(condition, flipped);
    }
  }

  /** As {@link #forbidAtLast}, where the two layouts cannot be followed any further. */
  void giveUp(int condition) {
    forbidAtLast(condition, Optional.empty());
    givenUp = logic.or(givenUp, condition);
  }

  int open(int condition) {
    return logic.without(condition, givenUp);
  }
}
