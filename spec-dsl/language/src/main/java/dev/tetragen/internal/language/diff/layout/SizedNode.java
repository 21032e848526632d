package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Wire;
import java.util.List;

/** A length, and its content between two marks. */
final class SizedNode extends Node.Group {
  final Wire.Sized wire;
  final Cell length;
  final Node inner;

  /** Where the other layout has a plain number for the length, so that the marks have no match. */
  private int unmarked = Logic.FALSE;

  /** Takes no bits: the start of the content. */
  static final class Start extends Node {
    final SizedNode owner;

    private Start(SizedNode owner) {
      super(owner.place);
      this.owner = owner;
    }
  }

  SizedNode(Place place, Wire.Sized wire, Terms earlier) {
    super(place);
    this.wire = wire;
    Ranges allowed = Ranges.between(wire.minLength(), wire.maxLength());
    Size size = wire.content().size();
    this.length =
        new Cell(
            place.child("$length"),
            Cell.Role.LENGTH,
            wire.lengthWidth(),
            place.side().sends()
                ? allowed.intersect(Ranges.between(size.min(), size.max()))
                : allowed);
    this.inner = Node.of(wire.content(), place.within(wire.maxLength()), earlier);
  }

  @Override
  Node content() {
    return inner.content();
  }

  /** Returns whether the length is a constant, and so needs no marks. */
  boolean isFixed() {
    return wire.content().size().isFixed() && !wire.content().size().greedy();
  }

  void unmark(int condition) {
    unmarked = logic.or(unmarked, condition);
  }

  @Override
  List<Node> parts() {
    Node end =
        new End(place) {
          @Override
          int present() {
            return logic.without(super.present(), unmarked);
          }
        };
    return List.of(length, new Start(this), inner, end);
  }
}
