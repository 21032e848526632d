package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Segment;
import java.util.List;
import java.util.Optional;

/** The type 3/4 elements: all that follows a first M-bit of 1. */
final class TaggedNode extends LayoutNode {
  final Segment.Tagged layout;
  final List<Element> elements;

  /** An element that the spec defines. One node stands for every item of a repeated one. */
  static final class Element {
    final int id;
    private final Segment.Read definition;
    final LayoutNode node;

    /** For the sender: where it is sent more than once. */
    final int twice;

    /** For the receiver this grows as the comparison goes on. */
    int sent;

    private Element(
        NodeLocation place, int id, Segment.Read definition, SymbolicEvaluator earlier) {
      boolean sends = place.side().sends();
      this.id = id;
      this.definition = definition;
      this.sent = sends ? place.bdd().unknown(1)[0] : Bdd.FALSE;
      this.twice = sends && repeats() ? place.bdd().unknown(1)[0] : Bdd.FALSE;
      this.node = LayoutNode.of(definition.coding(), place.child(name()).when(() -> sent), earlier);
    }

    String name() {
      return definition.name();
    }

    boolean repeats() {
      return definition.occurs() == Segment.Occurs.PER_ITEM;
    }
  }

  TaggedNode(NodeLocation place, Segment.Tagged layout, SymbolicEvaluator earlier) {
    super(place);
    this.layout = layout;
    this.elements =
        layout.byId().entrySet().stream()
            .map(each -> new Element(place, each.getKey(), each.getValue(), earlier))
            .toList();
  }

  Optional<Element> withId(int id) {
    return elements.stream().filter(element -> element.id == id).findFirst();
  }

  boolean defines(String name) {
    return elements.stream().anyMatch(element -> element.name().equals(name));
  }
}
