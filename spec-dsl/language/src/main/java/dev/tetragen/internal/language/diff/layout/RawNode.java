package dev.tetragen.internal.language.diff.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** All the bits that are left. Only its equality with a literal is ever asked for. */
final class RawNode extends Node {
  /** For the sender: the condition under which it equals each literal that was asked for. */
  final Map<String, Integer> literals = new TreeMap<>();

  private final Map<RawNode, Integer> sources = new LinkedHashMap<>();
  private int empty = Logic.FALSE;

  RawNode(Place place) {
    super(place);
  }

  void receive(RawNode source, int condition) {
    sources.merge(source, condition, logic::or);
  }

  void receiveNothing(int condition) {
    empty = logic.or(empty, condition);
  }

  int is(String literal) {
    if (place.side().sends()) {
      return literals.computeIfAbsent(literal, key -> logic.unknown(1)[0]);
    }
    int equal = literal.isEmpty() ? empty : Logic.FALSE;
    for (Map.Entry<RawNode, Integer> source : sources.entrySet()) {
      equal = logic.choose(source.getValue(), source.getKey().is(literal), equal);
    }
    return equal;
  }
}
