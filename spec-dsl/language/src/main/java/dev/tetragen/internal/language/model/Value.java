package dev.tetragen.internal.language.model;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A value in the interpreter. It carries no type: an enum's value is its number. */
public sealed interface Value {

  /** The key under which JSON and paths show what a spec does not define. */
  String UNKNOWN = "$unknown";

  static Value absent() {
    return new Absent();
  }

  static Value of(boolean truth) {
    return new Truth(truth);
  }

  static Value of(long number) {
    return new Num(BigInteger.valueOf(number));
  }

  default BigInteger number() {
    return ((Num) this).value;
  }

  default boolean isTrue() {
    return ((Truth) this).value;
  }

  default boolean isPresent() {
    return !(this instanceof Absent);
  }

  /** Returns the items of a list or set, or the keys of a map. */
  default List<Value> elements() {
    return this instanceof Table table
        ? table.entries.keySet().stream().<Value>map(Num::new).toList()
        : ((Sequence) this).items;
  }

  /** Returns whether it is or holds a member or an element that the spec does not define. */
  default boolean hasUnknownPart() {
    if (this instanceof Struct struct) {
      return !struct.unknown.isEmpty()
          || struct.fields.values().stream().anyMatch(Value::hasUnknownPart);
    }
    if (this instanceof Variant variant) {
      return variant.name.equals(UNKNOWN) || variant.content.hasUnknownPart();
    }
    return this instanceof Table table
        ? table.entries.values().stream().anyMatch(Value::hasUnknownPart)
        : this instanceof Sequence list && list.items.stream().anyMatch(Value::hasUnknownPart);
  }

  record Absent() implements Value {}

  record Num(BigInteger value) implements Value {}

  record Truth(boolean value) implements Value {}

  /** A string of 0 and 1. */
  record Raw(String bits) implements Value {
    /** Returns the lowest {@code width} bits of a number, the most significant first. */
    public static String binary(BigInteger number, int width) {
      StringBuilder bits = new StringBuilder(width);
      for (int bit = width - 1; bit >= 0; bit--) {
        bits.append(number.testBit(bit) ? '1' : '0');
      }
      return bits.toString();
    }
  }

  /** A list, or a set in ascending order. */
  record Sequence(List<Value> items) implements Value {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  record Table(SortedMap<BigInteger, Value> entries) implements Value {
    public Table {
      entries = Collections.unmodifiableSortedMap(new TreeMap<>(entries));
    }
  }

  /** Fields by name, without the absent ones. */
  record Struct(Map<String, Value> fields, List<Unknown> unknown) implements Value {
    public Struct {
      Map<String, Value> present = new HashMap<>(fields);
      present.values().removeIf(value -> !value.isPresent());
      fields = Map.copyOf(present);
      unknown = List.copyOf(unknown);
    }

    public Value get(String field) {
      return fields.getOrDefault(field, absent());
    }
  }

  /** A type 3/4 element that the spec does not define. */
  record Unknown(int id, String bits) {}

  /** A variant of a choice or family. An unknown member is named {@link #UNKNOWN}, and is raw. */
  record Variant(String name, Value content) implements Value {}
}
