package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/** A stretch of a layout. Declared types unfold only when the comparison has to look inside. */
abstract class Node {
  final Place place;
  final Logic logic;

  /** Whether a condition or a count reads its value, or a part of it. */
  boolean isRead;

  Node(Place place) {
    this.place = place;
    this.logic = place.logic();
    logic.spend(20, 0);
  }

  /** {@code earlier} reads the fields that a count may use. */
  static Node of(Wire wire, Place place, Terms earlier) {
    Node node;
    if (wire instanceof Wire.Unsigned number) {
      node = new Cell(place, Cell.Role.FIELD, number.width(), number.allowed());
    } else if (wire instanceof Wire.Flag) {
      node = new Cell(place, Cell.Role.FIELD, 1, Ranges.ofWidth(1));
    } else if (wire instanceof Wire.Declared declared) {
      node = of(declared.type(), place);
    } else if (wire instanceof Wire.Sized sized) {
      node = new SizedNode(place, sized, earlier);
    } else if (wire instanceof Wire.Sequence list) {
      node = new ListNode(place, list, earlier);
    } else {
      node = new RawNode(place);
    }
    place.side().register(node);
    return node;
  }

  static Node of(NamedType type, Place place) {
    if (type instanceof EnumDef named) {
      Map<BigInteger, String> names = new TreeMap<>();
      named.values().forEach(entry -> names.put(entry.code(), entry.name()));
      return new Cell(place, Cell.Role.FIELD, named.width(), named.codes(), Optional.of(names));
    }
    if (type instanceof ChoiceDef choice) {
      return new ChoiceNode(place, choice);
    }
    return type instanceof FamilyDef family
        ? new FamilyNode(place, family)
        : new StructNode(place, (StructDef) type);
  }

  final List<String> path() {
    return place.path();
  }

  /** Returns the condition under which it is on the wire. */
  int present() {
    return place.guard().getAsInt();
  }

  /** Returns the node that holds the value: a length is not part of it. */
  Node content() {
    return this;
  }

  /** A node that stands for a row of others. */
  abstract static class Group extends Node {
    Group(Place place) {
      super(place);
    }

    abstract List<Node> parts();
  }

  /** A struct, a choice or a family. */
  abstract static class Declared extends Group {
    Declared(Place place) {
      super(place);
    }

    abstract NamedType type();
  }

  /** Takes no bits: a test that the receiver makes once it has come this far. */
  static final class Check extends Node {
    final IntSupplier fails;

    Check(Place place, IntSupplier fails) {
      super(place);
      this.fails = fails;
    }
  }

  /** Takes no bits: the end of what a length encloses, or of all the bits. */
  static class End extends Node {
    End(Place place) {
      super(place);
    }
  }
}
