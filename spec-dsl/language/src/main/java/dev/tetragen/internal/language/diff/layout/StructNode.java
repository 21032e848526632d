package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A PDU, an element or an alternative. */
final class StructNode extends Node.Declared {
  private final StructDef struct;
  private final Map<String, Node> fields = new HashMap<>();
  private @Nullable List<Node> parts;

  StructNode(Place place, StructDef struct) {
    super(place);
    this.struct = struct;
  }

  @Override
  StructDef type() {
    return struct;
  }

  /** Returns nothing for a repeated type 3 element, whose items have no nodes of their own. */
  Optional<Node> field(String name) {
    parts();
    return Optional.ofNullable(fields.get(name));
  }

  @Override
  List<Node> parts() {
    if (parts == null) {
      parts = unfold();
    }
    return parts;
  }

  private List<Node> unfold() {
    List<Node> nodes = new ArrayList<>();
    Terms earlier = new Terms(place, fields);
    struct.rows().forEach(row -> add(row, place, earlier, nodes));
    if (struct.trailer().isPresent()) {
      Cell any = Cell.flag(place.child("$o"), Cell.Role.PRESENCE);
      nodes.add(any);
      Place behind = place.when(any::isSet);
      struct.trailer().get().rows().forEach(row -> add(row, behind, earlier, nodes));
      if (struct.keepsUnknown()) {
        Cell.Role role = struct.tagged().isEmpty() ? Cell.Role.MORE : Cell.Role.PRESENCE;
        Cell more = Cell.flag(behind.child("$m"), role);
        TaggedNode tagged = new TaggedNode(behind.when(more::isSet), struct.tagged(), earlier);
        nodes.addAll(List.of(more, tagged));
        tagged.elements.stream()
            .filter(element -> !element.repeats())
            .forEach(element -> fields.put(element.name(), element.node));
      }
    }
    return nodes;
  }

  private void add(Row row, Place outer, Terms earlier, List<Node> nodes) {
    Place at = row.condition().map(test -> outer.when(() -> earlier.holds(test))).orElse(outer);
    if (row instanceof Row.Constant constant) {
      Ranges value = Ranges.only(constant.value());
      nodes.add(new Cell(at.child("$constant"), Cell.Role.CONSTANT, constant.width(), value));
    } else if (row instanceof Row.Spare spare) {
      nodes.add(
          new Cell(at.child("$spare"), Cell.Role.SPARE, spare.width(), Ranges.only(spare.value())));
    } else {
      Row.Data data = (Row.Data) row;
      Place own = at.child(data.field().name());
      if (data.flagged()) {
        Cell sent = Cell.flag(own.child("$p"), Cell.Role.PRESENCE);
        nodes.add(sent);
        own = own.when(sent::isSet);
      }
      Node field = Node.of(data.wire(), own, earlier);
      fields.put(data.field().name(), field);
      nodes.add(field);
      if (row.condition().isPresent() && !place.side().sends()) {
        nodes.add(new Check(outer, () -> isLost(field)));
      }
    }
  }

  /** A field of no bits can go missing with no other sign. */
  private int isLost(Node field) {
    return place
        .side()
        .namesake(field)
        .map(sent -> logic.without(sent.present(), field.present()))
        .orElse(Logic.FALSE);
  }
}
