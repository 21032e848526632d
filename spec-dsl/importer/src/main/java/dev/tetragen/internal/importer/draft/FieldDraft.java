package dev.tetragen.internal.importer.draft;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A row's name and type in a draft, and how its values are written. */
record FieldDraft(String name, String type, int width, Optional<EnumDraft> enumeration) {
  /** Returns `Type = Name`, or the number alone where the type has no name for it. */
  String constant(BigInteger value) {
    return nameOf(value).map(named -> type + " = " + named).orElse("u" + width + " = " + value);
  }

  /** Returns the test that the field has one of these values. */
  String test(Ranges values) {
    Ranges others = Ranges.ofWidth(width).minus(values);
    if (others.isEmpty()) {
      return name + " != none";
    }
    if (enumeration.isEmpty()) {
      return isSingle(values)
          ? name + " == " + values.min()
          : isSingle(others) ? name + " != " + others.min() : name + " in " + SpecText.set(values);
    }
    boolean direct =
        allNamed(enumeration.get(), values)
            && (isSingle(values) || !isSingle(others) || !allNamed(enumeration.get(), others));
    List<String> named =
        (direct ? values : others).values().map(value -> nameOf(value).orElseThrow()).toList();
    if (named.size() == 1) {
      return name + (direct ? " == " : " != ") + named.get(0);
    }
    return (direct ? "" : "not ") + name + " in {" + String.join(", ", named) + "}";
  }

  /** Returns whether a test for these values can be written with an enum's names. */
  static boolean canTest(EnumDraft enumeration, int width, Ranges values) {
    return allNamed(enumeration, values)
        || allNamed(enumeration, Ranges.ofWidth(width).minus(values));
  }

  private Optional<String> nameOf(BigInteger value) {
    return enumeration.flatMap(values -> values.nameOf(value));
  }

  private static boolean allNamed(EnumDraft enumeration, Ranges values) {
    return Ranges.of(enumeration.codes()).containsAll(values);
  }

  private static boolean isSingle(Ranges values) {
    return values.min().equals(values.max());
  }
}
