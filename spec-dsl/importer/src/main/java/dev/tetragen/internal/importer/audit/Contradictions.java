package dev.tetragen.internal.importer.audit;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.reading.Doubt;
import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import dev.tetragen.internal.language.model.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where a document disagrees with itself. */
final class Contradictions {
  /** A place where an element has a width. */
  private record Use(DocumentTable table, Entry entry, int width) {}

  private Contradictions() {}

  static List<AuditFinding> in(List<TableReading> readings, List<String> errata) {
    List<AuditFinding> findings = new ArrayList<>();
    Map<Object, List<Use>> uses = new LinkedHashMap<>();
    for (TableReading reading : readings) {
      for (RowReading item : reading.items()) {
        item.doubts().stream()
            .filter(doubt -> doubt.kind() == Doubt.Kind.CONTRADICTION)
            .forEach(
                doubt ->
                    findings.add(
                        finding(
                            List.of(reading.table()),
                            item.entry(),
                            doubt.message().replaceFirst("; [^;]*$", ""),
                            errata)));
        if (item.width().isPresent() && !item.isSpare() && reading.onlyItem().isEmpty()) {
          elementOf(item, reading)
              .ifPresent(
                  element ->
                      uses.computeIfAbsent(element, key -> new ArrayList<>())
                          .add(new Use(reading.table(), item.entry(), item.width().getAsInt())));
        }
      }
    }
    uses.forEach(
        (element, places) -> {
          if (element instanceof TableReading defined && defined.width().isPresent()) {
            places.add(
                new Use(
                    defined.table(), defined.table().entries().get(0), defined.width().getAsInt()));
          }
          widths(places, errata).ifPresent(findings::add);
        });
    return findings;
  }

  /** The parts of an element are its own, and may share a name with those of another. */
  private static Optional<Object> elementOf(RowReading item, TableReading reading) {
    Set<String> words = Phrase.of(item.entry().plainName()).words();
    return item.element()
        .<Object>map(element -> element)
        .or(() -> Optional.of(words).filter(name -> reading.table().isPdu() && !name.isEmpty()));
  }

  private static Optional<AuditFinding> widths(List<Use> uses, List<String> errata) {
    Map<Integer, Set<String>> tablesByWidth = new LinkedHashMap<>();
    uses.forEach(
        use ->
            tablesByWidth
                .computeIfAbsent(use.width, key -> new LinkedHashSet<>())
                .add(use.table.label()));
    String message =
        tablesByWidth.entrySet().stream()
            .map(
                width ->
                    Size.exactly(width.getKey()) + " in " + String.join(", ", width.getValue()))
            .collect(joining("; ", "one element has several widths: ", ""));
    return tablesByWidth.size() < 2
        ? Optional.empty()
        : Optional.of(
            finding(uses.stream().map(Use::table).toList(), uses.get(0).entry, message, errata));
  }

  private static AuditFinding finding(
      List<DocumentTable> tables, Entry entry, String message, List<String> errata) {
    Set<String> words = Phrase.of(entry.plainName()).words();
    Set<String> subject = Phrase.of(tables.get(0).subject()).words();
    Optional<String> erratum =
        errata.stream()
            .filter(text -> Errata.mentions(text, words))
            .filter(
                text ->
                    Errata.names(text, tables.get(0))
                        || (!Collections.disjoint(
                                Citation.tablesIn(text), Citation.tablesIn(message))
                            && Phrase.of(text).words().containsAll(subject)))
            .findFirst();
    return new AuditFinding(
        AuditFinding.Kind.CONTRADICTION,
        tables.get(0).label(),
        entry.plainName(),
        entry.line(),
        Optional.empty(),
        message,
        erratum);
  }
}
