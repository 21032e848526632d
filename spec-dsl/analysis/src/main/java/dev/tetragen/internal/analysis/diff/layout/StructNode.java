package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A PDU, an element or an alternative. */
final class StructNode extends LayoutNode.Declared {
  private final StructDef struct;
  private final Map<String, LayoutNode> fields = new HashMap<>();
  private @Nullable List<LayoutNode> parts;

  StructNode(NodeLocation place, StructDef struct) {
    super(place);
    this.struct = struct;
  }

  @Override
  StructDef type() {
    return struct;
  }

  /** Returns nothing for a repeated type 3 element, whose items have no nodes of their own. */
  Optional<LayoutNode> field(String name) {
    parts();
    return Optional.ofNullable(fields.get(name));
  }

  @Override
  List<LayoutNode> parts() {
    if (parts == null) {
      parts = unfold();
    }
    return parts;
  }

  private List<LayoutNode> unfold() {
    TooHard.unless(struct.parameters().isEmpty() && struct.requirements().isEmpty());
    List<LayoutNode> nodes = new ArrayList<>();
    SymbolicEvaluator earlier = new SymbolicEvaluator(place, fields);
    Lowering.of(struct).segments().forEach(segment -> add(segment, place, earlier, nodes));
    return nodes;
  }

  private void add(
      Segment segment, NodeLocation at, SymbolicEvaluator earlier, List<LayoutNode> nodes) {
    segment.visit(
        read -> {
          LayoutNode field = LayoutNode.of(read.coding(), at.child(read.name()), earlier);
          fields.put(read.name(), field);
          nodes.add(field);
        },
        constant -> {
          NumberNode.Role role =
              constant.checked() ? NumberNode.Role.CONSTANT : NumberNode.Role.SPARE;
          NodeLocation own = at.child(constant.checked() ? "$constant" : "$spare");
          nodes.add(new NumberNode(own, role, constant.width(), Ranges.only(constant.value())));
        },
        condition -> {
          add(condition.body(), at.when(() -> earlier.holds(condition.test())), earlier, nodes);
          if (condition.body() instanceof Segment.Read && !place.side().sends()) {
            LayoutNode field = nodes.get(nodes.size() - 1);
            nodes.add(new Check(at, () -> isLost(field)));
          }
        },
        bit -> {
          TooHard.unless(bit.written());
          NodeLocation owner = bit.owner().map(read -> at.child(read.name())).orElse(at);
          NumberNode flag =
              NumberNode.flag(owner.child("$" + bit.letter()), NumberNode.Role.PRESENCE);
          nodes.add(flag);
          NodeLocation behind = at.when(flag::isSet);
          bit.body().forEach(each -> add(each, behind, earlier, nodes));
        },
        tagged -> {
          NumberNode more =
              NumberNode.flag(
                  at.child("$m"),
                  tagged.byId().isEmpty() ? NumberNode.Role.MORE : NumberNode.Role.PRESENCE);
          TaggedNode node = new TaggedNode(at.when(more::isSet), tagged, earlier);
          nodes.addAll(List.of(more, node));
          node.elements.stream()
              .filter(element -> !element.repeats())
              .forEach(element -> fields.put(element.name(), element.node));
        },
        padding -> {
          throw new TooHard();
        });
  }

  /** A field of no bits can go missing with no other sign. */
  private int isLost(LayoutNode field) {
    return place
        .side()
        .namesake(field)
        .map(sent -> bdd.without(sent.present(), field.present()))
        .orElse(Bdd.FALSE);
  }
}
