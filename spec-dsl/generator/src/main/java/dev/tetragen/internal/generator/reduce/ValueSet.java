package dev.tetragen.internal.generator.reduce;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The values that something can have in one system, and possibly more. */
sealed interface ValueSet {
  /** More values than these are described by their parts. */
  int MOST_LISTED = 16;

  static ValueSet none() {
    return new Few(Set.of());
  }

  /** Returns the shape of any number, truth or string of bits. */
  static ValueSet any() {
    return new Many(false, Map.of(), 0, 0);
  }

  static ValueSet of(Value value) {
    return new Few(Set.of(value));
  }

  static ValueSet of(Type type, Collection<Value> values) {
    Few few = new Few(Set.copyOf(values));
    return few.values.size() <= MOST_LISTED ? few : byParts(type, few, none());
  }

  static ValueSet truths(boolean canHold, boolean canFail) {
    return (canHold ? of(Value.of(true)) : none())
        .or(Type.Primitive.BOOL, canFail ? of(Value.of(false)) : none());
  }

  boolean mayBeAbsent();

  ValueSet present();

  ValueSet part(String name);

  /** Returns the fewest items of a container. */
  int shortest();

  int longest();

  default boolean isNone() {
    return this instanceof Few few && few.values.isEmpty();
  }

  default Optional<Value> only() {
    return this instanceof Few few && few.values.size() == 1
        ? Optional.of(few.values.iterator().next())
        : Optional.empty();
  }

  default boolean mayBe(Value value) {
    return !(this instanceof Few few) || few.values.contains(value);
  }

  default boolean mayBe(boolean truth) {
    return mayBe(Value.of(truth));
  }

  default ValueSet or(Type type, ValueSet other) {
    if (isNone() || other.isNone() || equals(other)) {
      return isNone() ? other : this;
    }
    if (this instanceof Few own && other instanceof Few more) {
      Set<Value> all = new HashSet<>(own.values);
      return all.addAll(more.values) ? of(type, all) : this;
    }
    return byParts(type, this, other);
  }

  private static ValueSet byParts(Type type, ValueSet left, ValueSet right) {
    Map<String, ValueSet> parts = new HashMap<>();
    ValueParts.typesOf(type)
        .forEach((name, inner) -> parts.put(name, left.part(name).or(inner, right.part(name))));
    parts.values().removeIf(ValueSet::isNone);
    boolean sized = type.present() instanceof Type.Container;
    return new Many(
        left.mayBeAbsent() || right.mayBeAbsent(),
        parts,
        sized ? Math.min(left.shortest(), right.shortest()) : 0,
        sized ? Math.max(left.longest(), right.longest()) : 0);
  }

  /** These values and no others. */
  record Few(Set<Value> values) implements ValueSet {
    @Override
    public boolean mayBeAbsent() {
      return values.contains(Value.absent());
    }

    @Override
    public ValueSet present() {
      return mayBeAbsent()
          ? new Few(values.stream().filter(Value::isPresent).collect(toSet()))
          : this;
    }

    @Override
    public ValueSet part(String name) {
      Set<Value> parts = new HashSet<>();
      values.forEach(value -> parts.addAll(ValueParts.of(value, name)));
      return new Few(parts);
    }

    @Override
    public int shortest() {
      return sizes().min().orElse(Integer.MAX_VALUE);
    }

    @Override
    public int longest() {
      return sizes().max().orElse(0);
    }

    private IntStream sizes() {
      return values.stream().filter(Value::isPresent).mapToInt(value -> value.elements().size());
    }
  }

  /** Every value whose parts have these shapes. */
  record Many(boolean mayBeAbsent, Map<String, ValueSet> parts, int shortest, int longest)
      implements ValueSet {
    @Override
    public ValueSet present() {
      return new Many(false, parts, shortest, longest);
    }

    @Override
    public ValueSet part(String name) {
      return parts.getOrDefault(name, none());
    }
  }
}
