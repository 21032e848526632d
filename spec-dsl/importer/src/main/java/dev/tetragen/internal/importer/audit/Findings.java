package dev.tetragen.internal.importer.audit;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects what the comparison of one table with one declaration finds. */
final class Findings {
  private final List<AuditFinding> all;
  private final DocumentTable table;
  private final Notes ofType;
  private final Notes ofSpec;
  private final Map<String, Integer> rowsWithWord = new HashMap<>();

  Findings(List<AuditFinding> all, DocumentTable table, Notes ofType, Notes ofSpec) {
    this.all = all;
    this.table = table;
    this.ofType = ofType;
    this.ofSpec = ofSpec;
    table
        .entries()
        .forEach(
            entry ->
                Phrase.of(entry.plainName())
                    .words()
                    .forEach(word -> rowsWithWord.merge(word, 1, Integer::sum)));
  }

  /** Takes note of the spec's own words for a row, by which an erratum may name it. */
  void know(Set<String> words) {
    words.forEach(word -> rowsWithWord.putIfAbsent(word, 1));
  }

  /** {@code words} are the spec's for the row, and {@code notes} those that stand at it. */
  void differs(
      String row, int line, Position position, Notes notes, Set<String> words, String message) {
    Set<String> subject = new HashSet<>(words);
    subject.addAll(Phrase.of(row.replaceFirst("^row \\d+$", "")).words());
    Set<String> own =
        subject.stream().filter(word -> rowsWithWord.getOrDefault(word, 0) <= 1).collect(toSet());
    Optional<String> erratum =
        Errata.explaining(
            notes,
            ofType,
            ofSpec,
            table,
            own.isEmpty() ? subject : own,
            table.entries().size() > 1 ? rowsWithWord.keySet() : Set.of());
    all.add(
        new AuditFinding(
            AuditFinding.Kind.DIFFERENCE,
            table.label(),
            row,
            line,
            Optional.of(position),
            message,
            erratum));
  }

  void unchecked(String row, int line, Position position, String message) {
    all.add(
        new AuditFinding(
            AuditFinding.Kind.UNCHECKED,
            table.label(),
            row,
            line,
            Optional.of(position),
            message,
            Optional.empty()));
  }
}
