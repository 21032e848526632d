package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;

/** One thing that some value of a declared type should show, wherever that type is used. */
public sealed interface Goal {
  /** What a goal is about. */
  enum Kind {
    /** Any value of a struct, an alternative of a choice, or a member of a family. */
    VARIANT,
    /** One side of a {@code when}, or of an {@code if} in a count. */
    CONDITION,
    /** An optional element that is there, or is not. */
    OPTION,
    /** A member or an element that the spec does not define. */
    UNKNOWN,
    /** The end of a range, a list or a length; an enum's value; a part of a condition. */
    BOUNDARY
  }

  NamedType owner();

  Kind kind();

  /** Returns it in words. */
  String text();

  /** Takes a value of the {@link #owner()}. */
  boolean isMetBy(Value value);

  /** A struct has a value at all. */
  record Occurs(StructDef owner) implements Goal {
    @Override
    public Kind kind() {
      return Kind.VARIANT;
    }

    @Override
    public String text() {
      return owner.name().toString();
    }

    @Override
    public boolean isMetBy(Value value) {
      return true;
    }
  }

  /** A union's value is that variant. */
  record Chosen(UnionDef owner, String variant) implements Goal {
    @Override
    public Kind kind() {
      return variant.equals(Value.UNKNOWN) ? Kind.UNKNOWN : Kind.VARIANT;
    }

    @Override
    public String text() {
      return owner.name() + " is " + variant;
    }

    @Override
    public boolean isMetBy(Value value) {
      return ((Value.Variant) value).name().equals(variant);
    }
  }

  /** An enum's value has that code. */
  record Coded(EnumDef owner, BigInteger code) implements Goal {
    @Override
    public Kind kind() {
      return Kind.BOUNDARY;
    }

    @Override
    public String text() {
      return owner.name() + " is " + ValueText.of(owner, new Value.Num(code));
    }

    @Override
    public boolean isMetBy(Value value) {
      return value.number().equals(code);
    }
  }

  /** The fields of a struct make {@code condition} true. */
  record Holds(StructDef owner, Kind kind, Expr condition) implements Goal {
    @Override
    public String text() {
      return owner.name() + " where " + ExprText.of(condition);
    }

    @Override
    public boolean isMetBy(Value value) {
      return Evaluator.overFields(((Value.Struct) value).fields()).holds(condition);
    }
  }

  /** An optional element is on the wire, or is not. */
  record Sent(StructDef owner, String field, boolean sent) implements Goal {
    @Override
    public Kind kind() {
      return Kind.OPTION;
    }

    @Override
    public String text() {
      return owner.name() + (sent ? " with " : " without ") + field;
    }

    @Override
    public boolean isMetBy(Value value) {
      return Lowering.of(owner).read(field).isSent(((Value.Struct) value).get(field)) == sent;
    }
  }

  /** A struct has no optional element at all: O = 0. */
  record Bare(StructDef owner) implements Goal {
    @Override
    public Kind kind() {
      return Kind.OPTION;
    }

    @Override
    public String text() {
      return owner.name() + " with no optional element";
    }

    @Override
    public boolean isMetBy(Value value) {
      Value.Struct struct = (Value.Struct) value;
      return struct.unknown().isEmpty()
          && Lowering.of(owner).reads().stream()
              .filter(read -> read.isOptional())
              .noneMatch(read -> read.isSent(struct.get(read.name())));
    }
  }

  /** A struct keeps a type 3/4 element with that identifier, which it does not define. */
  record Keeps(StructDef owner, int id) implements Goal {
    @Override
    public Kind kind() {
      return Kind.UNKNOWN;
    }

    @Override
    public String text() {
      return owner.name() + " with the unknown element " + id;
    }

    @Override
    public boolean isMetBy(Value value) {
      return ((Value.Struct) value).unknown().stream().anyMatch(each -> each.id() == id);
    }
  }

  /** A field is on the wire, and shows a trait. */
  record Shows(StructDef owner, String field, Trait trait) implements Goal {
    @Override
    public Kind kind() {
      return Kind.BOUNDARY;
    }

    @Override
    public String text() {
      return owner.name() + "." + field + " " + trait.text();
    }

    @Override
    public boolean isMetBy(Value value) {
      Value.Struct struct = (Value.Struct) value;
      return Lowering.of(owner).read(field).isSent(struct.get(field))
          && trait.isShownBy(struct.get(field), Evaluator.overFields(struct.fields()));
    }
  }
}
