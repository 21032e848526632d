package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.model.Ranges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A list. Its items are taken off the front one by one, only as far as need be. */
final class ListNode extends LayoutNode.Group {
  final Coding.Repeat coding;

  /** The count on the wire, if there is one. */
  final Optional<NumberNode> header;

  private final SymbolicEvaluator earlier;
  private final List<LayoutNode> items = new ArrayList<>();
  private final Map<Integer, Tail> tails = new HashMap<>();
  private BitVector filled;
  private int itemsRead;

  /** The items from one index on. */
  static final class Tail extends LayoutNode.Group {
    final ListNode list;
    final int from;

    private final Map<Tail, Integer> sources = new LinkedHashMap<>();

    private Tail(ListNode list, int from) {
      super(list.from(from));
      this.list = list;
      this.from = from;
    }

    LayoutNode first() {
      return list.item(from);
    }

    BitVector count() {
      return list.count().minus(BitVector.of(bdd, from));
    }

    /** Returns whether one item can stand for all: no expression tells them apart. */
    boolean isUniform() {
      return from >= list.itemsRead;
    }

    void receive(Tail source, int condition) {
      sources.merge(source, condition, bdd::or);
    }

    /** Returns whether a number is among the items, of which only the sender's truth is known. */
    int contains(BitVector number) {
      if (place.side().sends()) {
        // A word may have any number of sign bits.
        List<Integer> bits = IntStream.range(0, 2 * Long.SIZE).mapToObj(number::bit).toList();
        BitVector among = place.side().facts.unexplained(List.of(this, bits), Ranges.ofWidth(1));
        return bdd.and(present(), among.bit(0));
      }
      int among = Bdd.FALSE;
      for (Map.Entry<Tail, Integer> source : sources.entrySet()) {
        among = bdd.choose(source.getValue(), source.getKey().contains(number), among);
      }
      return among;
    }

    @Override
    List<LayoutNode> parts() {
      return List.of(first(), list.tail(from + 1));
    }
  }

  ListNode(NodeLocation place, Coding.Repeat coding, SymbolicEvaluator earlier) {
    super(place);
    this.coding = coding;
    this.earlier = earlier;
    Ranges counts = Ranges.between(coding.minItems(), coding.maxItems());
    this.header =
        coding.header() == 0
            ? Optional.empty()
            : Optional.of(
                new NumberNode(
                    place.child("$count"), NumberNode.Role.COUNT, coding.header(), counts));
    int fitting = Math.min(coding.maxItems(), place.room() / coding.item().size().min());
    this.filled =
        fills() && place.side().sends()
            ? place.side().facts.unknown(Ranges.between(0, fitting))
            : BitVector.of(bdd, 0);
    if (place.side().sends()) {
      place.side().facts.assume(bdd.not(bdd.and(present(), isRefused())));
    }
    // An item's own count may read earlier fields, which must be marked before they are compared.
    item(0);
  }

  boolean fills() {
    return coding.fills();
  }

  BitVector count() {
    return coding
        .count()
        .match(
            prefixed -> header.orElseThrow().value(),
            computed -> earlier.value(computed.value()),
            toTheEnd -> filled);
  }

  /** Tells a receiver that fills what is left how many items it has so far. */
  void fill(BitVector count, int condition) {
    filled = count.where(condition, filled);
  }

  int isRefused() {
    return bdd.not(count().isIn(Ranges.between(0, coding.maxItems())));
  }

  /** Returns where the sender's list of the same name has another number of items. */
  int differsFromNamesake() {
    return place.side().namesake(this).orElse(null) instanceof ListNode sent
        ? bdd.and(sent.present(), sent.count().differsFrom(count()))
        : Bdd.FALSE;
  }

  LayoutNode item(int index) {
    while (items.size() <= index) {
      int next = items.size();
      items.add(LayoutNode.of(coding.item(), from(next).child("[" + next + "]"), earlier));
    }
    return items.get(index);
  }

  /** Returns how many items have nodes. */
  int unfolded() {
    return items.size();
  }

  /** Returns an item for an expression. */
  LayoutNode read(int index) {
    itemsRead = Math.max(itemsRead, index + 1);
    return item(index);
  }

  Tail tail(int from) {
    return tails.computeIfAbsent(from, key -> new Tail(this, from));
  }

  /** A receiver that fills what is left learns its count only at the end. */
  private NodeLocation from(int index) {
    return fills() && !place.side().sends() ? place : place.when(() -> count().isAbove(index));
  }

  @Override
  List<LayoutNode> parts() {
    List<LayoutNode> parts = new ArrayList<>(header.stream().toList());
    if (!place.side().sends() && !fills()) {
      parts.add(new Check(place, () -> bdd.or(isRefused(), differsFromNamesake())));
    }
    parts.add(tail(0));
    return parts;
  }
}
