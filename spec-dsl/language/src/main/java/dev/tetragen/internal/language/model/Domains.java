package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the values of small types, for {@code any} and for the answers of an {@code ask}. */
public final class Domains {
  private Domains() {}

  /**
   * Returns every combination that the parts of {@code type} allow, unless there are more than
   * {@link Limits#CHOICES}. Combinations that break a condition between fields are among them.
   */
  public static Optional<List<Value>> combinations(Type type) {
    if (type == Type.Primitive.BOOL) {
      return Optional.of(List.of(Value.of(false), Value.of(true)));
    }
    if (type instanceof Type.Int number) {
      return numbers(number.values());
    }
    if (type instanceof EnumDef enumeration) {
      return numbers(enumeration.codes());
    }
    if (type instanceof Type.Maybe maybe) {
      return combinations(maybe.content())
          .flatMap(values -> few(Stream.concat(Stream.of(Value.absent()), values.stream())));
    }
    if (type instanceof StructDef struct) {
      return structs(struct);
    }
    return type instanceof UnionDef union ? variants(union) : Optional.empty();
  }

  private static Optional<List<Value>> numbers(Ranges ranges) {
    return ranges.count().compareTo(BigInteger.valueOf(Limits.CHOICES)) > 0
        ? Optional.empty()
        : few(ranges.values().map(Value.Num::new));
  }

  private static Optional<List<Value>> structs(StructDef struct) {
    Map<String, List<Value>> choices = new LinkedHashMap<>();
    for (Field field : struct.fields()) {
      Optional<List<Value>> values = combinations(field.type());
      if (values.isEmpty()) {
        return Optional.empty();
      }
      choices.put(field.name(), values.get());
    }
    return product(choices);
  }

  /** Returns a struct for each way to pick one value for every field, unless they are too many. */
  public static Optional<List<Value>> product(Map<String, List<Value>> choices) {
    List<Map<String, Value>> picks = List.of(Map.of());
    for (Map.Entry<String, List<Value>> field : choices.entrySet()) {
      if ((long) picks.size() * field.getValue().size() > Limits.CHOICES) {
        return Optional.empty();
      }
      List<Map<String, Value>> longer = new ArrayList<>();
      for (Map<String, Value> pick : picks) {
        for (Value value : field.getValue()) {
          Map<String, Value> next = new HashMap<>(pick);
          next.put(field.getKey(), value);
          longer.add(next);
        }
      }
      picks = longer;
    }
    return few(picks.stream().map(pick -> new Value.Struct(pick, List.of())));
  }

  private static Optional<List<Value>> variants(UnionDef union) {
    List<Value> all = new ArrayList<>();
    for (UnionDef.Variant variant : union.variants()) {
      Optional<List<Value>> values = combinations(variant.type());
      if (values.isEmpty()) {
        return Optional.empty();
      }
      values.get().forEach(value -> all.add(new Value.Variant(variant.name(), value)));
    }
    return few(all.stream());
  }

  private static Optional<List<Value>> few(Stream<Value> values) {
    return Optional.of(values.toList()).filter(list -> list.size() <= Limits.CHOICES);
  }
}
