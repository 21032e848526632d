package dev.tetragen.internal.analysis.diff.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Hands the sender's bits to the receiver, row by row. Where a row of one meets several of the
 * other, under different conditions, it is cut by those conditions; the next row is whole again.
 */
final class LockstepWalk {
  /** So many items of a list are compared one by one with rows of another shape. */
  private static final int UNROLLED = 256;

  /** A node of the sender, from bit {@code offset} on, where {@code condition} holds. */
  private record Piece(LayoutNode node, int offset, int condition) {}

  private final LayoutComparison comparison;
  private final Bdd bdd;
  private final Deque<Piece> pieces = new ArrayDeque<>();
  private final Backlog backlog;

  LockstepWalk(LayoutComparison comparison, LayoutNode sent, LayoutNode received, int context) {
    this.comparison = comparison;
    this.bdd = comparison.bdd;
    pieces.add(new Piece(sent, 0, context));
    pieces.add(new Piece(new LayoutNode.End(NodeLocation.root(sent.place.side())), 0, context));
    backlog =
        new Backlog(
            comparison,
            List.of(received, new LayoutNode.End(NodeLocation.root(received.place.side()))),
            context);
  }

  void run() {
    while (!pieces.isEmpty()) {
      Piece next = pieces.pop();
      int here = comparison.open(bdd.and(next.condition, next.node.present()));
      if (comparison.facts.allow(here)) {
        Backlog.Entry entry = backlog.next(here);
        step(new Piece(next.node, next.offset, here), entry, bdd.and(here, entry.due()));
      }
    }
  }

  /** {@code both} is the condition under which the piece and the entry come next. */
  private void step(Piece piece, Backlog.Entry entry, int both) {
    LayoutNode sent = piece.node;
    LayoutNode received = entry.node;
    if (received instanceof LayoutNode.Check check) {
      comparison.forbid(bdd.and(both, check.fails.getAsInt()));
      skipReceived(piece, entry, both);
    } else if (sent instanceof SizedNode || sent instanceof ListNode) {
      unfoldSent(piece);
    } else if (received instanceof SizedNode || received instanceof ListNode) {
      unfoldReceived(piece, entry);
    } else if (received instanceof ListNode.Tail tail) {
      items(piece, entry, tail, both);
    } else if (sent instanceof ListNode.Tail tail) {
      unroll(piece, tail, both);
    } else if (sent instanceof LayoutNode.Declared || received instanceof LayoutNode.Declared) {
      declared(piece, entry, both);
    } else if (sent instanceof NumberNode from && received instanceof NumberNode to) {
      cells(piece, from, entry, to, both);
    } else {
      others(piece, entry, both);
    }
  }

  private void cells(Piece piece, NumberNode from, Backlog.Entry entry, NumberNode to, int both) {
    int width = Math.min(from.width - piece.offset, to.width - entry.offset);
    new Transfer(comparison, from, piece.offset, to, entry.offset, width, both).run();
    match(piece, entry, both);
    if (piece.offset + width < from.width) {
      pieces.push(new Piece(from, piece.offset + width, both));
    }
    if (entry.offset + width < to.width) {
      backlog.resume(entry, entry.offset + width, both);
    }
  }

  private void declared(Piece piece, Backlog.Entry entry, int both) {
    LayoutNode sent = piece.node;
    LayoutNode received = entry.node;
    if (sent instanceof LayoutNode.Declared from
        && received instanceof LayoutNode.Declared to
        && matchAsWholes(from, to)) {
      comparison.links.add(from, to, both, true);
      match(piece, entry, both);
    } else if (received instanceof FamilyNode family) {
      if (new Members(comparison).receive(sent, family, both)) {
        match(piece, entry, both);
      } else if (sent instanceof LayoutNode.Group) {
        unfoldSent(piece);
      } else {
        others(piece, entry, both);
      }
    } else if (height(sent) >= height(received)) {
      // The deeper one first: the other may be one of its parts.
      unfoldSent(piece);
    } else {
      unfoldReceived(piece, entry);
    }
  }

  /** A family as a whole would hide which of its members takes a PDU. */
  private boolean matchAsWholes(LayoutNode.Declared from, LayoutNode.Declared to) {
    return !from.isRead
        && !to.isRead
        && (from instanceof FamilyNode || !(to instanceof FamilyNode))
        && comparison.layouts.standsFor(from.type(), to.type());
  }

  private int height(LayoutNode node) {
    return node instanceof LayoutNode.Declared declared
        ? comparison.layouts.height(declared.type())
        : -1;
  }

  private void items(Piece piece, Backlog.Entry entry, ListNode.Tail to, int both) {
    boolean fills = to.list.fills();
    if (piece.node instanceof ListNode.Tail from) {
      int alike = fills ? both : bdd.without(both, from.count().differsFrom(to.count()));
      if (from.isUniform() && to.isUniform() && comparison.facts.allow(alike)) {
        if (fills) {
          fill(to.list, from.count().plus(BitVector.of(bdd, to.from)), alike);
        }
        comparison.align(from.first(), to.first(), alike);
        to.receive(from, alike);
        match(piece, entry, alike);
      } else {
        unroll(piece, from, both);
      }
    } else if (fills && piece.node instanceof LayoutNode.End) {
      comparison.forbid(bdd.and(both, to.list.differsFromNamesake()));
      skipReceived(piece, entry, both);
    } else if (piece.node instanceof LayoutNode.Declared part && part.type().size().min() == 0) {
      unfoldSent(piece);
    } else {
      comparison.forbid(to.from < UNROLLED ? Bdd.FALSE : both);
      if (fills) {
        fill(to.list, BitVector.of(bdd, to.from + 1L), both);
        backlog.unfold(entry, both);
        pieces.push(piece);
      } else {
        unfoldReceived(piece, entry);
      }
    }
  }

  private void fill(ListNode list, BitVector count, int condition) {
    list.fill(count, condition);
    comparison.forbid(bdd.and(condition, list.isRefused()));
  }

  private void unroll(Piece piece, ListNode.Tail tail, int both) {
    comparison.forbid(tail.from < UNROLLED ? Bdd.FALSE : both);
    unfoldSent(piece);
  }

  private void others(Piece piece, Backlog.Entry entry, int both) {
    LayoutNode sent = piece.node;
    LayoutNode received = entry.node;
    if (sent instanceof LayoutNode.End && received instanceof LayoutNode.End) {
      match(piece, entry, both);
    } else if (sent instanceof SizedNode.Start from && received instanceof SizedNode.Start to) {
      forbidOtherLength(to.owner, from.owner.length.value(), both);
      match(piece, entry, both);
    } else if (sent instanceof SizedNode.Start from && from.owner.isFixed()) {
      from.owner.unmark(both);
      leave(piece, both);
    } else if (received instanceof SizedNode.Start to && to.owner.isFixed()) {
      forbidOtherLength(to.owner, BitVector.of(bdd, to.owner.coding.content().size().min()), both);
      to.owner.unmark(both);
      skipReceived(piece, entry, both);
    } else if (sent instanceof RawNode from && received instanceof RawNode to) {
      to.receive(from, both);
      comparison.links.add(from, to, both, true);
      match(piece, entry, both);
    } else if (sent instanceof LayoutNode.End && received instanceof RawNode to) {
      to.receiveNothing(both);
      skipReceived(piece, entry, both);
    } else if (sent instanceof TaggedNode from && received instanceof TaggedNode to) {
      new Members(comparison).receive(from, to, both);
      match(piece, entry, both);
    } else if (sent instanceof UnknownMember
        || (sent instanceof TaggedNode tagged && tagged.elements.isEmpty())) {
      comparison.giveUp(both);
      leave(piece, both);
    } else {
      throw new Suspicion(both, Optional.empty());
    }
  }

  private void forbidOtherLength(SizedNode received, BitVector length, int both) {
    comparison.forbid(bdd.and(both, received.length.value().differsFrom(length)));
  }

  private void match(Piece piece, Backlog.Entry entry, int both) {
    entry.done(both);
    leave(piece, both);
  }

  private void leave(Piece piece, int done) {
    pieces.push(new Piece(piece.node, piece.offset, bdd.without(piece.condition, done)));
  }

  private void skipReceived(Piece piece, Backlog.Entry entry, int both) {
    entry.done(both);
    pieces.push(piece);
  }

  private void unfoldSent(Piece piece) {
    List<LayoutNode> parts = ((LayoutNode.Group) piece.node).parts();
    for (int index = parts.size() - 1; index >= 0; index--) {
      pieces.push(new Piece(parts.get(index), 0, piece.condition));
    }
  }

  private void unfoldReceived(Piece piece, Backlog.Entry entry) {
    backlog.unfold(entry);
    pieces.push(piece);
  }
}
