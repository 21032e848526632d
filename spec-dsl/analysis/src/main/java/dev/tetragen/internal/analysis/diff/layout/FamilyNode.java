package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The PDUs of a family, however inner families group them. The sender picks one; the receiver takes
 * the one that the comparison has shown to accept those bits, since no other can match them.
 */
final class FamilyNode extends LayoutNode.Declared {
  private final FamilyDef family;
  private final Map<StructDef, StructNode> members = new HashMap<>();
  private final Map<StructDef, Integer> taken = new HashMap<>();
  private final List<LayoutNode> parts = new ArrayList<>();
  private @Nullable BitVector pick;

  FamilyNode(NodeLocation place, FamilyDef family) {
    super(place);
    this.family = family;
  }

  @Override
  FamilyDef type() {
    return family;
  }

  /** Returns the index of the PDU that is sent; one more than the last for an unknown member. */
  BitVector pick() {
    if (pick == null) {
      pick =
          place.side().facts.unknown(Ranges.between(0, family.pdus().size() - (keeps() ? 0L : 1L)));
    }
    return pick;
  }

  StructNode member(StructDef pdu) {
    return members.computeIfAbsent(
        pdu,
        key -> new StructNode(place.child(pdu.name().simple()).when(() -> isMember(pdu)), pdu));
  }

  private int isMember(StructDef pdu) {
    return place.side().sends()
        ? pick().is(BigInteger.valueOf(family.pdus().indexOf(pdu)))
        : taken.getOrDefault(pdu, Bdd.FALSE);
  }

  StructNode take(StructDef pdu, int condition) {
    taken.merge(pdu, condition, bdd::or);
    return member(pdu);
  }

  @Override
  List<LayoutNode> parts() {
    if (parts.isEmpty()) {
      family.pdus().forEach(pdu -> parts.add(member(pdu)));
      if (keeps()) {
        BigInteger index = BigInteger.valueOf(parts.size());
        parts.add(new UnknownMember(place.when(() -> pick().is(index)), family));
      }
    }
    return parts;
  }

  private boolean keeps() {
    return family.open() && family.dispatch().hasGap();
  }
}
