package dev.tetragen.internal.language.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The values that a field, variable or expression can have. {@link Wire} says how they travel. */
public sealed interface Type
    permits Type.Int, Type.Primitive, Type.Maybe, Type.Container, NamedType {

  /** Returns the type without its absence. */
  default Type present() {
    return this instanceof Maybe maybe ? maybe.content : this;
  }

  /** Returns the values of a number, or the codes of an enum. */
  default Optional<Ranges> numbers() {
    return this instanceof Int number
        ? Optional.of(number.values)
        : this instanceof EnumDef named ? Optional.of(named.codes()) : Optional.empty();
  }

  /** Returns this type if it is a declared one, or else those that it holds. */
  default Stream<NamedType> declaredTypes() {
    if (present() instanceof MapOf map) {
      return Stream.concat(map.item.declaredTypes(), map.value.declaredTypes());
    }
    if (present() instanceof Container container) {
      return container.item().declaredTypes();
    }
    return present() instanceof NamedType named ? Stream.of(named) : Stream.empty();
  }

  /** Exact integers. */
  record Int(Ranges values) implements Type {
    @Override
    public String toString() {
      return values.equals(Ranges.ofWidth(values.max().bitLength())) && values.max().signum() > 0
          ? "u" + values.max().bitLength()
          : "a number (" + values + ")";
    }
  }

  /** Types with no parts. */
  enum Primitive implements Type {
    BOOL,
    BITS,
    LATIN1,
    UTF16,
    GSM7;

    /** Returns whether it is text. Its value is then its bits, which {@link Texts} reads. */
    public boolean isText() {
      return this != BOOL && this != BITS;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A value that may be absent. The content is never a {@code Maybe} itself. */
  record Maybe(Type content) implements Type {
    @Override
    public String toString() {
      return content + "?";
    }
  }

  /** A list, set or map, with a bound on its size. */
  sealed interface Container extends Type {
    /** Returns what {@code for} and {@code in} see: the items, or the keys of a map. */
    Type item();

    int capacity();

    Container withCapacity(int capacity);
  }

  record ListOf(Type item, int capacity) implements Container {
    @Override
    public ListOf withCapacity(int capacity) {
      return new ListOf(item, capacity);
    }

    @Override
    public String toString() {
      return item + "[]";
    }
  }

  record SetOf(Type item, int capacity) implements Container {
    @Override
    public SetOf withCapacity(int capacity) {
      return new SetOf(item, capacity);
    }

    @Override
    public String toString() {
      return "set(" + capacity + ") of " + item;
    }
  }

  record MapOf(Type item, Type value, int capacity) implements Container {
    @Override
    public MapOf withCapacity(int capacity) {
      return new MapOf(item, value, capacity);
    }

    @Override
    public String toString() {
      return "map(" + capacity + ") of " + item + " to " + value;
    }
  }
}
