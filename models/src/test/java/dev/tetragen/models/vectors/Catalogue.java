package dev.tetragen.models.vectors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects vectors, and numbers those of one PDU so that each has a name of its own. */
final class Catalogue {
  private final List<Vector> vectors = new ArrayList<>();
  private final List<Refusal> refusals = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** Adds a PDU or an element, decoded by its own type. */
  void add(String type, Piece value) {
    vectors.add(new Vector(numbered(type), type, value.bits(), value.json()));
  }

  /** Adds a PDU, decoded through its family. */
  void add(String family, String pdu, Piece value) {
    Piece member = value.as(pdu);
    vectors.add(new Vector(numbered(family + " " + pdu), family, member.bits(), member.json()));
  }

  /** Adds bits that are sound as far as {@code good} goes, and whose next row is at fault. */
  void refuse(String type, String fault, Rows good, String rest) {
    refusals.add(new Refusal(type + ", " + fault, type, good.bits() + rest, good.bits().length()));
  }

  List<Vector> vectors() {
    return List.copyOf(vectors);
  }

  List<Refusal> refusals() {
    return List.copyOf(refusals);
  }

  private String numbered(String name) {
    return name + " " + uses.merge(name, 1, Integer::sum);
  }
}
