package dev.tetragen.internal.generator.docs;

import static dev.tetragen.internal.generator.docs.StackingTable.cell;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.ArrayList;
import java.util.List;

/** The tables and bit layouts of each kind of type. */
record TypeSections(Site site, Page page) {

  List<Tag> of(NamedType type) {
    if (type instanceof EnumDef enumeration) {
      return values(enumeration);
    }
    if (type instanceof ChoiceDef choice) {
      return alternatives(choice);
    }
    if (type instanceof FamilyDef family) {
      return members(family);
    }
    StructDef struct = (StructDef) type;
    return struct.kind() == StructDef.Kind.SIGNAL ? parameters(struct) : rows(struct);
  }

  private List<Tag> rows(StructDef struct) {
    ElementTable table = new ElementTable(site, page);
    table.addParameters(struct);
    table.add(struct, struct.name().simple());
    StructLayout layout = Lowering.of(struct);
    List<Tag> parts = new ArrayList<>(table.shown());
    parts.addAll(BitDiagram.of(layout, site.sizes()));
    if (layout.tagged().isPresent()) {
      parts.add(
          Html.hint(
              "Unknown type 3 and 4 elements are kept."
                  + (layout.tagged().get().ordered() ? "" : " All are accepted in any order.")));
    }
    return parts;
  }

  private List<Tag> alternatives(ChoiceDef choice) {
    ElementTable table = new ElementTable(site, page);
    table.addParameters(choice);
    table.addTag(choice);
    List<Tag> layouts = new ArrayList<>();
    for (ChoiceDef.Alternative alternative : choice.alternatives()) {
      table.addAlternative(choice, alternative);
      layouts.add(
          Html.row(
              Tag.of("span", alternative.name()),
              BitDiagram.of(Lowering.of(choice, alternative), site.sizes())));
    }
    List<Tag> parts = new ArrayList<>(table.shown());
    parts.add(Html.rows(layouts).styled("layouts"));
    return parts;
  }

  private List<Tag> values(EnumDef enumeration) {
    StackingTable table = new StackingTable("values", "Name", "Value", "Decimal", "Remark");
    for (EnumDef.Entry entry : enumeration.values()) {
      String anchor = enumeration.name().simple() + "." + entry.name();
      table.row(
          anchor,
          cell(entry.name()),
          cell(Lengths.binary(entry.code(), enumeration.width())),
          cell(entry.code()),
          cell(page.notes(entry.notes(), anchor, anchor)));
    }
    Ranges named = enumeration.namedCodes();
    Ranges others = Ranges.ofWidth(enumeration.width()).minus(named);
    if (!others.isEmpty()) {
      String fate = enumeration.open() ? "Kept as a number." : "Refused.";
      table.row("", cell(Tag.of("i", "any other")), cell(""), cell(others), cell(fate));
    }
    return table.shown();
  }

  private List<Tag> members(FamilyDef family) {
    StackingTable table = new StackingTable("members", "Member", "Length", "Recognized by");
    for (UnionDef.Variant member : family.variants()) {
      String keys =
          family.signatures().stream()
              .filter(signature -> signature.pdu().equals(member.type()))
              .flatMap(signature -> signature.keys().stream())
              .map(TypeSections::key)
              .collect(joining(", "));
      table.row(
          "",
          cell(site.link(member.type())),
          cell(Lengths.of(site.sizes().of(member.type()))),
          member.type() instanceof FamilyDef ? cell("its own members") : cell(keys));
    }
    List<Tag> parts = new ArrayList<>(table.shown());
    parts.add(
        Html.hint(
            "A PDU that matches no member is "
                + (family.open() ? "kept as raw bits." : "refused.")));
    return parts;
  }

  private static String key(FamilyDef.Discriminator key) {
    boolean single = key.allowed().min().equals(key.allowed().max());
    return key.path() + (single ? " = " + key.allowed() : " in {" + key.allowed() + "}");
  }

  private List<Tag> parameters(StructDef signal) {
    StackingTable table = new StackingTable("parameters", "Parameter", "C/O/M", "Value", "Remark");
    for (Field field : signal.fields()) {
      String anchor = signal.name().simple() + "." + field.name();
      table.row(
          anchor,
          cell(field.name()),
          cell(field.type() instanceof Type.Maybe || field.hasDefault() ? "O" : "M"),
          cell(site.type(field.type().present())).add(Site.defaultOf(field.defaultValue())),
          cell(page.notes(field.notes(), anchor, anchor)));
    }
    return table.shown();
  }
}
