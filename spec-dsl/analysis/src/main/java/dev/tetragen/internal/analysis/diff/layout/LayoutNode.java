package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/** A stretch of a layout. Declared types unfold only when the comparison has to look inside. */
abstract class LayoutNode {
  final NodeLocation place;
  final Bdd bdd;

  /** Whether a condition or a count reads its value, or a part of it. */
  boolean isRead;

  LayoutNode(NodeLocation place) {
    this.place = place;
    this.bdd = place.bdd();
    bdd.spend(20, 0);
  }

  /** {@code earlier} reads the fields that a count may use. */
  static LayoutNode of(Coding coding, NodeLocation place, SymbolicEvaluator earlier) {
    LayoutNode node =
        coding.match(
            number -> {
              TooHard.unless(!number.isSigned());
              return new NumberNode(
                  place,
                  NumberNode.Role.FIELD,
                  number.width(),
                  number.allowed(),
                  namesOf(number.type()));
            },
            raw -> {
              TooHard.unless(raw.type() == Type.Primitive.BITS);
              return new RawNode(place);
            },
            nested -> {
              TooHard.unless(nested.arguments().isEmpty());
              return of(nested.declared(), place);
            },
            length -> new SizedNode(place, length, earlier),
            bounded -> {
              throw new TooHard();
            },
            repeat -> new ListNode(place, repeat, earlier));
    place.side().register(node);
    return node;
  }

  static LayoutNode of(NamedType type, NodeLocation place) {
    if (type instanceof EnumDef named) {
      return new NumberNode(
          place, NumberNode.Role.FIELD, named.width(), named.codes(), namesOf(named));
    }
    if (type instanceof ChoiceDef choice) {
      return new ChoiceNode(place, choice);
    }
    return type instanceof FamilyDef family
        ? new FamilyNode(place, family)
        : new StructNode(place, (StructDef) type);
  }

  private static Optional<Map<BigInteger, String>> namesOf(Type type) {
    if (!(type instanceof EnumDef named)) {
      return Optional.empty();
    }
    Map<BigInteger, String> names = new TreeMap<>();
    named.values().forEach(entry -> names.put(entry.code(), entry.name()));
    return Optional.of(names);
  }

  final List<String> path() {
    return place.path();
  }

  /** Returns the condition under which it is on the wire. */
  int present() {
    return place.guard().getAsInt();
  }

  /** Returns the node that holds the value: a length is not part of it. */
  LayoutNode content() {
    return this;
  }

  /** A node that stands for a row of others. */
  abstract static class Group extends LayoutNode {
    Group(NodeLocation place) {
      super(place);
    }

    abstract List<LayoutNode> parts();
  }

  /** A struct, a choice or a family. */
  abstract static class Declared extends Group {
    Declared(NodeLocation place) {
      super(place);
    }

    abstract NamedType type();
  }

  /** Takes no bits: a test that the receiver makes once it has come this far. */
  static final class Check extends LayoutNode {
    final IntSupplier fails;

    Check(NodeLocation place, IntSupplier fails) {
      super(place);
      this.fails = fails;
    }
  }

  /** Takes no bits: the end of what a length encloses, or of all the bits. */
  static class End extends LayoutNode {
    End(NodeLocation place) {
      super(place);
    }
  }
}
