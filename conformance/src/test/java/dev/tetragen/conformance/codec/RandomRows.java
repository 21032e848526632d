package dev.tetragen.conformance.codec;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
  private final Map<EnumDef, String> enums = new HashMap<>();
  private final List<String> rows = new ArrayList<>();

  RandomRows(RandomSpec spec, Random random) {
    this.spec = spec;
    this.random = random;
  }

  /** Declares up to two parameters, which the rows may read. */
  String parameters() {
    List<String> parameters = new ArrayList<>();
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      String name = spec.name(names);
      int kind = random.nextInt(4);
      if (kind == 0) {
        offer(name, name);
      }
      parameters.add(
          name
              + " : "
              + (kind == 0
                  ? "bool"
                  : kind == 1
                      ? declared(name, EnumDef.class::isInstance)
                      : number(name, 3, false)));
    }
    return "(" + String.join(", ", parameters) + ")";
  }

  /** Returns a writer for an alternative, which sees the same parameters. */
  RandomRows forAlternative() {
    RandomRows rows = new RandomRows(spec, random);
    rows.names.addAll(names);
    rows.numbers.addAll(numbers);
    rows.predicates.addAll(predicates);
    return rows;
  }

  String write(List<String> leading, int count) {
    rows.addAll(leading);
    for (int row = 0; row < count; row++) {
      row();
    }
    int ending = random.nextInt(8);
    if (ending < 3) {
      optionalBlock();
    }
    if (spec.isPlain()) {
      if (ending == 3) {
        rows.add(spec.name(names) + " : " + greedy("") + (random.nextInt(3) == 0 ? when() : ""));
      }
      return "{\n" + String.join("\n", rows) + "\n}";
    }
    if (ending == 2) {
      row();
    }
    if (ending >= 2 && ending <= 4) {
      openEnd();
    }
    if (random.nextInt(4) == 0) {
      rows.add(
          spec.pick(List.of("require ", "advise "))
              + condition(0)
              + " or "
              + condition(1)
              + " else \"note "
              + rows.size()
              + " \\\" é */\"");
    }
    return "{\n" + String.join("\n", rows) + "\n}";
  }

  private void openEnd() {
    int kind = random.nextInt(6);
    String when = random.nextInt(3) == 0 ? when() : "";
    if (kind == 0) {
      rows.add("trailing " + field() + when);
      return;
    }
    if (kind > 1) {
      rows.add(spec.name(names) + " : " + greedy("") + when);
    }
    for (int left = random.nextInt(4); left > 1; left--) {
      rows.add(
          spec.name(names)
              + " : "
              + number("", spec.width(), true)
              + (random.nextBoolean() ? when() : ""));
    }
    if (kind < 3) {
      rows.add("fill " + spec.pick(List.of(2, 8, 32)) + (random.nextBoolean() ? when() : ""));
    }
  }

  private void row() {
    String when = random.nextInt(3) == 0 ? when() : "";
    int width = spec.width();
    switch (spec.among(12, 2)) {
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
      case 12 -> rows.add("align " + spec.pick(List.of(3, 8, 32)) + when);
      case 13 -> rows.add("flagged " + field() + when);
      default -> rows.add(field() + when);
    }
  }

  private String field() {
    String name = spec.name(names);
    return name + " : " + bounded(name, 2);
  }

  private void optionalBlock() {
    String trait = spec.isPlain() ? "" : spec.pick(List.of("", "", "unordered", "unterminated"));
    rows.add(("optional " + trait).strip() + " {");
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
    for (int left = trait.equals("unterminated") ? 0 : random.nextInt(4); left > 0; left--) {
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
    int kind = depth == 0 ? random.nextInt(7) : spec.among(12, 3);
    if (kind < 4) {
      return number(name, kind < 2 ? 1 + random.nextInt(3) : spec.width(), true);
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
    if (kind == 12) {
      return spec.pick(List.of("bits", "bits", "latin1", "utf16")) + "(" + count + ")";
    }
    if (kind > 12) {
      String length = spec.pick(List.of(" octets", " * 8 + 3 bits", " bits"));
      return "within(("
          + count
          + ")"
          + length
          + ") "
          + (random.nextBoolean() ? greedy(name) : declared(name, type -> !type.size().isFixed()));
    }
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
    return switch (spec.among(4, 1)) {
      case 4 -> {
        offer(name, name + " != \"*/é\"");
        yield spec.pick(List.of("latin1", "utf16", "gsm7"));
      }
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

  private String number(String name, int width, boolean mayBeSigned) {
    boolean signed = mayBeSigned && !spec.isPlain() && width > 1 && random.nextInt(5) == 0;
    BigInteger shift = signed ? BigInteger.ONE.shiftLeft(width - 1) : BigInteger.ZERO;
    List<BigInteger> values =
        Stream.generate(() -> spec.number(width).subtract(shift)).limit(3).sorted().toList();
    if (!name.isEmpty()) {
      numbers.add(new Quantity(name, values, width < 4));
    }
    return (signed ? "i" : "u")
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
      return number(name, spec.width(), false);
    }
    NamedType type = spec.pick(types);
    String arguments =
        type.parameters().stream()
            .map(each -> each.name() + ": " + argument(each.type()))
            .collect(Collectors.joining(", ", "(", ")"));
    if (!name.isEmpty()) {
      readable(name, type);
    }
    if (type instanceof EnumDef named && !name.isEmpty()) {
      enums.put(named, name);
    }
    if (type instanceof EnumDef named
        && !named.values().isEmpty()
        && !spec.isPlain()
        && random.nextInt(4) == 0) {
      return spec.reference(type)
          + " in "
          + named.values().get(0).name()
          + ".."
          + spec.pick(named.values()).code();
    }
    return spec.reference(type) + (type.parameters().isEmpty() ? "" : arguments);
  }

  private String argument(Type type) {
    if (type == Type.Primitive.BOOL) {
      return condition(0);
    }
    Ranges values = type.numbers().orElseThrow();
    if (type instanceof EnumDef named) {
      return enums.getOrDefault(named, values.max().toString());
    }
    Ranges.Range part = spec.pick(values.parts());
    return "("
        + count()
        + ") % "
        + part.high().subtract(part.low()).add(BigInteger.ONE)
        + " + "
        + part.low();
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
              + List.of(" == ", " != ", " < ", " >= ").get(spec.among(2, 2))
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
    return switch (spec.among(6, 1)) {
      case 6 -> number + spec.pick(List.of(" * 2", " / 2", " % 3"));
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
        + switch (spec.among(7, 3)) {
          case 7 -> " * -" + spec.pick(numbers).text() + relation + value;
          case 8 ->
              spec.pick(List.of(" / ", " % "))
                  + spec.number(spec.width()).add(BigInteger.ONE)
                  + " % 2 == 1";
          case 9 -> " * " + spec.pick(numbers).text() + " / 7 % 5 < 2";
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
