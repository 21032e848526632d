package dev.tetragen.internal.generator.wireshark;

import static dev.tetragen.internal.generator.wireshark.WireTables.field;
import static dev.tetragen.internal.generator.wireshark.WireTables.layer;
import static dev.tetragen.internal.generator.wireshark.WireTables.number;
import static dev.tetragen.internal.generator.wireshark.WireTables.valueNames;

import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes each type as a table for reader.lua. Tables name each other, so none nests deeply. */
final class TypeTables {

  private final FilterNames names;
  private final WireTables wires;

  TypeTables(FilterNames names, LuaExpressions expressions) {
    this.names = names;
    this.wires = new WireTables(names, expressions);
  }

  /** Returns the statements that define a type. The enums that it uses must come before them. */
  String define(NamedType type) {
    return namesOfValues(type) + "types[" + Lua.string(type.name()) + "] = " + table(type) + "\n";
  }

  private static String namesOfValues(NamedType type) {
    Stream<String> entries;
    if (type instanceof EnumDef enumeration) {
      entries = enumeration.values().stream().map(each -> named(each.code(), each.name()));
    } else if (type instanceof ChoiceDef choice) {
      entries = choice.alternatives().stream().map(each -> named(each.tag(), each.name()));
    } else if (type instanceof StructDef struct && struct.keepsUnknown()) {
      entries = struct.tagged().stream().map(each -> named(each.id(), each.field().name()));
    } else {
      return "";
    }
    return valueNames(type.name()) + " = " + Lua.block(entries) + "\n";
  }

  private static String named(Number code, String name) {
    return Lua.keyed(code, Lua.string(name));
  }

  private String table(NamedType type) {
    String own = names.of(type);
    String name = "name = " + Lua.string(type.name().simple());
    if (type instanceof EnumDef values) {
      String row =
          number(own, type.notes(), values.width(), values.codes(), valueNames(type.name()));
      return Lua.block(Lua.string("enum"), name, row);
    }
    String head = name + ", field = " + field("tree", own, type.notes());
    if (type instanceof ChoiceDef choice) {
      return choice(choice, head);
    }
    return type instanceof FamilyDef family ? family(family, head) : struct((StructDef) type, head);
  }

  private String choice(ChoiceDef choice, String head) {
    String name = names.extra(names.of(choice), "tag");
    String tag =
        number(name, Notes.NONE, choice.tagWidth(), choice.tags(), valueNames(choice.name()));
    Stream<String> alternatives =
        choice.alternatives().stream()
            .map(each -> Lua.keyed(each.name(), "types[" + Lua.string(each.struct().name()) + "]"));
    return Lua.block(
        Lua.string("choice"),
        head,
        "tag = " + Lua.table(tag),
        "alternatives = " + Lua.block(alternatives));
  }

  private String family(FamilyDef family, String head) {
    List<String> steps = new ArrayList<>();
    step(family.dispatch(), steps);
    return Lua.block(
        Lua.string("family"),
        head,
        family.open() ? "unknown = " + extra("bits", names.of(family), "unknown") : "",
        "steps = " + Lua.block(steps.stream()));
  }

  /** Adds a node after those that it leads to, and returns its number. The last is the root. */
  private static int step(Dispatch node, List<String> steps) {
    if (node instanceof Dispatch.Test test) {
      List<String> branches = new ArrayList<>();
      for (Dispatch.Branch branch : test.branches()) {
        branches.add(
            Lua.table(
                "values = " + Lua.ranges(branch.values()), "step = " + step(branch.next(), steps)));
      }
      steps.add(
          Lua.table(
              "path = " + Lua.string(test.path()),
              "offset = " + test.offset(),
              "width = " + test.width(),
              "matched = " + Lua.ranges(test.matched()),
              "branches = " + Lua.block(branches.stream())));
    } else {
      UnionDef.Variant member = ((Dispatch.Member) node).variant();
      steps.add(
          Lua.table(
              "member = " + Lua.string(member.name()),
              "name = " + Lua.string(member.type().name())));
    }
    return steps.size();
  }

  private String extra(String kind, String owner, String row) {
    return field(kind, names.extra(owner, row), Notes.NONE);
  }

  private String struct(StructDef struct, String head) {
    return Lua.block(
        Lua.string("struct"),
        head,
        rows(struct, struct.rows()),
        struct.trailer().map(part -> "optional = " + optional(struct, part)).orElse(""));
  }

  private String optional(StructDef struct, Trailer part) {
    String own = names.of(struct);
    List<String> entries = new ArrayList<>();
    entries.add("o = " + extra("flag", own, "o"));
    entries.add(rows(struct, part.rows()));
    entries.add(
        "lists = " + Lua.table(struct.taggedLists().stream().map(Field::name).map(Lua::string)));
    if (part.hasMoreBits()) {
      Ranges any = Ranges.ofWidth(Trailer.ID_WIDTH);
      String id =
          number(
              names.extra(own, "id"), Notes.NONE, Trailer.ID_WIDTH, any, valueNames(struct.name()));
      String unknown = wires.of(Trailer.UNKNOWN, names.extra(own, "unknown"), Notes.NONE);
      entries.add("m = " + extra("flag", own, "m"));
      entries.add("id = " + Lua.table(id));
      entries.add(
          "tagged = " + Lua.block(part.tagged().stream().map(each -> tagged(struct, each))));
      entries.add("unknown = " + element(Value.UNKNOWN, true, unknown));
    }
    return Lua.block(entries.stream());
  }

  private String tagged(StructDef struct, Trailer.Tagged element) {
    Field field = element.field();
    String wire = wires.of(element.wire(), names.of(struct, field), field.notes());
    return "["
        + element.id()
        + "] = "
        + element(field.name(), element.form() == Trailer.Form.REPEATED, wire);
  }

  private static String element(String name, boolean repeated, String wire) {
    return Lua.table(
        "name = " + Lua.string(name), repeated ? "repeated = true" : "", "wire = " + wire);
  }

  private String rows(StructDef struct, List<Row> rows) {
    return "rows = " + Lua.block(rows.stream().map(row -> row(struct, row)));
  }

  private String row(StructDef struct, Row row) {
    String when =
        row.condition().map(test -> "when = " + wires.expressions().function(test)).orElse("");
    if (row instanceof Row.Data data) {
      String own = names.of(struct, data.field());
      return Lua.table(
          "name = " + Lua.string(data.field().name()),
          when,
          data.flagged() ? "p = " + extra("flag", own, "p") : "",
          "wire = " + wires.of(data.wire(), own, data.field().notes()));
    }
    if (row instanceof Row.Constant constant) {
      return dropped(constant.field().name(), when, constant(struct, constant));
    }
    Row.Spare spare = (Row.Spare) row;
    String own = names.extra(names.of(struct), "spare");
    Ranges any = Ranges.ofWidth(spare.width());
    return dropped(
        "$spare", when, layer("number", number(own, spare.notes(), spare.width(), any, "")));
  }

  private String constant(StructDef struct, Row.Constant row) {
    Field field = row.field();
    String own = names.of(struct, field);
    Ranges only = Ranges.only(row.value());
    return field.type() instanceof EnumDef type
        ? WireTables.enumLayer(type, only, own, field.notes())
        : layer("number", number(own, field.notes(), row.width(), only, ""));
  }

  /** A row that is read, but is no part of the value. */
  private static String dropped(String name, String when, String layer) {
    return Lua.table(
        "name = " + Lua.string(name), when, "dropped = true", "wire = " + Lua.table(layer));
  }
}
