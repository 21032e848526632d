package dev.tetragen.internal.importer.reading;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Finds the table that defines the element which a row names. */
final class Elements {
  private final Document document;
  private final IdentityHashMap<DocumentTable, List<Phrase>> names = new IdentityHashMap<>();
  private final IdentityHashMap<DocumentTable, TableReading> readings = new IdentityHashMap<>();
  private final Set<DocumentTable> underWay = Collections.newSetFromMap(new IdentityHashMap<>());

  Elements(Document document) {
    this.document = document;
    for (DocumentTable table : document.tables()) {
      if (!table.isPdu() && !table.entries().isEmpty()) {
        names.put(table, namesOf(table));
      }
    }
  }

  TableReading read(DocumentTable table) {
    TableReading reading = readings.get(table);
    if (reading == null) {
      underWay.add(table);
      reading = TableReader.read(table, this);
      underWay.remove(table);
      readings.put(table, reading);
    }
    return reading;
  }

  /** A table that the row cites, or that has its name; failing that, a like name and its width. */
  Optional<TableReading> of(Entry entry, OptionalInt width) {
    List<DocumentTable> candidates =
        underWay.size() >= Limits.NESTING / 2
            ? List.of()
            : document.tables().stream()
                .filter(table -> names.containsKey(table) && !underWay.contains(table))
                .toList();
    Phrase name = Phrase.of(entry.plainName());
    boolean citesAnother = Document.DESIGNATION.matcher(entry.remark()).find();
    List<String> cited = citesAnother ? List.of() : Landmarks.tablesCited(entry.remark());
    return Phrase.best(candidates, table -> likeness(name, table), Phrase.Likeness.ALTERNATIVE)
        .or(
            () ->
                candidates.stream()
                    .filter(table -> cited.equals(List.of(table.number())))
                    .findFirst())
        .or(
            () ->
                Phrase.best(
                    candidates.stream()
                        .filter(
                            table ->
                                likeness(name, table) != Phrase.Likeness.NONE
                                    && width.isPresent()
                                    && read(table).width().equals(width))
                        .toList(),
                    table -> likeness(name, table),
                    Phrase.Likeness.PART))
        .map(this::read);
  }

  /** Looks a type 3 or 4 element up in a table of element identifiers. */
  Optional<BigInteger> identifierOf(Entry entry) {
    List<BigInteger> found =
        document.tables().stream()
            .filter(table -> table.entries().size() == 1 && !underWay.contains(table))
            .filter(
                table ->
                    table
                        .entries()
                        .get(0)
                        .name()
                        .matches("(?i).*(type ?[34]|element)\\b.*identifier.*"))
            .flatMap(table -> read(table).items().stream())
            .flatMap(
                item ->
                    item.coding().meaning(entry.plainName(), Phrase.Likeness.ALTERNATIVE).stream())
            .distinct()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Phrase.Likeness likeness(Phrase row, DocumentTable table) {
    return requireNonNull(names.get(table)).stream()
        .map(name -> likeness(row, name))
        .max(Comparator.naturalOrder())
        .orElse(Phrase.Likeness.NONE);
  }

  /** "Address type" defines "Caller address type", but "Type" does not. */
  private static Phrase.Likeness likeness(Phrase row, Phrase table) {
    Phrase.Likeness likeness = row.likenessOfKind(table);
    boolean close =
        table.isIn(row)
            ? table.terms().size() > 1
            : row.terms().size() > 1 && table.terms().size() == row.terms().size() + 1;
    return likeness == Phrase.Likeness.PART && !close ? Phrase.Likeness.NONE : likeness;
  }

  private List<Phrase> namesOf(DocumentTable table) {
    List<Phrase> own = new ArrayList<>(List.of(Phrase.of(table.subject())));
    if (table.entries().size() == 1) {
      own.add(Phrase.of(table.entries().get(0).plainName()));
    }
    if (document.tables().stream().filter(other -> other.clause().equals(table.clause())).count()
        == 1) {
      own.add(Phrase.of(table.clause().text()));
    }
    List<Phrase> all = new ArrayList<>(own);
    document
        .synonyms()
        .forEach(
            (name, target) -> {
              if (own.stream()
                  .anyMatch(phrase -> phrase.likeness(Phrase.of(target)) == Phrase.Likeness.SAME)) {
                all.add(Phrase.of(name));
              }
            });
    return all;
  }
}
