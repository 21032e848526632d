package dev.tetragen.internal.generator.wireshark;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes how one field lies in the bits, as the list of layers that reader.lua goes through. */
record LuaCodings(FilterNames names, LuaExpressions expressions) {

  /** A field that filters can name; {@code kind} is number, signed, flag, bits, text or tree. */
  static String field(String kind, String name, Notes notes, String... more) {
    String about = String.join(" ", notes.documentation()).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    List<String> arguments = new ArrayList<>();
    arguments.add(Lua.string(name));
    arguments.add(about.isEmpty() ? "nil" : Lua.string(about));
    arguments.addAll(List.of(more));
    return kind + "_field(" + String.join(", ", arguments) + ")";
  }

  /** The entries of a row that holds a number; {@code valueNames} is a Lua table, or empty. */
  static String number(String name, Notes notes, int width, Ranges allowed, String valueNames) {
    String bits = String.valueOf(width);
    List<String> entries = new ArrayList<>(List.of("width = " + bits));
    if (!allowed.equals(Ranges.ofWidth(width))) {
      entries.add("allowed = " + Lua.ranges(allowed));
    }
    if (valueNames.isEmpty()) {
      entries.add("field = " + field("number", name, notes, bits));
    } else {
      entries.add("names = " + valueNames);
      entries.add("field = " + field("number", name, notes, bits, valueNames));
    }
    return String.join(", ", entries);
  }

  static String valueNames(Object typeName) {
    return "value_names[" + Lua.string(typeName) + "]";
  }

  /** A value of an enum also answers to the filter name of the enum. */
  static String numberLayer(Type type, int width, Ranges allowed, String name, Notes notes) {
    return type instanceof EnumDef named
        ? layer(
            "number",
            number(name, notes, width, allowed, valueNames(named.name())),
            "alias = types[" + Lua.string(named.name()) + "].field")
        : layer("number", number(name, notes, width, allowed, ""));
  }

  static String layer(String kind, String... entries) {
    return Lua.table(Stream.concat(Stream.of(Lua.string(kind)), Stream.of(entries)));
  }

  String of(Coding coding, String name, Notes notes) {
    return Lua.table(coding.layers().stream().map(each -> outermost(each, name, notes)));
  }

  private String outermost(Coding coding, String name, Notes notes) {
    return coding.match(
        number ->
            number.type() == Type.Primitive.BOOL
                ? layer("flag", "field = " + field("flag", name, notes))
                : number.isSigned()
                    ? signed(number, name, notes)
                    : numberLayer(number.type(), number.width(), number.allowed(), name, notes),
        raw ->
            raw.type() == Type.Primitive.BITS
                ? layer("rest", "field = " + field("bits", name, notes))
                : layer(
                    "text",
                    "coding = " + Lua.string(raw.type()),
                    "field = " + field("text", name, notes)),
        nested ->
            layer(
                "declared",
                "name = " + Lua.string(nested.declared().name()),
                "field = " + field("tree", name, notes),
                arguments(nested)),
        length ->
            layer(
                "sized",
                prefix(name, "length", length.width(), Ranges.ofWidth(length.width())),
                "least = " + length.min()),
        bounded ->
            bounded
                .extent()
                .match(
                    given ->
                        layer(
                            "given",
                            "bits = " + expressions.function(given.bits()),
                            "most = " + given.max()),
                    leaving ->
                        layer(
                            "leaving",
                            "bits = " + expressions.function(leaving.bits()),
                            "filled = " + expressions.function(leaving.filled()))),
        repeat -> sequence(repeat, name));
  }

  private static String signed(Coding.Numeral number, String name, Notes notes) {
    String width = String.valueOf(number.width());
    return layer(
        "signed",
        "width = " + width,
        "allowed = " + Lua.ranges(number.allowed()),
        "field = " + field("signed", name, notes, width));
  }

  private String arguments(Coding.Nested nested) {
    List<Field> parameters = nested.declared().parameters();
    return parameters.isEmpty()
        ? ""
        : "arguments = "
            + Lua.table(
                IntStream.range(0, parameters.size())
                    .mapToObj(
                        index ->
                            Lua.keyed(
                                parameters.get(index).name(),
                                expressions.function(nested.arguments().get(index)))));
  }

  private String prefix(String owner, String row, int width, Ranges allowed) {
    return number(names.extra(owner, row), Notes.NONE, width, allowed, "");
  }

  private String sequence(Coding.Repeat list, String name) {
    String each = "each = " + list.item().size().min();
    String most = "most = " + list.maxItems();
    Ranges allowed = Ranges.between(list.minItems(), list.maxItems());
    return list.count()
        .match(
            prefixed -> layer("counted", prefix(name, "count", prefixed.width(), allowed), each),
            computed ->
                layer("repeated", "count = " + expressions.function(computed.value()), most, each),
            toTheEnd -> layer("filling", most));
  }
}
