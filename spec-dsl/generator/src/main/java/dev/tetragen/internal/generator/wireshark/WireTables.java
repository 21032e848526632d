package dev.tetragen.internal.generator.wireshark;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes how one field lies in the bits, as the list of layers that reader.lua goes through. */
record WireTables(FilterNames names, LuaExpressions expressions) {

  /** A field that filters can name; {@code kind} is number, flag, bits or tree. */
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

  /** A value of an enum, which also answers to the filter name of the enum. */
  static String enumLayer(EnumDef type, Ranges allowed, String name, Notes notes) {
    return layer(
        "number",
        number(name, notes, type.width(), allowed, valueNames(type.name())),
        "alias = types[" + Lua.string(type.name()) + "].field");
  }

  static String layer(String kind, String... entries) {
    return Lua.table(Stream.concat(Stream.of(Lua.string(kind)), Stream.of(entries)));
  }

  String of(Wire wire, String name, Notes notes) {
    List<String> layers = new ArrayList<>();
    Wire inner = wire;
    while (inner instanceof Wire.Sized || inner instanceof Wire.Sequence) {
      if (inner instanceof Wire.Sized sized) {
        String length =
            prefix(name, "length", sized.lengthWidth(), Ranges.ofWidth(sized.lengthWidth()));
        layers.add(layer("sized", length, "least = " + sized.minLength()));
        inner = sized.content();
      } else {
        layers.add(sequence((Wire.Sequence) inner, name));
        inner = ((Wire.Sequence) inner).item();
      }
    }
    layers.add(innermost(inner, name, notes));
    return Lua.table(layers.stream());
  }

  private String prefix(String owner, String row, int width, Ranges allowed) {
    return number(names.extra(owner, row), Notes.NONE, width, allowed, "");
  }

  private String sequence(Wire.Sequence list, String name) {
    String each = "each = " + list.item().size().min();
    String most = "most = " + list.maxItems();
    if (list instanceof Wire.Counted counted) {
      Ranges allowed = Ranges.between(counted.minItems(), counted.maxItems());
      return layer("counted", prefix(name, "count", counted.countWidth(), allowed), each);
    }
    return list instanceof Wire.Repeated repeated
        ? layer("repeated", "count = " + expressions.function(repeated.count()), most, each)
        : layer("filling", most);
  }

  private static String innermost(Wire wire, String name, Notes notes) {
    if (wire instanceof Wire.Unsigned number) {
      return layer("number", number(name, notes, number.width(), number.allowed(), ""));
    }
    if (wire instanceof Wire.Declared declared) {
      return declared.type() instanceof EnumDef type
          ? enumLayer(type, type.codes(), name, notes)
          : layer(
              "declared",
              "name = " + Lua.string(declared.type().name()),
              "field = " + field("tree", name, notes));
    }
    return wire instanceof Wire.Flag
        ? layer("flag", "field = " + field("flag", name, notes))
        : layer("rest", "field = " + field("bits", name, notes));
  }
}
