package dev.tetragen.internal.analysis.diff.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** All the bits that are left. Only its equality with a literal is ever asked for. */
final class RawNode extends LayoutNode {
  /** For the sender: the condition under which it equals each literal that was asked for. */
  final Map<String, Integer> literals = new TreeMap<>();

  private final Map<RawNode, Integer> sources = new LinkedHashMap<>();
  private int empty = Bdd.FALSE;

  RawNode(NodeLocation place) {
    super(place);
  }

  void receive(RawNode source, int condition) {
    sources.merge(source, condition, bdd::or);
  }

  void receiveNothing(int condition) {
    empty = bdd.or(empty, condition);
  }

  int is(String literal) {
    if (place.side().sends()) {
      return literals.computeIfAbsent(literal, key -> bdd.unknown(1)[0]);
    }
    int equal = literal.isEmpty() ? empty : Bdd.FALSE;
    for (Map.Entry<RawNode, Integer> source : sources.entrySet()) {
      equal = bdd.choose(source.getValue(), source.getKey().is(literal), equal);
    }
    return equal;
  }
}
