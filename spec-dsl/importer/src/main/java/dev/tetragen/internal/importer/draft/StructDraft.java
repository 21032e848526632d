package dev.tetragen.internal.importer.draft;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.importer.reading.Condition;
import dev.tetragen.internal.importer.reading.Doubt;
import dev.tetragen.internal.importer.reading.Repetition;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes a PDU or an element, and after it the enums and elements that its rows need. */
final class StructDraft {
  private final TableReading reading;
  private final List<RowReading> items;
  private final Types types;
  private final String reference;
  private final Names names = new Names();
  private final List<FieldDraft> fields = new ArrayList<>();
  private final List<String> helpers = new ArrayList<>();

  /** A row's text before and after the colon, and the lines above it. */
  private record RowText(List<String> above, String left, String right) {}

  private StructDraft(TableReading reading, Types types, String reference) {
    this.reading = reading;
    this.items = reading.items();
    this.types = types;
    this.reference = reference;
  }

  static List<String> lines(TableReading reading, Types types, String reference) {
    return new StructDraft(reading, types, reference).lines();
  }

  private List<String> lines() {
    IntStream.range(0, items.size()).forEach(index -> fields.add(field(index)));
    List<RowText> fixed = new ArrayList<>();
    List<RowText> optional = new ArrayList<>();
    List<RowText> tagged = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      RowReading item = items.get(index);
      Optional<Repetition> group = item.repetition().filter(rows -> rows.last() > rows.first());
      List<RowText> part = item.type() == 1 ? fixed : item.type() == 2 ? optional : tagged;
      if (group.isEmpty()) {
        part.add(row(index, false));
      } else if (index == group.get().first()) {
        part.add(group(group.get()));
      }
    }
    optional.addAll(tagged);
    List<String> lines = new ArrayList<>();
    lines.add((reading.table().isPdu() ? "pdu " : "element ") + types.nameOf(reading) + " {");
    lines.addAll(block(fixed));
    if (!optional.isEmpty()) {
      lines.add("  optional {");
      lines.addAll(SpecText.indented(block(optional)));
      lines.add("  }");
    } else if (reading.hasOptionalPart()) {
      lines.add("  optional {}");
    }
    lines.add("}");
    lines.addAll(helpers);
    return lines;
  }

  private FieldDraft field(int index) {
    RowReading item = items.get(index);
    String name = names.lower(item.entry().plainName(), "Row" + (index + 1));
    int width = item.width().orElse(0);
    Optional<TableReading> element =
        item.element()
            .filter(
                table ->
                    item.width().isEmpty()
                        || table.width().isEmpty()
                        || table.width().equals(item.width()));
    Optional<EnumDraft> enumeration = element.flatMap(types::enumOf);
    boolean ownValues =
        item.coding().isEnum()
            && item.entry().meanings().size() > 1
            && width > 0
            && width <= Long.SIZE
            && !item.isSpare();
    if (ownValues) {
      enumeration =
          Optional.of(new EnumDraft(types.fresh(item.entry().plainName()), width, item.coding()));
    }
    Optional<Repetition.Count> count =
        items.stream()
            .flatMap(other -> other.repetition().flatMap(Repetition::count).stream())
            .filter(each -> each.row() == index)
            .findFirst();
    if (count.isPresent() && !count.get().byValue().isEmpty()) {
      Ranges listed = Ranges.of(count.get().byValue().keySet());
      return new FieldDraft(
          name, "u" + width + " in " + SpecText.set(listed), width, Optional.empty());
    }
    if (enumeration.isPresent() && count.isEmpty() && canTestByName(index, enumeration.get())) {
      if (ownValues) {
        addHelper(enumeration.get().lines());
      }
      return new FieldDraft(name, enumeration.get().name(), width, enumeration);
    }
    String type =
        element
            .filter(
                table ->
                    table.onlyItem().isEmpty() || (width == 0 && types.enumOf(table).isEmpty()))
            .map(types::nameOf)
            .orElse(
                width > 0
                    ? Types.number(
                        width,
                        item.coding().only().isPresent() || element.isEmpty()
                            ? item.coding()
                            : item.values())
                    : item.type() == 3 ? "bits" : SpecText.UNKNOWN);
    return new FieldDraft(name, type, width, Optional.empty());
  }

  private boolean canTestByName(int index, EnumDraft enumeration) {
    return items.stream()
        .flatMap(item -> item.condition().stream())
        .flatMap(condition -> condition.tests().stream())
        .filter(test -> test.row() == index)
        .allMatch(
            test ->
                FieldDraft.canTest(
                    enumeration, items.get(index).width().orElseThrow(), test.values()));
  }

  private RowText row(int index, boolean inGroup) {
    RowReading item = items.get(index);
    FieldDraft field = fields.get(index);
    boolean carried =
        item.type() > 2 || (item.type() == 2 && item.condition().isEmpty() && !inGroup);
    boolean listed = !inGroup && item.type() <= 2 && item.repetition().isPresent();
    String type = field.type();
    if (item.constant().isPresent()) {
      // An optional element or a list's item can be no constant, only a number with one value.
      type =
          carried || listed
              ? "u" + field.width() + " in {" + item.constant().get() + "}"
              : field.constant(item.constant().get());
    }
    if (listed) {
      type = (type.contains("[") ? "(" + type + ")" : type) + count(item.repetition().get());
    }
    boolean hoisted = inGroup && isHoisted(item);
    List<Doubt> doubts =
        item.doubts().stream()
            .filter(doubt -> !inGroup || doubt.kind() != Doubt.Kind.COUNT)
            .toList();
    String tail =
        (hoisted ? "" : inGroup ? when(item.condition()) : when(item, item.condition()))
            + (doubts.isEmpty() ? remark(item) : marker(doubts));
    List<String> above =
        doubts.isEmpty() ? List.of() : SpecText.wording(reading.table(), item.entry());
    if (item.isSpare() && field.width() > 0 && !listed) {
      String value =
          item.constant().filter(bits -> bits.signum() > 0).map(bits -> " = " + bits).orElse("");
      return new RowText(above, "", "spare " + field.width() + value + tail);
    }
    return new RowText(above, (inGroup ? "" : carrier(item)) + field.name(), type + tail);
  }

  private static String carrier(RowReading item) {
    if (item.type() <= 2) {
      // Without its `when`, a conditional row can stand among the optional ones only as `type2`.
      return item.type() == 2 && item.condition().isEmpty() && !item.isCountedByOptional()
          ? "type2 "
          : "";
    }
    String identifier =
        item.identifier().isPresent()
            ? String.valueOf(item.identifier().getAsInt())
            : SpecText.UNKNOWN;
    return (item.type() == 3 && item.repetition().isPresent() ? "repeated " : "")
        + "type"
        + item.type()
        + "("
        + identifier
        + ") ";
  }

  private RowText group(Repetition rows) {
    RowReading first = items.get(rows.first());
    String name = types.fresh(types.nameOf(reading) + " item");
    List<String> element = new ArrayList<>(List.of("element " + name + " {"));
    element.addAll(
        block(
            IntStream.rangeClosed(rows.first(), rows.last())
                .mapToObj(index -> row(index, true))
                .toList()));
    element.add("}");
    addHelper(element);
    List<Doubt> doubts =
        first.doubts().stream().filter(doubt -> doubt.kind() == Doubt.Kind.COUNT).toList();
    return new RowText(
        doubts.isEmpty() ? List.of() : SpecText.wording(reading.table(), first.entry()),
        (first.type() == 2 && !first.isCountedByOptional() ? "type2 " : "")
            + names.lower("items", "Items"),
        name
            + count(rows)
            + when(
                first,
                first
                    .condition()
                    .filter(condition -> first.type() == 1 || first.isCountedByOptional()))
            + marker(doubts));
  }

  /** A condition on a row before a repeated group holds for the group as a whole. */
  private static boolean isHoisted(RowReading item) {
    return item.condition().stream()
        .flatMap(condition -> condition.tests().stream())
        .anyMatch(test -> !item.repetition().orElseThrow().covers(test.row()));
  }

  private String count(Repetition rows) {
    if (rows.count().isEmpty()) {
      return "[" + SpecText.UNKNOWN + "]";
    }
    String counter = fields.get(rows.count().get().row()).name();
    Map<BigInteger, BigInteger> counts = rows.count().get().byValue();
    Set<BigInteger> offsets =
        counts.entrySet().stream()
            .map(each -> each.getValue().subtract(each.getKey()))
            .collect(toSet());
    if (offsets.equals(Set.of(BigInteger.ONE))) {
      return "[" + counter + " + 1]";
    }
    String exceptions =
        counts.entrySet().stream()
            .filter(each -> !each.getKey().equals(each.getValue()))
            .map(
                each ->
                    "if "
                        + counter
                        + " == "
                        + each.getKey()
                        + " then "
                        + each.getValue()
                        + " else ")
            .collect(joining());
    return "[" + exceptions + counter + "]";
  }

  /** Among the optional rows, a list without a P-bit must hang on its count. */
  private String when(RowReading item, Optional<Condition> own) {
    if (!item.isCountedByOptional()) {
      return when(own);
    }
    String counted =
        " when "
            + fields.get(item.repetition().flatMap(Repetition::count).orElseThrow().row()).name()
            + " != none";
    return own.isEmpty() ? counted : counted + when(own).replaceFirst(" when (.*)", " and ($1)");
  }

  private String when(Optional<Condition> own) {
    return own.map(
            condition ->
                condition.tests().stream()
                    .map(test -> fields.get(test.row()).test(test.values()))
                    .collect(joining(condition.all() ? " and " : " or ", " when ", "")))
        .orElse("");
  }

  private static String marker(List<Doubt> doubts) {
    return doubts.isEmpty()
        ? ""
        : "  " + SpecText.unsettled(doubts.stream().map(Doubt::message).toList());
  }

  private static String remark(RowReading item) {
    String remark = Landmarks.withoutNotes(item.entry().remark());
    return remark.isEmpty()
            || item.constant().isPresent()
            || item.condition().isPresent()
            || item.repetition().isPresent()
        ? ""
        : "  /// " + remark;
  }

  private void addHelper(List<String> declaration) {
    helpers.add("");
    helpers.add(reference);
    helpers.addAll(declaration);
  }

  private static List<String> block(List<RowText> rows) {
    int width = rows.stream().mapToInt(row -> row.left().length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (RowText row : rows) {
      lines.addAll(row.above());
      lines.add(
          row.left().isEmpty()
              ? row.right()
              : SpecText.padded(row.left(), width) + " : " + row.right());
    }
    return SpecText.indented(lines);
  }
}
