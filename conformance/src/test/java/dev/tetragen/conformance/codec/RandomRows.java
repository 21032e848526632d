package dev.tetragen.conformance.codec;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes the rows of one struct. Some of what it writes is not legal; the compiler decides. */
final class RandomRows {
  /** An expression over earlier fields; {@code values} are worth comparing a number with. */
  private record Quantity(String text, List<BigInteger> values, boolean small) {}

  private final RandomSpec spec;
  private final Random random;
  private final Set<String> names = new HashSet<>();
  private final List<Quantity> numbers = new ArrayList<>();
  private final List<String> predicates = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();

  RandomRows(RandomSpec spec, Random random) {
    this.spec = spec;
    this.random = random;
  }

  String write(List<String> leading, int count) {
    rows.addAll(leading);
    for (int row = 0; row < count; row++) {
      row();
    }
    int ending = random.nextInt(8);
    if (ending < 3) {
      optionalBlock();
    } else if (ending == 3) {
      rows.add(spec.name(names) + " : " + greedy("") + (random.nextInt(3) == 0 ? when() : ""));
    }
    return "{\n" + String.join("\n", rows) + "\n}";
  }

  private void row() {
    String when = random.nextInt(3) == 0 ? when() : "";
    int width = spec.width();
    switch (random.nextInt(12)) {
      case 0 ->
          rows.add(
              "spare "
                  + (random.nextBoolean()
                      ? 1 + random.nextInt(130)
                      : width + " = " + spec.number(width))
                  + when);
      case 1 -> {
        String name = spec.name(names);
        BigInteger value = spec.number(width);
        rows.add(name + " : u" + width + " = " + value + when);
        numbers.add(new Quantity(name, List.of(value), false));
      }
      default -> rows.add(field() + when);
    }
  }

  private String field() {
    String name = spec.name(names);
    return name + " : " + bounded(name, 2);
  }

  private void optionalBlock() {
    rows.add("optional {");
    for (int left = random.nextInt(3); left > 0; left--) {
      numbers.removeIf(number -> !number.small());
      predicates.clear();
      int before = numbers.size();
      rows.add("type2 " + field());
      if (random.nextBoolean() && (!predicates.isEmpty() || numbers.size() > before)) {
        String anchor =
            predicates.isEmpty() ? comparison(numbers.get(before)) : spec.pick(predicates);
        String when = " when " + anchor + (random.nextInt(3) == 0 ? " or " + condition(0) : "");
        rows.add((random.nextInt(4) == 0 ? "spare 2" : field()) + when);
      }
    }
    Set<Integer> identifiers = new HashSet<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      int id = random.nextInt(16);
      if (identifiers.add(id)) {
        String carrier = spec.pick(List.of("type3", "repeated type3", "type4"));
        String type =
            carrier.equals("type4") ? item(1) : random.nextBoolean() ? greedy("") : bounded("", 1);
        rows.add(carrier + "(" + id + ") " + spec.name(names) + " : " + type);
      }
    }
    rows.add("}");
  }

  /** {@code name} is how later rows can read the value, or empty if they cannot. */
  private String bounded(String name, int depth) {
    int kind = random.nextInt(depth == 0 ? 7 : 12);
    if (kind < 4) {
      return number(name, kind < 2 ? 1 + random.nextInt(3) : spec.width());
    }
    if (kind == 4) {
      offer(name, name);
      return "bool";
    }
    if (kind < 7) {
      return declared(name, type -> !type.size().greedy());
    }
    if (kind < 9) {
      return "sized("
          + spec.pick(List.of(3, 7, 8, 9, 10, 11, 17, 31, 32))
          + ") "
          + (random.nextBoolean() ? greedy(name) : bounded(name, depth - 1));
    }
    if (kind == 9) {
      return "counted(" + spec.pick(List.of(1, 2, 3, 4, 20, 32)) + ") " + listed(name, depth);
    }
    String count = count();
    return element(name) + "[" + count + "] at most " + (2 + random.nextInt(8));
  }

  private String listed(String name, int depth) {
    offer(name, "size(" + name + ") > 1");
    return item(depth - 1);
  }

  private String item(int depth) {
    return random.nextInt(3) == 0
        ? declared("", type -> type.size().min() > 0 && !type.size().greedy())
        : bounded("", depth);
  }

  private String element(String name) {
    offer(name, "size(" + name + ") == 2");
    if (random.nextBoolean()) {
      return declared("", type -> type.size().min() > 0 && !type.size().greedy());
    }
    int width = spec.width();
    offer(name, spec.number(width) + " in " + name);
    offer(name, name + "[1] == " + spec.number(width));
    return "u" + width;
  }

  private String greedy(String name) {
    return switch (random.nextInt(4)) {
      case 0 -> {
        offer(name, name + " == \"101\"");
        yield "bits";
      }
      case 1 ->
          element(name)
              + "[]"
              + (random.nextBoolean() ? "" : " at most " + (1 + random.nextInt(5)));
      default -> declared(name, type -> type.size().greedy() || type instanceof FamilyDef);
    };
  }

  private String number(String name, int width) {
    List<BigInteger> values = Stream.generate(() -> spec.number(width)).limit(3).sorted().toList();
    if (!name.isEmpty()) {
      numbers.add(new Quantity(name, values, width < 4));
    }
    return "u"
        + width
        + switch (random.nextInt(5)) {
          case 0 -> " in " + values.get(0) + ".." + values.get(2);
          case 1 -> " in {" + values.get(0) + ", " + values.get(1) + ".." + values.get(2) + "}";
          default -> "";
        };
  }

  private String declared(String name, Predicate<NamedType> suits) {
    List<NamedType> types =
        spec.types().stream().filter(suits).filter(type -> type.size().min() < 300).toList();
    if (types.isEmpty()) {
      return number(name, spec.width());
    }
    NamedType type = spec.pick(types);
    if (!name.isEmpty()) {
      readable(name, type);
    }
    return spec.reference(type);
  }

  private void readable(String text, Type type) {
    if (type instanceof Type.Maybe maybe) {
      predicates.add(text + " == none");
      readable(text, maybe.content());
    } else if (type instanceof Type.Int number) {
      numbers.add(
          new Quantity(
              text,
              List.of(number.values().min(), number.values().max()),
              number.values().max().bitLength() < 4));
    } else if (type instanceof EnumDef named && !named.values().isEmpty()) {
      predicates.add(
          text
              + spec.pick(List.of(" == ", " != "))
              + spec.reference(named)
              + "."
              + spec.pick(named.values()).name());
    } else if (type instanceof StructDef struct && !struct.fields().isEmpty()) {
      Field field = spec.pick(struct.fields());
      readable(text + "." + field.name(), field.type());
    } else if (type instanceof UnionDef union) {
      UnionDef.Variant variant = spec.pick(union.variants());
      predicates.add(text + " is " + variant.name());
      readable(text + "." + variant.name(), variant.type());
    }
  }

  private void offer(String name, String predicate) {
    if (!name.isEmpty()) {
      predicates.add(predicate);
    }
  }

  private String count() {
    if (numbers.isEmpty()) {
      return String.valueOf(random.nextInt(3));
    }
    List<Quantity> small = numbers.stream().filter(Quantity::small).toList();
    String number = spec.pick(small.isEmpty() || random.nextInt(4) == 0 ? numbers : small).text();
    return switch (random.nextInt(6)) {
      case 0 -> number + " + 1";
      case 1 -> number + " - " + spec.pick(numbers).text();
      case 2 -> "if " + condition(0) + " then 2 else " + number;
      default -> number;
    };
  }

  private String when() {
    return numbers.isEmpty() && predicates.isEmpty() ? "" : " when " + condition(2);
  }

  private String condition(int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      return random.nextInt(4) == 0
          ? "(not " + condition(depth - 1) + ")"
          : "("
              + condition(depth - 1)
              + spec.pick(List.of(" and ", " or ", " implies "))
              + condition(depth - 1)
              + ")";
    }
    if (numbers.isEmpty() || (!predicates.isEmpty() && random.nextBoolean())) {
      return predicates.isEmpty() ? "true" : spec.pick(predicates);
    }
    return comparison(spec.pick(numbers));
  }

  private String comparison(Quantity number) {
    String relation = spec.pick(List.of(" == ", " != ", " < ", " <= ", " > ", " >= "));
    BigInteger value = spec.pick(number.values());
    return number.text()
        + switch (random.nextInt(7)) {
          case 0 -> relation + spec.pick(numbers).text();
          case 1 -> spec.pick(List.of(" + ", " - ")) + spec.pick(numbers).text() + relation + value;
          case 2 ->
              " in {"
                  + number.values().get(0)
                  + ".."
                  + value
                  + ", "
                  + spec.pick(number.values())
                  + "}";
          default -> relation + value;
        };
  }
}
