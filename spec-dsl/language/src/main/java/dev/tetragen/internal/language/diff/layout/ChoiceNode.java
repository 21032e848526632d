package dev.tetragen.internal.language.diff.layout;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.ChoiceDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A tag, then each alternative under the condition that the tag names it. */
final class ChoiceNode extends Node.Declared {
  private final ChoiceDef choice;
  private final Map<String, Node> alternatives = new HashMap<>();
  private final List<Node> parts = new ArrayList<>();

  ChoiceNode(Place place, ChoiceDef choice) {
    super(place);
    this.choice = choice;
  }

  @Override
  ChoiceDef type() {
    return choice;
  }

  Node alternative(String name) {
    parts();
    return requireNonNull(alternatives.get(name));
  }

  @Override
  List<Node> parts() {
    if (parts.isEmpty()) {
      Map<BigInteger, String> names = new TreeMap<>();
      choice.alternatives().forEach(each -> names.put(each.tag(), each.name()));
      Cell tag =
          new Cell(
              place.child("$tag"),
              Cell.Role.TAG,
              choice.tagWidth(),
              choice.tags(),
              Optional.of(names));
      place.side().register(tag);
      for (ChoiceDef.Alternative each : choice.alternatives()) {
        Place own = place.child(each.name()).when(() -> tag.value().is(each.tag()));
        alternatives.put(each.name(), new StructNode(own, each.struct()));
      }
      parts.add(tag);
      names.values().forEach(name -> parts.add(requireNonNull(alternatives.get(name))));
    }
    return parts;
  }
}
