package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A list. Its items are taken off the front one by one, only as far as need be. */
final class ListNode extends Node.Group {
  final Wire.Sequence wire;

  /** The count on the wire, if there is one. */
  final Optional<Cell> header;

  private final Terms earlier;
  private final List<Node> items = new ArrayList<>();
  private final Map<Integer, Tail> tails = new HashMap<>();
  private Word filled;
  private int itemsRead;

  /** The items from one index on. */
  static final class Tail extends Node.Group {
    final ListNode list;
    final int from;

    private final Map<Tail, Integer> sources = new LinkedHashMap<>();

    private Tail(ListNode list, int from) {
      super(list.from(from));
      this.list = list;
      this.from = from;
    }

    Node first() {
      return list.item(from);
    }

    Word count() {
      return list.count().minus(Word.of(logic, from));
    }

    /** Returns whether one item can stand for all: no expression tells them apart. */
    boolean isUniform() {
      return from >= list.itemsRead;
    }

    void receive(Tail source, int condition) {
      sources.merge(source, condition, logic::or);
    }

    /** Returns whether a number is among the items, of which only the sender's truth is known. */
    int contains(Word number) {
      if (place.side().sends()) {
        // A word may have any number of sign bits.
        List<Integer> bits = IntStream.range(0, 2 * Long.SIZE).mapToObj(number::bit).toList();
        Word among = place.side().facts.unexplained(List.of(this, bits), Ranges.ofWidth(1));
        return logic.and(present(), among.bit(0));
      }
      int among = Logic.FALSE;
      for (Map.Entry<Tail, Integer> source : sources.entrySet()) {
        among = logic.choose(source.getValue(), source.getKey().contains(number), among);
      }
      return among;
    }

    @Override
    List<Node> parts() {
      return List.of(first(), list.tail(from + 1));
    }
  }

  ListNode(Place place, Wire.Sequence wire, Terms earlier) {
    super(place);
    this.wire = wire;
    this.earlier = earlier;
    this.header =
        wire instanceof Wire.Counted counted
            ? Optional.of(
                new Cell(
                    place.child("$count"),
                    Cell.Role.COUNT,
                    counted.countWidth(),
                    Ranges.between(counted.minItems(), counted.maxItems())))
            : Optional.empty();
    int fitting = Math.min(wire.maxItems(), place.room() / wire.item().size().min());
    this.filled =
        fills() && place.side().sends()
            ? place.side().facts.unknown(Ranges.between(0, fitting))
            : Word.of(logic, 0);
    if (place.side().sends()) {
      place.side().facts.assume(logic.not(logic.and(present(), isRefused())));
    }
    // An item's own count may read earlier fields, which must be marked before they are compared.
    item(0);
  }

  boolean fills() {
    return wire instanceof Wire.Filling;
  }

  Word count() {
    return wire instanceof Wire.Repeated repeated
        ? earlier.value(repeated.count())
        : header.map(Cell::value).orElse(filled);
  }

  /** Tells a receiver that fills what is left how many items it has so far. */
  void fill(Word count, int condition) {
    filled = count.where(condition, filled);
  }

  int isRefused() {
    return logic.not(count().isIn(Ranges.between(0, wire.maxItems())));
  }

  /** Returns where the sender's list of the same name has another number of items. */
  int differsFromNamesake() {
    return place.side().namesake(this).orElse(null) instanceof ListNode sent
        ? logic.and(sent.present(), sent.count().differsFrom(count()))
        : Logic.FALSE;
  }

  Node item(int index) {
    while (items.size() <= index) {
      int next = items.size();
      items.add(Node.of(wire.item(), from(next).child("[" + next + "]"), earlier));
    }
    return items.get(index);
  }

  /** Returns how many items have nodes. */
  int unfolded() {
    return items.size();
  }

  /** Returns an item for an expression. */
  Node read(int index) {
    itemsRead = Math.max(itemsRead, index + 1);
    return item(index);
  }

  Tail tail(int from) {
    return tails.computeIfAbsent(from, key -> new Tail(this, from));
  }

  /** A receiver that fills what is left learns its count only at the end. */
  private Place from(int index) {
    return fills() && !place.side().sends() ? place : place.when(() -> count().isAbove(index));
  }

  @Override
  List<Node> parts() {
    List<Node> parts = new ArrayList<>(header.stream().toList());
    if (!place.side().sends() && !fills()) {
      parts.add(new Check(place, () -> logic.or(isRefused(), differsFromNamesake())));
    }
    parts.add(tail(0));
    return parts;
  }
}
