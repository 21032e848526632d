package dev.tetragen.internal.analysis.diff.layout;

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
final class ChoiceNode extends LayoutNode.Declared {
  private final ChoiceDef choice;
  private final Map<String, LayoutNode> alternatives = new HashMap<>();
  private final List<LayoutNode> parts = new ArrayList<>();

  ChoiceNode(NodeLocation place, ChoiceDef choice) {
    super(place);
    this.choice = choice;
  }

  @Override
  ChoiceDef type() {
    return choice;
  }

  LayoutNode alternative(String name) {
    parts();
    return requireNonNull(alternatives.get(name));
  }

  @Override
  List<LayoutNode> parts() {
    if (parts.isEmpty()) {
      TooHard.unless(choice.alternatives().stream().allMatch(each -> choice.headerOf(each) > 0));
      Map<BigInteger, String> names = new TreeMap<>();
      choice.alternatives().forEach(each -> names.put(each.tags().min(), each.name()));
      NumberNode tag =
          new NumberNode(
              place.child("$tag"),
              NumberNode.Role.TAG,
              choice.tagWidth(),
              choice.tags(),
              Optional.of(names));
      place.side().register(tag);
      for (ChoiceDef.Alternative each : choice.alternatives()) {
        NodeLocation own = place.child(each.name()).when(() -> tag.value().is(each.tags().min()));
        alternatives.put(each.name(), new StructNode(own, each.struct()));
      }
      parts.add(tag);
      names.values().forEach(name -> parts.add(requireNonNull(alternatives.get(name))));
    }
    return parts;
  }
}
