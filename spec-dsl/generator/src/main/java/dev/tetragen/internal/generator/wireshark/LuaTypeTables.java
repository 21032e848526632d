package dev.tetragen.internal.generator.wireshark;

import static dev.tetragen.internal.generator.wireshark.LuaCodings.field;
import static dev.tetragen.internal.generator.wireshark.LuaCodings.layer;
import static dev.tetragen.internal.generator.wireshark.LuaCodings.number;
import static dev.tetragen.internal.generator.wireshark.LuaCodings.valueNames;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes each type as a table for reader.lua. Tables name each other, so none nests deeply. */
final class LuaTypeTables {

  private final FilterNames names;
  private final LuaCodings wires;

  LuaTypeTables(FilterNames names, LuaExpressions expressions) {
    this.names = names;
    this.wires = new LuaCodings(names, expressions);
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
      entries =
          choice.alternatives().stream()
              .filter(each -> choice.headerOf(each) > 0)
              .map(each -> named(each.tags().min(), each.name()));
    } else if (type instanceof StructDef struct && Lowering.of(struct).tagged().isPresent()) {
      entries =
          Lowering.of(struct).tagged().orElseThrow().byId().entrySet().stream()
              .map(each -> named(each.getKey(), each.getValue().name()));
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
    if (!type.parameters().isEmpty()) {
      head +=
          ", parameters = "
              + Lua.table(type.parameters().stream().map(each -> Lua.string(each.name())));
    }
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
            .map(
                each ->
                    Lua.table(
                        "values = " + Lua.ranges(each.tags()),
                        "name = " + Lua.string(each.name()),
                        "struct = types[" + Lua.string(each.struct().name()) + "]",
                        choice.headerOf(each) > 0 ? "after_tag = true" : ""));
    return Lua.block(
        Lua.string("choice"),
        head,
        choice.tagWidth() == 0 ? "" : "tag = " + Lua.table(tag),
        "matched = " + Lua.ranges(choice.tags()),
        "branches = " + Lua.block(alternatives));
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
    StructLayout layout = Lowering.of(struct);
    Stream<String> lists =
        layout.reads().stream().filter(Segment.Read::isListed).map(read -> Lua.string(read.name()));
    return Lua.block(
        Lua.string("struct"),
        head,
        "lists = " + Lua.table(lists),
        body(struct, layout.segments()),
        rules(struct));
  }

  private String rules(StructDef struct) {
    Stream<String> rules =
        struct.rules().stream()
            .map(
                rule ->
                    Lua.table(
                        "holds = " + wires.expressions().function(rule.condition()),
                        "message = " + Lua.string(rule.message()),
                        rule.required() ? "" : "field = advice_field"));
    return struct.rules().isEmpty() ? "" : "rules = " + Lua.block(rules);
  }

  private String body(StructDef struct, List<Segment> segments) {
    return "body = " + Lua.block(segments.stream().map(each -> segment(struct, each)));
  }

  private String segment(StructDef struct, Segment segment) {
    return segment.match(
        read -> read(struct, read),
        constant -> constant(struct, constant),
        condition ->
            layer(
                "condition",
                "holds = " + wires.expressions().function(condition.test()),
                body(struct, List.of(condition.body()))),
        bit -> presenceBit(struct, bit),
        tagged -> tagged(struct, tagged),
        padding ->
            padding.fills()
                ? layer(
                    "fill",
                    "unit = " + padding.unit(),
                    "field = " + extra("bits", names.of(struct), "fill"))
                : layer(
                    "align",
                    "unit = " + padding.unit(),
                    "field = "
                        + field(
                            "number",
                            names.extra(names.of(struct), "spare"),
                            Notes.NONE,
                            String.valueOf(padding.unit()))));
  }

  private String read(StructDef struct, Segment.Read read) {
    String wire = wires.of(read.coding(), names.of(struct, read.field()), read.field().notes());
    return row("read", read.name(), read.occurs() == Segment.Occurs.PER_ITEM, wire);
  }

  private String constant(StructDef struct, Segment.Constant constant) {
    Field field = constant.field();
    String own =
        constant.checked() ? names.of(struct, field) : names.extra(names.of(struct), "spare");
    String layer =
        LuaCodings.numberLayer(
            field.type(), constant.width(), constant.allowed(), own, field.notes());
    return row("constant", field.name(), false, Lua.table(layer));
  }

  private String presenceBit(StructDef struct, Segment.PresenceBit bit) {
    if (!bit.written()) {
      return layer("trailing", body(struct, bit.body()));
    }
    String owner = bit.owner().map(read -> names.of(struct, read.field())).orElse(names.of(struct));
    return layer(
        "presence",
        "name = " + Lua.string(bit.path()),
        "field = " + extra("flag", owner, bit.letter()),
        bit.owner().isEmpty()
            ? "set_by = "
                + Lua.table(
                    bit.setBy().stream()
                        .map(
                            read ->
                                Lua.table(
                                    Lua.string(read.name()), String.valueOf(read.isListed()))))
            : "",
        body(struct, bit.body()));
  }

  private String tagged(StructDef struct, Segment.Tagged tagged) {
    String own = names.of(struct);
    Ranges any = Ranges.ofWidth(tagged.idWidth());
    String id =
        number(
            names.extra(own, "id"), Notes.NONE, tagged.idWidth(), any, valueNames(struct.name()));
    String unknown = wires.of(tagged.unknown(), names.extra(own, "unknown"), Notes.NONE);
    Stream<String> known =
        tagged.byId().entrySet().stream()
            .map(each -> "[" + each.getKey() + "] = " + read(struct, each.getValue()));
    return Lua.block(
        Lua.string("tagged"),
        "m = " + extra("flag", own, "m"),
        "id = " + Lua.table(id),
        tagged.ordered() ? "" : "unordered = true",
        "known = " + Lua.block(known),
        "unknown = " + row("read", Value.UNKNOWN, true, unknown));
  }

  private static String row(String kind, String name, boolean repeated, String wire) {
    return layer(
        kind, "name = " + Lua.string(name), repeated ? "repeated = true" : "", "wire = " + wire);
  }
}
