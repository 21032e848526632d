package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Dispatch;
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
final class FamilyNode extends Node.Declared {
  private final FamilyDef family;
  private final Map<StructDef, StructNode> members = new HashMap<>();
  private final Map<StructDef, Integer> taken = new HashMap<>();
  private final List<Node> parts = new ArrayList<>();
  private @Nullable Word pick;

  FamilyNode(Place place, FamilyDef family) {
    super(place);
    this.family = family;
  }

  @Override
  FamilyDef type() {
    return family;
  }

  /** Returns the index of the PDU that is sent; one more than the last for an unknown member. */
  Word pick() {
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
        : taken.getOrDefault(pdu, Logic.FALSE);
  }

  StructNode take(StructDef pdu, int condition) {
    taken.merge(pdu, condition, logic::or);
    return member(pdu);
  }

  @Override
  List<Node> parts() {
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
    return family.open() && hasGap(family.dispatch());
  }

  private static boolean hasGap(Dispatch node) {
    return node instanceof Dispatch.Test test
        && (!test.matched().equals(Ranges.ofWidth(test.width()))
            || test.branches().stream().anyMatch(branch -> hasGap(branch.next())));
  }
}
