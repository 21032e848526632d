package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import java.util.List;

/** A length, and its content between two marks. */
final class SizedNode extends LayoutNode.Group {
  final Coding.Length coding;
  final NumberNode length;
  final LayoutNode inner;

  /** Where the other layout has a plain number for the length, so that the marks have no match. */
  private int unmarked = Bdd.FALSE;

  /** Takes no bits: the start of the content. */
  static final class Start extends LayoutNode {
    final SizedNode owner;

    private Start(SizedNode owner) {
      super(owner.place);
      this.owner = owner;
    }
  }

  SizedNode(NodeLocation place, Coding.Length coding, SymbolicEvaluator earlier) {
    super(place);
    this.coding = coding;
    Ranges allowed = Ranges.between(coding.min(), coding.max());
    Size size = coding.content().size();
    this.length =
        new NumberNode(
            place.child("$length"),
            NumberNode.Role.LENGTH,
            coding.width(),
            place.side().sends()
                ? allowed.intersect(Ranges.between(size.min(), size.max()))
                : allowed);
    this.inner = LayoutNode.of(coding.content(), place.within(coding.max()), earlier);
  }

  @Override
  LayoutNode content() {
    return inner.content();
  }

  /** Returns whether the length is a constant, and so needs no marks. */
  boolean isFixed() {
    return coding.content().size().isFixed() && !coding.content().size().greedy();
  }

  void unmark(int condition) {
    unmarked = bdd.or(unmarked, condition);
  }

  @Override
  List<LayoutNode> parts() {
    LayoutNode end =
        new End(place) {
          @Override
          int present() {
            return bdd.without(super.present(), unmarked);
          }
        };
    return List.of(length, new Start(this), inner, end);
  }
}
