package dev.tetragen.internal.analysis.diff.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the receiver has yet to read, in wire order. */
final class Backlog {
  /** A node, from bit {@code offset} on, that is still to be read where {@code waiting} holds. */
  static final class Entry {
    final LayoutNode node;
    final int offset;
    private int waiting;

    private Entry(LayoutNode node, int offset, int waiting) {
      this.node = node;
      this.offset = offset;
      this.waiting = waiting;
    }

    /** Is right only for bits whose earlier entries have all been read. */
    int due() {
      return waiting == Bdd.FALSE ? waiting : node.bdd.and(waiting, node.present());
    }

    void done(int condition) {
      waiting = node.bdd.without(waiting, condition);
    }
  }

  private final LayoutComparison comparison;
  private final List<Entry> entries = new ArrayList<>();

  Backlog(LayoutComparison comparison, List<LayoutNode> nodes, int context) {
    this.comparison = comparison;
    nodes.forEach(node -> entries.add(new Entry(node, 0, context)));
  }

  /** Returns the first entry that is due for some bits that meet {@code condition}. */
  Entry next(int condition) {
    while (entries.size() > 1 && !comparison.facts.allow(comparison.open(entries.get(0).due()))) {
      entries.remove(0);
    }
    for (Entry entry : entries) {
      comparison.bdd.spend(1, 0);
      if (comparison.facts.allow(comparison.bdd.and(condition, entry.due()))) {
        return entry;
      }
    }
    // The last entry is an end, and only the sender's own end takes it.
    throw new Suspicion(condition, Optional.empty());
  }

  /** Puts the parts of an entry in its place. */
  void unfold(Entry entry) {
    int index = entries.indexOf(entry);
    entries.remove(index);
    entries.addAll(index, parts(entry, entry.waiting));
  }

  /** Does the same only where {@code condition} holds. */
  void unfold(Entry entry, int condition) {
    entry.done(condition);
    entries.addAll(entries.indexOf(entry), parts(entry, condition));
  }

  private static List<Entry> parts(Entry entry, int waiting) {
    return ((LayoutNode.Group) entry.node)
        .parts().stream().map(part -> new Entry(part, 0, waiting)).toList();
  }

  /** Leaves the rest of a row to be read, from {@code offset} on. */
  void resume(Entry entry, int offset, int condition) {
    int index = entries.indexOf(entry) + 1;
    for (; entries.get(index).node == entry.node; index++) {
      Entry begun = entries.get(index);
      if (begun.offset == offset) {
        begun.waiting = comparison.bdd.or(begun.waiting, condition);
        return;
      }
    }
    entries.add(index, new Entry(entry.node, offset, condition));
  }
}
