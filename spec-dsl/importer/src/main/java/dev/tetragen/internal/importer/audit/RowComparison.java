package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.importer.reading.Repetition;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Notes;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Compares a table of several rows with a type. */
final class RowComparison {
  private static final int MOST_COUNTS = 1024;

  private final TableReading reading;
  private final NamedType type;
  private final RowAlignment alignment;
  private final Findings findings;

  private RowComparison(TableReading reading, NamedType type, Findings findings) {
    this.reading = reading;
    this.type = type;
    this.alignment = RowAlignment.of(reading.items(), type);
    this.findings = findings;
  }

  static void compare(TableReading reading, NamedType type, Findings findings) {
    new RowComparison(reading, type, findings).compare();
  }

  private void compare() {
    alignment.pairs().stream()
        .flatMap(pair -> pair.row().stream())
        .forEach(row -> findings.know(row.words()));
    for (RowAlignment.Pair pair : alignment.pairs()) {
      if (pair.item().isEmpty()) {
        SpecRow row = pair.row().orElseThrow();
        findings.differs(
            row.path(),
            reading.table().line(),
            row.setting.position(),
            notesOf(row),
            row.words(),
            "the document lacks this row of " + row.size);
        continue;
      }
      int index = pair.item().getAsInt();
      RowReading item = reading.items().get(index);
      if (pair.row().isEmpty()) {
        String width =
            item.width().isPresent() ? " of " + Size.exactly(item.width().getAsInt()) : "";
        findings.differs(
            nameOf(index),
            item.entry().line(),
            type.position(),
            Notes.NONE,
            Set.of(),
            "the spec lacks this row" + width);
      } else {
        compare(index, item, pair.row().get());
      }
    }
    if (reading.table().isPdu()
        && reading.hasOptionalPart()
        && type instanceof StructDef struct
        && struct.trailer().isEmpty()) {
      findings.differs(
          "O-bit",
          reading.table().line(),
          type.position(),
          Notes.NONE,
          Set.of("optional"),
          "a PDU with element types ends in an O-bit, but the spec has no `optional` block");
    }
  }

  private void compare(int index, RowReading item, SpecRow row) {
    Set<String> words = new HashSet<>(row.words());
    words.addAll(Phrase.ofIdentifier(row.setting.guard().text()).words());
    Consumer<String> differs =
        message ->
            findings.differs(
                nameOf(index),
                item.entry().line(),
                row.setting.position(),
                notesOf(row),
                words,
                "'" + row.path() + "': " + message);
    Consumer<String> unchecked =
        message ->
            findings.unchecked(nameOf(index), item.entry().line(), row.setting.position(), message);
    item.entry().flaws().forEach(unchecked);
    if (!RowAlignment.widthsAgree(item, row)) {
      differs.accept(versus(Size.exactly(item.width().getAsInt()), row.size));
    } else if (item.width().isEmpty() && item.element().isEmpty() && item.type() != 3) {
      unchecked.accept("the document gives no width");
    }
    if (item.type() != row.setting.type() && !item.entry().type().isEmpty()) {
      differs.accept(versus("type " + item.type(), "type " + row.setting.type()));
    } else if (item.type() > 2 && item.identifier().isEmpty()) {
      unchecked.accept("the document gives no identifier");
    } else if (item.type() > 2 && !item.identifier().equals(row.setting.identifier())) {
      differs.accept(
          versus(
              "identifier " + item.identifier().getAsInt(),
              row.setting.identifier().orElseThrow()));
    }
    swapped(index, item, row)
        .ifPresent(
            other ->
                differs.accept(
                    "the spec seems to have this row and '"
                        + nameOf(other)
                        + "' the other way round"));
    compareValues(item, row, differs);
    comparePresence(item, row, differs, unchecked);
    compareRepetition(index, item, row, differs, unchecked);
  }

  private void compareValues(RowReading item, SpecRow row, Consumer<String> differs) {
    Optional<BigInteger> fixed =
        row.constant.or(
            () -> row.allowed.filter(only -> only.min().equals(only.max())).map(Ranges::min));
    if (item.constant().isPresent() && !item.constant().equals(fixed)) {
      differs.accept(
          versus(
              "always " + item.constant().get(),
              fixed.map(value -> "always " + value).orElse("a field")));
    } else if (row.spare && !item.isSpare() && item.constant().isEmpty()) {
      differs.accept(versus("a field", "spare"));
    } else if (item.coding().only().isPresent()
        && row.allowed.isPresent()
        && !item.coding().only().equals(row.allowed)
        && row.declared.isEmpty()) {
      differs.accept(versus(item.coding().only().get(), row.allowed.get()));
    } else if (item.entry().meanings().size() > 1 && row.parts.isEmpty()) {
      row.declared.ifPresent(
          declared -> ValueComparison.compare(item, declared, notesOf(row), findings));
    }
  }

  private void comparePresence(
      RowReading item, SpecRow row, Consumer<String> differs, Consumer<String> unchecked) {
    Guard guard = row.setting.guard();
    if (item.isCountedByOptional() && !item.conditional()) {
      return;
    }
    if (item.conditional() == guard.isAlways()
        && (item.type() == 1 || item.condition().isPresent() || !item.conditional())) {
      differs.accept(
          item.conditional()
              ? versus("conditional", "always there")
              : versus("always there", "only when " + guard.text()));
    } else if (item.conditional()) {
      Optional<ConditionComparison> comparison =
          item.condition()
              .map(condition -> new ConditionComparison(condition, guard, alignment))
              .filter(ConditionComparison::isPossible);
      comparison.ifPresentOrElse(
          possible -> possible.witness().ifPresent(differs),
          () ->
              unchecked.accept(
                  item.condition().isEmpty()
                      ? "the document's condition could not be worked out"
                      : "the conditions read different rows"));
    }
  }

  private void compareRepetition(
      int index,
      RowReading item,
      SpecRow row,
      Consumer<String> differs,
      Consumer<String> unchecked) {
    if (item.conditional() && item.condition().isEmpty()) {
      // It may hang on a repeated row, and repeat with that.
      return;
    }
    if (item.type() != 4 && item.repetition().isPresent() != row.setting.repeated()) {
      differs.accept(
          item.repetition().isPresent()
              ? versus("repeated", "sent once")
              : versus("sent once", "repeated"));
    } else if (item.type() <= 2
        && item.repetition().filter(rows -> rows.first() == index).isPresent()) {
      Optional<Repetition.Count> theirs = item.repetition().flatMap(Repetition::count);
      if (theirs.isEmpty() || row.setting.count().isEmpty()) {
        unchecked.accept("how often the row repeats could not be compared");
        return;
      }
      SpecRow.Count ours = row.setting.count().get();
      boolean same =
          alignment.rowOf(theirs.get().row()).equals(Optional.of(ours.row()))
              && ours.row()
                  .allowed
                  .orElse(Ranges.ofWidth(ours.row().size.min()))
                  .values()
                  .limit(MOST_COUNTS)
                  .allMatch(value -> ours.at().apply(value).equals(theirs.get().at(value)));
      if (!same) {
        differs.accept(
            versus("counted as '" + nameOf(theirs.get().row()) + "' says", "by " + ours.text()));
      }
    }
  }

  /** Two rows of one width fit either way round; only their names tell. */
  private Optional<Integer> swapped(int index, RowReading item, SpecRow row) {
    return IntStream.range(index + 1, reading.items().size())
        .boxed()
        .filter(
            later -> {
              RowReading other = reading.items().get(later);
              return alignment
                  .rowOf(later)
                  .filter(
                      theirs ->
                          RowAlignment.likeness(item, theirs) > RowAlignment.likeness(item, row)
                              && RowAlignment.likeness(other, row)
                                  > RowAlignment.likeness(other, theirs))
                  .isPresent();
            })
        .findFirst();
  }

  /** An erratum on the row's type counts if it is about this table, or about none. */
  private Notes notesOf(SpecRow row) {
    List<Notes.Annotation> ofType =
        row.declared.stream()
            .flatMap(declared -> declared.notes().annotations().stream())
            .filter(
                note ->
                    Citation.tablesIn(note.text()).isEmpty()
                        || Errata.names(note.text(), reading.table()))
            .filter(
                note ->
                    row.constant.isEmpty()
                        || Errata.mentions(note.text(), Phrase.ofIdentifier(row.path()).head()))
            .toList();
    return row.setting.notes().plus(new Notes(List.of(), ofType));
  }

  private String nameOf(int index) {
    String name = reading.items().get(index).entry().plainName();
    return name.isEmpty() ? "row " + (index + 1) : name;
  }

  private static String versus(Object document, Object spec) {
    return document + " in the document, " + spec + " in the spec";
  }
}
