package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * So many bits of a row that is sent, which a row of the receiver reads where {@code both} holds.
 */
record Transfer(
    Comparison comparison, Cell from, int fromOffset, Cell to, int toOffset, int width, int both) {

  void run() {
    for (int bit = 0; bit < width; bit++) {
      to.receive(toOffset + bit, from.bitAt(fromOffset + bit), both);
    }
    boolean informs = from.role.isShown() && varies();
    comparison.links.add(from, to, both, informs);
    if (to.role == Cell.Role.SPARE) {
      boolean rewritten = comparison.layouts.isStrict() && from.role == Cell.Role.SPARE;
      forbid(informs || rewritten ? differsFromWritten() : Logic.FALSE);
      return;
    }
    if (from.role == Cell.Role.SPARE && to.role == Cell.Role.CONSTANT) {
      comparison.forbidAtLast(both, Optional.of(from));
    }
    if (informs && (isForgotten() || straddles())) {
      forbid(Logic.TRUE);
    }
    if (toOffset + width == to.width) {
      complete();
    }
  }

  private void forbid(int condition) {
    comparison.forbid(comparison.logic.and(both, condition));
  }

  private boolean varies() {
    Logic logic = comparison.logic;
    return IntStream.range(fromOffset, fromOffset + width)
        .map(from::bitAt)
        .anyMatch(
            bit ->
                comparison.facts.allow(logic.and(both, bit))
                    && comparison.facts.allow(logic.without(both, bit)));
  }

  private int differsFromWritten() {
    Logic logic = comparison.logic;
    int differs = Logic.FALSE;
    for (int bit = width - 1; bit >= 0; bit--) {
      int sent = from.bitAt(fromOffset + bit);
      boolean one = to.allowed.min().testBit(to.width - 1 - toOffset - bit);
      differs = logic.or(one ? logic.not(sent) : sent, differs);
    }
    return differs;
  }

  /** A field may become an O-, P- or M-bit only if it too said whether something follows. */
  private boolean isForgotten() {
    return (to.role == Cell.Role.PRESENCE || to.role == Cell.Role.MORE)
        && from.role == Cell.Role.FIELD
        && !from.isRead;
  }

  /** Fields may be split or joined. If each holds a part of the other, a boundary has moved. */
  private boolean straddles() {
    return to.role.isShown() && width < from.width && width < to.width;
  }

  private void complete() {
    Logic logic = comparison.logic;
    boolean endTogether = fromOffset + width == from.width;
    boolean whole = width == from.width && width == to.width;
    if (endTogether && fromOffset == 0 && from.names.isPresent() && to.names.isPresent()) {
      setAsideNewNames(whole);
      forbid(Meanings.differ(from, to));
    }
    if (!whole || !to.allowed.containsAll(from.allowed)) {
      forbid(logic.not(to.value().isIn(to.allowed)));
    }
    if (to.role.isShown()
        && to.place.side().namesake(to).orElse(null) instanceof Cell namesake
        && !(whole && namesake == from)) {
      forbid(logic.and(namesake.present(), Meanings.differ(namesake, to)));
    }
  }

  /** A number that an open enum only kept, and that now has a name, is no witness. */
  private void setAsideNewNames(boolean whole) {
    Logic logic = comparison.logic;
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
            : logic.and(both, logic.and(from.value().isIn(kept), to.value().isIn(given)));
    comparison.facts.assume(logic.not(uses));
  }
}
