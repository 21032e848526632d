package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * So many bits of a row that is sent, which a row of the receiver reads where {@code both} holds.
 */
record Transfer(
    LayoutComparison comparison,
    NumberNode from,
    int fromOffset,
    NumberNode to,
    int toOffset,
    int width,
    int both) {

  void run() {
    for (int bit = 0; bit < width; bit++) {
      to.receive(toOffset + bit, from.bitAt(fromOffset + bit), both);
    }
    boolean informs = from.role.isShown() && varies();
    comparison.links.add(from, to, both, informs);
    if (to.role == NumberNode.Role.SPARE) {
      boolean rewritten = comparison.layouts.isStrict() && from.role == NumberNode.Role.SPARE;
      forbid(informs || rewritten ? differsFromWritten() : Bdd.FALSE);
      return;
    }
    if (from.role == NumberNode.Role.SPARE && to.role == NumberNode.Role.CONSTANT) {
      comparison.forbidAtLast(both, Optional.of(from));
    }
    if (informs && (isForgotten() || straddles())) {
      forbid(Bdd.TRUE);
    }
    if (toOffset + width == to.width) {
      complete();
    }
  }

  private void forbid(int condition) {
    comparison.forbid(comparison.bdd.and(both, condition));
  }

  private boolean varies() {
    Bdd bdd = comparison.bdd;
    return IntStream.range(fromOffset, fromOffset + width)
        .map(from::bitAt)
        .anyMatch(
            bit ->
                comparison.facts.allow(bdd.and(both, bit))
                    && comparison.facts.allow(bdd.without(both, bit)));
  }

  private int differsFromWritten() {
    Bdd bdd = comparison.bdd;
    int differs = Bdd.FALSE;
    for (int bit = width - 1; bit >= 0; bit--) {
      int sent = from.bitAt(fromOffset + bit);
      boolean one = to.allowed.min().testBit(to.width - 1 - toOffset - bit);
      differs = bdd.or(one ? bdd.not(sent) : sent, differs);
    }
    return differs;
  }

  /** A field may become an O-, P- or M-bit only if it too said whether something follows. */
  private boolean isForgotten() {
    return (to.role == NumberNode.Role.PRESENCE || to.role == NumberNode.Role.MORE)
        && from.role == NumberNode.Role.FIELD
        && !from.isRead;
  }

  /** Fields may be split or joined. If each holds a part of the other, a boundary has moved. */
  private boolean straddles() {
    return to.role.isShown() && width < from.width && width < to.width;
  }

  private void complete() {
    Bdd bdd = comparison.bdd;
    boolean endTogether = fromOffset + width == from.width;
    boolean whole = width == from.width && width == to.width;
    if (endTogether && fromOffset == 0 && from.names.isPresent() && to.names.isPresent()) {
      setAsideNewNames(whole);
      forbid(Meanings.differ(from, to));
    }
    if (!whole || !to.allowed.containsAll(from.allowed)) {
      forbid(bdd.not(to.value().isIn(to.allowed)));
    }
    if (to.role.isShown()
        && to.place.side().namesake(to).orElse(null) instanceof NumberNode namesake
        && !(whole && namesake == from)) {
      forbid(bdd.and(namesake.present(), Meanings.differ(namesake, to)));
    }
  }

  /** A number that an open enum only kept, and that now has a name, is no witness. */
  private void setAsideNewNames(boolean whole) {
    Bdd bdd = comparison.bdd;
    Ranges kept = from.allowed.minus(from.named());
    Ranges given = Meanings.newlyNamed(from, to);
    if (kept.isEmpty() || given.isEmpty()) {
      return;
    }
    // A fact about the row alone ties it to no other.
    boolean alone = whole && both == from.present() && !from.named().isEmpty();
    int uses =
        alone
            ? from.value().isIn(kept.intersect(given))
            : bdd.and(both, bdd.and(from.value().isIn(kept), to.value().isIn(given)));
    comparison.facts.assume(bdd.not(uses));
  }
}
