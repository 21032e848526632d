package dev.tetragen.internal.generator.docs;

import static dev.tetragen.internal.generator.docs.StackingTable.cell;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The rows of a PDU, an element or a choice, in the columns of the standards' own tables. */
final class ElementTable {

  /** The columns Type and C/O/M, and the remark that says when a row is there. */
  private record Presence(String type, String need, List<Tag> remarks) {}

  private final Site site;
  private final Page page;
  private final StackingTable table =
      new StackingTable(
          "elements", "Information element", "Length", "Type", "C/O/M", "Value", "Remark");

  ElementTable(Site site, Page page) {
    this.site = site;
    this.page = page;
  }

  List<Tag> shown() {
    return table.shown();
  }

  /** Parameters take no bits: the row that holds the type gives them. */
  void addParameters(NamedType type) {
    Presence given = new Presence("", "", List.of(Tag.of("p", "A parameter.")));
    type.parameters()
        .forEach(
            each -> field(each, type.name().simple(), Size.NOTHING, given, site.type(each.type())));
  }

  void addTag(ChoiceDef choice) {
    if (choice.tagWidth() == 0) {
      return;
    }
    Presence always = new Presence("1", "M", List.of(Tag.of("p", "Says which rows follow.")));
    row(
        "",
        Tag.of("i", "tag"),
        Size.exactly(choice.tagWidth()),
        always,
        Tag.of("span", choice.tags().toString()),
        List.of());
  }

  void addAlternative(ChoiceDef choice, ChoiceDef.Alternative alternative) {
    String anchor = choice.name().simple() + "." + alternative.name();
    List<Tag> heading = new ArrayList<>();
    heading.add(
        Tag.of("p", Tag.of("b", alternative.name()))
            .add(
                ", when "
                    + (choice.tagWidth() == 0 ? choice.parameters().get(0).name() : "the tag")
                    + " is ")
            .add(
                choice.headerOf(alternative) == 0
                    ? Tag.of("span", alternative.tags().toString())
                    : Lengths.binary(alternative.tags().min(), choice.tagWidth())));
    heading.addAll(page.notes(alternative.struct().notes(), anchor, anchor));
    table.group(anchor, heading);
    add(alternative.struct(), anchor);
  }

  /** Adds the rows of a struct, whose own anchor is {@code owner}. */
  void add(StructDef struct, String owner) {
    String need = struct.kind() == StructDef.Kind.ALTERNATIVE ? "C" : "M";
    Lowering.of(struct)
        .segments()
        .forEach(each -> add(each, owner, new Presence("1", need, List.of())));
    for (FieldRule rule : struct.rules()) {
      List<Tag> lines = new ArrayList<>();
      lines.add(
          Tag.of("p", Tag.of("b", rule.required() ? "Required: " : "Advised: "))
              .add(Tag.of("code", ExprText.of(rule.condition())))
              .add(". " + rule.message()));
      lines.addAll(page.notes(rule.notes(), owner, owner + ", a rule"));
      table.group("", lines);
    }
  }

  private void add(Segment segment, String owner, Presence presence) {
    segment.visit(
        read ->
            field(
                read.field(),
                owner,
                site.sizes().of(read.coding().wire()),
                presence,
                value(read.coding())),
        constant -> constant(constant, owner, presence),
        condition -> {
          Tag when = Tag.of("p", "When ").add(Tag.of("code", ExprText.of(condition.test())));
          add(condition.body(), owner, new Presence(presence.type(), "C", List.of(when)));
        },
        bit -> {
          Presence behind =
              bit.owner().isPresent()
                  ? optional(bit, presence)
                  : new Presence("", presence.need(), List.of());
          bit.body().forEach(each -> add(each, owner, behind));
        },
        tagged -> tagged.byId().forEach((id, read) -> element(id, read, owner)),
        padding -> {
          String what =
              (padding.fills() ? "a 1, then 0s" : "0s")
                  + " up to a multiple of "
                  + bits(padding.unit());
          row(
              "",
              Tag.of("i", padding.word()),
              padding.size(),
              presence,
              Tag.of("span", what),
              page.notes(padding.notes(), owner, owner + ", " + padding.word()));
        });
  }

  /** Behind an O-bit, the rows around a field have no type. */
  private static Presence optional(Segment.PresenceBit bit, Presence around) {
    if (around.type().isEmpty()) {
      return new Presence("2", "O", around.remarks());
    }
    List<Tag> remarks = new ArrayList<>(around.remarks());
    remarks.add(Tag.of("p", bit.written() ? "After a presence bit." : "If bits are left."));
    return new Presence(around.type(), "O", remarks);
  }

  private void element(int id, Segment.Read read, String owner) {
    String remark =
        "Identifier " + id + (read.occurs() == Segment.Occurs.PER_ITEM ? "; repeatable." : ".");
    String type = String.valueOf(Segment.Tagged.typeOf(read));
    // As in the standards, the length leaves out the header that every such element has.
    Coding.Length length = (Coding.Length) read.coding();
    Size size = Lengths.without(site.sizes().of(length.wire()), length.width());
    field(
        read.field(),
        owner,
        size,
        new Presence(type, "O", List.of(Tag.of("p", remark))),
        value(length.content()));
  }

  private void constant(Segment.Constant row, String owner, Presence presence) {
    Size size = Size.exactly(row.width());
    if (row.checked()) {
      field(row.field(), owner, size, presence, value(row));
      return;
    }
    List<Tag> remarks = new ArrayList<>(List.of(Tag.of("p", "Ignored on reading.")));
    remarks.addAll(page.notes(row.field().notes(), owner, owner + ", spare bits"));
    row(
        "",
        Tag.of("i", "spare"),
        size,
        presence,
        Lengths.binary(row.value(), row.width()),
        remarks);
  }

  private void field(Field field, String owner, Size size, Presence presence, Tag value) {
    String anchor = owner + "." + field.name();
    row(
        anchor,
        Tag.of("span", field.name()),
        size,
        presence,
        value,
        page.notes(field.notes(), anchor, anchor));
  }

  private void row(
      String anchor, Tag name, Size size, Presence presence, Tag value, List<Tag> notes) {
    table.row(
        anchor,
        cell(name),
        cell(Lengths.of(size)),
        cell(presence.type()),
        cell(presence.need()),
        cell(value),
        cell(presence.remarks()).add(notes));
  }

  private Tag value(Segment.Constant row) {
    Tag value = Tag.of("span", Lengths.binary(row.value(), row.width()));
    if (row.field().type() instanceof EnumDef type) {
      String name = ValueText.of(type, new Value.Num(row.value()));
      return value.add(" ").add(site.link(type)).add("." + name);
    }
    return row.width() == 1 ? value : value.add(" (" + row.value() + ")");
  }

  private Tag value(Coding coding) {
    return coding.match(
        number ->
            number.type() instanceof EnumDef named
                ? linked(named, number.wire().isConstrained() ? " in " + number.allowed() : "")
                : Tag.of(
                    "span",
                    number.type() == Type.Primitive.BOOL
                        ? "false, true"
                        : number.allowed().toString()),
        raw ->
            Tag.of("span", raw.type() == Type.Primitive.BITS ? "raw bits" : raw.type() + " text"),
        nested ->
            linked(
                nested.declared(),
                nested.arguments().isEmpty()
                    ? ""
                    : nested.arguments().stream()
                        .map(ExprText::of)
                        .collect(Collectors.joining(", ", "(", ")"))),
        length ->
            Tag.of("span", "a length of " + bits(length.width()) + ", then ")
                .add(value(length.content())),
        bounded ->
            bounded
                .required()
                .map(
                    bits ->
                        Tag.of("span", Tag.of("code", ExprText.of(bits)))
                            .add(" bits of ")
                            .add(value(bounded.content())))
                .orElseGet(() -> value(bounded.content())),
        repeat -> Tag.of("span", howMany(repeat)).add(" × ").add(value(repeat.item())));
  }

  private Tag linked(NamedType type, String more) {
    return more.isEmpty() ? site.link(type) : Tag.of("span", site.link(type)).add(more);
  }

  private static Tag howMany(Coding.Repeat list) {
    String most = "up to " + list.maxItems();
    return list.count()
        .match(
            prefixed -> Tag.of("span", "a count of " + bits(prefixed.width()) + ", then " + most),
            computed ->
                Tag.of("span", Tag.of("code", ExprText.of(computed.value())))
                    .add(" (" + most + ")"),
            toTheEnd -> Tag.of("span", most));
  }

  private static String bits(int width) {
    return Size.exactly(width).toString();
  }
}
