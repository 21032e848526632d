package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.language.source.Notes;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides whether an {@code @erratum} or a {@code @provisional} is about a difference. */
final class Errata {
  private Errata() {}

  static List<String> in(Notes notes) {
    return notes.warnings().annotations().stream().map(Notes.Annotation::text).toList();
  }

  /**
   * One on the row itself always is. One on a type, or on the spec, is not if it names only other
   * tables, or only other rows of this one: it must not hide a new mistake beside the old.
   *
   * @param subject the words of the row in question
   * @param others the words of all the table's rows
   */
  static Optional<String> explaining(
      Notes ofRow,
      Notes ofType,
      Notes ofSpec,
      DocumentTable table,
      Set<String> subject,
      Set<String> others) {
    Stream<String> onType =
        in(ofType).stream()
            .filter(
                text ->
                    (Citation.tablesIn(text).isEmpty() || names(text, table))
                        && (mentions(text, subject) || !mentions(text, others)));
    Stream<String> onSpec =
        in(ofSpec).stream().filter(text -> names(text, table) && mentions(text, subject));
    return Stream.of(in(ofRow).stream(), onType, onSpec).flatMap(texts -> texts).findFirst();
  }

  static boolean names(String erratum, DocumentTable table) {
    return Citation.tablesIn(erratum).contains(table.number());
  }

  static boolean mentions(String erratum, Set<String> words) {
    return !Collections.disjoint(Phrase.ofIdentifier(erratum).words(), words);
  }
}
