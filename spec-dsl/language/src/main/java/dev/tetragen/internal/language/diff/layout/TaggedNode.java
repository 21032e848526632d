package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Trailer;
import java.util.List;
import java.util.Optional;

/** The type 3/4 elements: all that follows a first M-bit of 1. */
final class TaggedNode extends Node {
  final List<Element> elements;

  /** An element that the spec defines. One node stands for every item of a repeated one. */
  static final class Element {
    final Trailer.Tagged definition;
    final Node node;

    /** For the sender: where it is sent more than once. */
    final int twice;

    /** For the receiver this grows as the comparison goes on. */
    int sent;

    private Element(Place place, Trailer.Tagged definition, Terms earlier) {
      boolean sends = place.side().sends();
      this.definition = definition;
      this.sent = sends ? place.logic().unknown(1)[0] : Logic.FALSE;
      this.twice = sends && repeats() ? place.logic().unknown(1)[0] : Logic.FALSE;
      this.node = Node.of(definition.wire(), place.child(name()).when(() -> sent), earlier);
    }

    String name() {
      return definition.field().name();
    }

    boolean repeats() {
      return definition.form() == Trailer.Form.REPEATED;
    }
  }

  TaggedNode(Place place, List<Trailer.Tagged> definitions, Terms earlier) {
    super(place);
    this.elements = definitions.stream().map(each -> new Element(place, each, earlier)).toList();
  }

  Optional<Element> withId(int id) {
    return elements.stream().filter(element -> element.definition.id() == id).findFirst();
  }

  boolean defines(String name) {
    return elements.stream().anyMatch(element -> element.name().equals(name));
  }
}
