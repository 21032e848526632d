package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.FamilyDef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Bits that an open family keeps because they match none of its members. */
final class UnknownMember extends LayoutNode {
  /** Its first bits, as far as any family has looked. */
  final List<Integer> bits = new ArrayList<>();

  UnknownMember(NodeLocation place, FamilyDef family) {
    super(place);
    place.side().facts.assume(matchesNoneOf(family.dispatch()));
  }

  int matchesNoneOf(Dispatch node) {
    if (!(node instanceof Dispatch.Test test)) {
      return Bdd.FALSE;
    }
    int end = test.offset() + test.width();
    while (bits.size() < end) {
      bits.add(bdd.unknown(1)[0]);
    }
    BitVector row =
        BitVector.unsigned(
            bdd, IntStream.range(0, test.width()).map(bit -> bits.get(end - 1 - bit)).toArray());
    int none = Bdd.TRUE;
    for (Dispatch.Branch branch : test.branches()) {
      none = bdd.choose(row.isIn(branch.values()), matchesNoneOf(branch.next()), none);
    }
    return none;
  }
}
