package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Unfolds a type into the rows that a table would show. A choice becomes its tag, and then the rows
 * of all its alternatives, each conditional on the tag.
 */
final class SpecRows {
  /** Past so many, a nested type stays one row. */
  private static final int MOST_ROWS = 2000;

  private final boolean backwards;
  private final Set<Field> behindAnOBit = new HashSet<>();
  private int made;

  private SpecRows(boolean backwards) {
    this.backwards = backwards;
  }

  /** Alternatives exclude each other, so a table may list their rows {@code backwards} too. */
  static List<SpecRow> of(NamedType type, boolean backwards) {
    SpecRow.Setting top =
        new SpecRow.Setting(
            "",
            type.position(),
            1,
            OptionalInt.empty(),
            Guard.ALWAYS,
            false,
            Optional.empty(),
            Notes.NONE);
    return new SpecRows(backwards).partsOf(type, top);
  }

  private List<SpecRow> partsOf(NamedType type, SpecRow.Setting around) {
    if (type instanceof ChoiceDef choice) {
      return alternatives(choice, around);
    }
    List<SpecRow> rows = new ArrayList<>();
    if (type instanceof StructDef struct) {
      noteOptionalPart(struct);
      Map<String, SpecRow> earlier = new HashMap<>();
      struct.rows().forEach(row -> rows.add(row(row, around, guard(row, earlier), earlier)));
      struct.trailer().stream()
          .flatMap(part -> part.rows().stream())
          .forEach(
              row ->
                  rows.add(
                      row(
                          row,
                          around.carried(2, OptionalInt.empty()),
                          guard(row, earlier),
                          earlier)));
      struct.tagged().forEach(element -> rows.add(tagged(element, around)));
      struct.lastRows().forEach(row -> rows.add(row(row, around, guard(row, earlier), earlier)));
    }
    return rows;
  }

  private void noteOptionalPart(StructDef struct) {
    struct.trailer().stream()
        .flatMap(part -> part.rows().stream())
        .flatMap(Row::data)
        .forEach(row -> behindAnOBit.add(row.field()));
  }

  private List<SpecRow> alternatives(ChoiceDef choice, SpecRow.Setting around) {
    SpecRow tag =
        new SpecRow(
            around.path().isEmpty()
                ? around.within("tag", choice.position(), Guard.ALWAYS, Notes.NONE)
                : around,
            Size.exactly(choice.tagWidth()));
    tag.declared = Optional.of(choice);
    tag.allowed = Optional.of(choice.tags());
    List<ChoiceDef.Alternative> order = new ArrayList<>(choice.alternatives());
    if (backwards) {
      Collections.reverse(order);
    }
    List<Row> merged = new ArrayList<>();
    for (ChoiceDef.Alternative alternative : order) {
      noteOptionalPart(alternative.struct());
      List<Row> own =
          alternative.struct().allRows().stream().skip(alternative.keepsTag() ? 1 : 0).toList();
      int next =
          IntStream.range(0, merged.size())
              .filter(index -> own.stream().anyMatch(row -> isSame(merged.get(index), row)))
              .findFirst()
              .orElse(merged.size());
      for (Row row : own) {
        int known =
            IntStream.range(0, merged.size())
                .filter(index -> isSame(merged.get(index), row))
                .findFirst()
                .orElse(-1);
        if (known < 0) {
          merged.add(next, row);
        }
        next = (known < 0 ? next : known) + 1;
      }
    }
    List<SpecRow> rows = new ArrayList<>(choice.tagWidth() == 0 ? List.of() : List.of(tag));
    Map<String, SpecRow> earlier = new HashMap<>();
    for (Row row : merged) {
      Guard guard =
          choice.alternatives().stream()
              .flatMap(
                  each ->
                      each.struct().allRows().stream()
                          .filter(own -> isSame(own, row))
                          .map(
                              own ->
                                  (choice.tagWidth() == 0
                                          ? Guard.untested("it is " + each.name())
                                          : Guard.tag(tag, each))
                                      .and(guard(own, earlier))))
              .reduce(Guard::or)
              .orElseThrow();
      rows.add(row(row, around, guard, earlier));
    }
    return rows;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Row left, Row right) {
    return left == right
        || (left instanceof Row.Data one
            && right instanceof Row.Data other
            && one.field().name().equals(other.field().name())
            && one.wire().size().equals(other.wire().size()));
  }

  private static Guard guard(Row row, Map<String, SpecRow> earlier) {
    return row.condition().map(condition -> Guard.of(condition, earlier)).orElse(Guard.ALWAYS);
  }

  private SpecRow row(Row row, SpecRow.Setting around, Guard guard, Map<String, SpecRow> earlier) {
    Function<Field, SpecRow.Setting> at =
        field -> around.within(field.name(), field.position(), guard, field.notes());
    SpecRow result =
        row.match(
            data ->
                data.isOptional() && !behindAnOBit.contains(data.field())
                    ? optional(data, at.apply(data.field()), earlier)
                    : content(data.wire(), at.apply(data.field()), earlier),
            constant -> constant(constant, at.apply(constant.field())),
            spare -> {
              SpecRow bits =
                  new SpecRow(
                      around.within("spare", spare.position(), guard, spare.notes()),
                      row.sizeIfPresent());
              bits.spare = true;
              bits.constant = Optional.of(spare.value());
              return bits;
            },
            padding ->
                new SpecRow(
                    around.within(
                        padding.fills() ? "fill" : "spare",
                        padding.position(),
                        guard,
                        padding.notes()),
                    row.sizeIfPresent()));
    row.named().ifPresent(field -> earlier.put(field.name(), result));
    return result;
  }

  /** Outside the optional part, a table gives a presence bit a row of its own. */
  private SpecRow optional(Row.Data data, SpecRow.Setting setting, Map<String, SpecRow> earlier) {
    SpecRow row = new SpecRow(setting, data.sizeIfPresent());
    Guard sent = Guard.untested("bits are left");
    if (data.flagged()) {
      SpecRow flag = prefix("flag", 1, setting);
      flag.allowed = Optional.of(Ranges.ofWidth(1));
      row.parts.add(flag);
      sent = Guard.among(flag, Ranges.between(1, 1), "1");
    }
    row.parts.add(
        content(
            data.wire(), setting.within("value", setting.position(), sent, Notes.NONE), earlier));
    return row;
  }

  private static SpecRow constant(Row.Constant constant, SpecRow.Setting setting) {
    Type type = constant.field().type();
    Notes ofValue =
        type instanceof EnumDef named
            ? named.coded(constant.value()).map(EnumDef.Entry::notes).orElse(Notes.NONE)
            : Notes.NONE;
    SpecRow row = new SpecRow(setting.noted(ofValue), constant.sizeIfPresent());
    row.constant = Optional.of(constant.value());
    row.declared = type instanceof NamedType named ? Optional.of(named) : Optional.empty();
    return row;
  }

  private SpecRow tagged(Trailer.Tagged element, SpecRow.Setting around) {
    Field field = element.field();
    SpecRow.Setting setting =
        around
            .within(field.name(), field.position(), Guard.ALWAYS, field.notes())
            .carried(element.form() == Trailer.Form.LIST ? 4 : 3, OptionalInt.of(element.id()));
    Wire content = ((Wire.Sized) element.wire()).content();
    Wire item = element.form() == Trailer.Form.LIST ? ((Wire.Counted) content).item() : content;
    SpecRow row =
        new SpecRow(
            element.form() == Trailer.Form.REPEATED ? setting.repeating(Optional.empty()) : setting,
            new ExactSizes().of(item));
    row.declared =
        Optional.of(item.type()).filter(NamedType.class::isInstance).map(NamedType.class::cast);
    if (item instanceof Wire.Numeric number) {
      row.allowed = Optional.of(number.patterns());
    }
    return row;
  }

  private SpecRow content(Wire wire, SpecRow.Setting setting, Map<String, SpecRow> earlier) {
    made++;
    SpecRow row = new SpecRow(setting, new ExactSizes().of(wire));
    wire.visit(
        number -> row.allowed = Optional.of(number.patterns()),
        flag -> {},
        rest -> {},
        declared -> {
          row.declared = Optional.of(declared.type());
          if (declared.type() instanceof EnumDef enumeration) {
            row.allowed = Optional.of(enumeration.codes());
          } else if (made < MOST_ROWS) {
            row.parts.addAll(partsOf(declared.type(), setting));
          }
        },
        sized -> {
          row.parts.add(prefix("length", sized.lengthWidth(), setting));
          row.parts.add(content(sized.content(), setting, earlier));
        },
        bounded -> {
          if (!(bounded.content() instanceof Wire.Rest)) {
            row.parts.add(content(bounded.content(), setting, earlier));
          }
        },
        list -> {
          Optional<SpecRow.Count> count =
              list.matchCount(
                  counted -> {
                    row.parts.add(prefix("count", counted.countWidth(), setting));
                    return Optional.of(
                        new SpecRow.Count("its count", row.parts.get(0), value -> value));
                  },
                  repeated -> count(repeated.count(), earlier),
                  filling -> Optional.empty());
          row.parts.add(content(list.item(), setting.repeating(count), earlier));
        });
    return row;
  }

  private static Optional<SpecRow.Count> count(Expr count, Map<String, SpecRow> earlier) {
    Guard reader = Guard.of(count, earlier);
    return reader.reads().stream()
        .findFirst()
        .filter(row -> reader.numeric() && reader.reads().size() == 1 && row.allowed.isPresent())
        .map(
            row ->
                new SpecRow.Count(
                    reader.text(),
                    row,
                    value -> new Evaluator(name -> new Value.Num(value)).evaluate(count).number()));
  }

  private static SpecRow prefix(String name, int width, SpecRow.Setting setting) {
    return new SpecRow(
        setting.within(name, setting.position(), Guard.ALWAYS, Notes.NONE), Size.exactly(width));
  }
}
