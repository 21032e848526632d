package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.StructDef;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Pairs up what a receiver finds by looking ahead: PDUs of a family, and type 3/4 elements. */
final class Members {
  private final LayoutComparison comparison;
  private final Bdd bdd;

  Members(LayoutComparison comparison) {
    this.comparison = comparison;
    this.bdd = comparison.bdd;
  }

  /** Returns false if {@code sent} is nothing that a family holds. */
  boolean receive(LayoutNode sent, FamilyNode family, int both) {
    if (sent instanceof UnknownMember unknown) {
      if (!family.type().open()) {
        int refused = bdd.and(both, unknown.matchesNoneOf(family.type().dispatch()));
        comparison.forbidAtLast(refused, Optional.empty());
      }
      return true;
    }
    if (!(sent instanceof StructNode pdu) || pdu.type().kind() != StructDef.Kind.PDU) {
      return false;
    }
    StructDef heir =
        heir(pdu.type(), family.type()).orElseThrow(() -> new Suspicion(both, Optional.empty()));
    StructNode member = family.take(heir, both);
    comparison.links.add(pdu, member, both, true);
    comparison.align(pdu, member, both);
    return true;
  }

  /** Returns the PDU of the same name, or else one that reads the same bits. */
  private Optional<StructDef> heir(StructDef pdu, FamilyDef family) {
    List<StructDef> all = family.pdus();
    if (all.contains(pdu)) {
      return Optional.of(all.get(all.indexOf(pdu)));
    }
    List<StructDef> namesakes =
        all.stream().filter(each -> each.name().simple().equals(pdu.name().simple())).toList();
    return Stream.concat(namesakes.stream(), all.stream())
        .filter(each -> comparison.layouts.readsTheSame(pdu, each))
        .findFirst()
        .or(() -> namesakes.stream().findFirst());
  }

  void receive(TaggedNode sent, TaggedNode received, int both) {
    if (received.layout.ordered() && !sent.layout.ordered()) {
      comparison.forbid(both);
    }
    for (TaggedNode.Element from : sent.elements) {
      int there = bdd.and(both, from.sent);
      TaggedNode.Element to = received.withId(from.id).orElse(null);
      if (to == null
          || (!from.name().equals(to.name())
              && (received.defines(from.name()) || sent.defines(to.name())))) {
        comparison.forbid(there);
        continue;
      }
      comparison.forbid(to.repeats() ? Bdd.FALSE : bdd.and(there, from.twice));
      to.sent = bdd.or(to.sent, there);
      comparison.align(from.node, to.node, there);
    }
  }
}
