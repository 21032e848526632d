package dev.tetragen.internal.generator.docs;

import static dev.tetragen.internal.generator.docs.Table.cell;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.util.ArrayList;
import java.util.List;

/** The rows of a PDU, an element or a choice, in the columns of the standards' own tables. */
final class ElementTable {

  /** The columns Type and C/O/M, and the remark that says when a row is there. */
  private record Presence(String type, String need, List<Tag> remarks) {}

  private final Site site;
  private final Page page;
  private final Table table =
      new Table("elements", "Information element", "Length", "Type", "C/O/M", "Value", "Remark");

  ElementTable(Site site, Page page) {
    this.site = site;
    this.page = page;
  }

  List<Tag> shown() {
    return table.shown();
  }

  void addTag(ChoiceDef choice) {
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
            .add(", when the tag is ")
            .add(Lengths.binary(alternative.tag(), choice.tagWidth())));
    heading.addAll(page.notes(alternative.struct().notes(), anchor, anchor));
    table.group(anchor, heading);
    add(alternative.struct(), anchor);
  }

  /** Adds the rows of a struct, whose own anchor is {@code owner}. */
  void add(StructDef struct, String owner) {
    boolean chosen = struct.kind() == StructDef.Kind.ALTERNATIVE;
    struct.rows().forEach(row -> add(row, owner, presence(row, "1", chosen)));
    for (Row row : struct.trailer().map(Trailer::rows).orElse(List.of())) {
      add(row, owner, presence(row, "", chosen));
    }
    for (Trailer.Tagged element : struct.tagged()) {
      String remark =
          "Identifier "
              + element.id()
              + (element.form() == Trailer.Form.REPEATED ? "; repeatable." : ".");
      Presence presence =
          new Presence(
              element.form() == Trailer.Form.LIST ? "4" : "3", "O", List.of(Tag.of("p", remark)));
      // As in the standards, the length leaves out the header that every such element has.
      Wire content = ((Wire.Sized) element.wire()).content();
      Size size = Lengths.without(site.sizes().of(element.wire()), Trailer.LENGTH_WIDTH);
      field(element.field(), owner, size, presence, value(content));
    }
  }

  private static Presence presence(Row row, String type, boolean chosen) {
    List<Tag> remarks =
        row.condition().stream()
            .map(test -> Tag.of("p", "When ").add(Tag.of("code", ExprText.of(test))))
            .toList();
    if (row instanceof Row.Data data && data.flagged()) {
      return new Presence("2", "O", remarks);
    }
    return new Presence(type, chosen || !remarks.isEmpty() ? "C" : "M", remarks);
  }

  private void add(Row row, String owner, Presence presence) {
    if (row instanceof Row.Data data) {
      field(data.field(), owner, site.sizes().of(data.wire()), presence, value(data.wire()));
    } else if (row instanceof Row.Constant constant) {
      field(constant.field(), owner, constant.sizeIfPresent(), presence, constant(constant));
    } else {
      Row.Spare spare = (Row.Spare) row;
      List<Tag> remarks = new ArrayList<>(List.of(Tag.of("p", "Ignored on reading.")));
      remarks.addAll(page.notes(spare.notes(), owner, owner + ", spare bits"));
      row(
          "",
          Tag.of("i", "spare"),
          spare.sizeIfPresent(),
          presence,
          Lengths.binary(spare.value(), spare.width()),
          remarks);
    }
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

  private Tag constant(Row.Constant row) {
    Tag value = Tag.of("span", Lengths.binary(row.value(), row.width()));
    if (row.field().type() instanceof EnumDef type) {
      String name = ValueText.of(type, new Value.Num(row.value()));
      return value.add(" ").add(site.link(type)).add("." + name);
    }
    return row.width() == 1 ? value : value.add(" (" + row.value() + ")");
  }

  private Tag value(Wire wire) {
    Tag text = new Tag("span");
    if (wire instanceof Wire.Unsigned number) {
      return text.add(number.allowed().toString());
    }
    if (wire instanceof Wire.Declared declared) {
      return site.link(declared.type());
    }
    if (wire instanceof Wire.Sized sized) {
      return text.add("a length of " + bits(sized.lengthWidth()) + ", then ")
          .add(value(sized.content()));
    }
    if (wire instanceof Wire.Sequence list) {
      return text.add(howMany(list)).add(" × ").add(value(list.item()));
    }
    return text.add(wire instanceof Wire.Flag ? "false, true" : "raw bits");
  }

  private static Tag howMany(Wire.Sequence list) {
    String most = "up to " + list.maxItems();
    if (list instanceof Wire.Repeated repeated) {
      return Tag.of("span", Tag.of("code", ExprText.of(repeated.count()))).add(" (" + most + ")");
    }
    return Tag.of(
        "span",
        list instanceof Wire.Counted counted
            ? "a count of " + bits(counted.countWidth()) + ", then " + most
            : most);
  }

  private static String bits(int width) {
    return Size.exactly(width).toString();
  }
}
