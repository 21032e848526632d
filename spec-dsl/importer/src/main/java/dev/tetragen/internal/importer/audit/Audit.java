package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import dev.tetragen.internal.language.interpret.ExactSizes;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The outcome of comparing specs with a document.
 *
 * @param compared the tables that a {@code @ref} led to
 */
public record Audit(List<String> compared, List<AuditFinding> findings) {
  /** Compares each table with what the named specs cite it for, under the name {@code cited}. */
  public static Audit of(Model model, Document document, String cited) {
    List<TableReading> readings = TableReading.of(document);
    List<Citer> citers = Citer.in(model);
    List<AuditFinding> findings = new ArrayList<>();
    List<String> compared = new ArrayList<>();
    for (TableReading reading : readings) {
      DocumentTable table = reading.table();
      List<Citer> own = Citer.of(table, citers, document, cited);
      if (table.entries().isEmpty() && !own.isEmpty()) {
        findings.add(unchecked(table, "only the table's caption could be read"));
      } else if (!own.isEmpty()) {
        compared.add(table.label());
        table.flaws().forEach(flaw -> findings.add(unchecked(table, flaw)));
        own.forEach(
            citer ->
                compare(
                    reading,
                    citer,
                    new Findings(findings, table, citer.notes(), citer.spec().notes())));
      } else if (table.isPdu()) {
        findings.add(unchecked(table, "no spec cites the table of '" + table.subject() + "'"));
      }
    }
    findings.addAll(Contradictions.in(readings, Citer.errata(citers, cited)));
    return new Audit(List.copyOf(compared), findings.stream().distinct().toList());
  }

  /** Returns the documents whose tables the named specs cite. */
  public static List<String> documentsCitedBy(Model model) {
    List<String> names = new ArrayList<>();
    Citer.in(model).stream()
        .flatMap(citer -> Citation.in(citer.notes()).stream())
        .filter(
            citation -> !citation.tables().isEmpty() || citation.rest().matches(".*\\p{L}{2}.*"))
        .forEach(
            citation -> {
              if (names.stream().noneMatch(citation::isOf)) {
                names.add(citation.document());
              }
            });
    return names.stream().sorted().toList();
  }

  public List<AuditFinding> of(AuditFinding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).toList();
  }

  /** Returns the differences that no erratum explains. */
  public List<AuditFinding> unexplained() {
    return of(AuditFinding.Kind.DIFFERENCE).stream()
        .filter(finding -> finding.erratum().isEmpty())
        .toList();
  }

  private static void compare(TableReading reading, Citer citer, Findings findings) {
    Optional<RowReading> single = reading.onlyItem();
    if (single.isEmpty() && citer.type().filter(type -> !(type instanceof EnumDef)).isPresent()) {
      RowComparison.compare(reading, citer.type().orElseThrow(), findings);
      return;
    }
    // A number that cites a table of several rows is one of those rows, or all of them together.
    Phrase name = Phrase.ofIdentifier(citer.name());
    Optional<RowReading> item =
        single.or(
            () ->
                reading.items().stream()
                    .filter(
                        row ->
                            Phrase.of(row.entry().plainName()).likeness(name)
                                == Phrase.Likeness.SAME)
                    .findFirst());
    OptionalInt width =
        single.isPresent()
            ? reading.width()
            : item.map(RowReading::width).orElse(OptionalInt.empty());
    Size size =
        citer
            .type()
            .map(
                type ->
                    type instanceof ChoiceDef choice
                        ? Size.exactly(choice.tagWidth())
                        : new ExactSizes().of(type))
            .orElse(citer.size());
    if (item.isPresent() && width.isPresent() && !size.equals(Size.exactly(width.getAsInt()))) {
      String message =
          "'"
              + citer.name()
              + "': "
              + Size.exactly(width.getAsInt())
              + " in the document, "
              + size
              + " in the spec";
      findings.differs(
          item.get().entry().plainName(),
          item.get().entry().line(),
          citer.position(),
          Notes.NONE,
          name.words(),
          message);
    }
    if (item.isPresent() && citer.type().isPresent()) {
      ValueComparison.compare(item.get(), citer.type().get(), Notes.NONE, findings);
    }
  }

  private static AuditFinding unchecked(DocumentTable table, String message) {
    return new AuditFinding(
        AuditFinding.Kind.UNCHECKED,
        table.label(),
        "",
        table.line(),
        Optional.empty(),
        message,
        Optional.empty());
  }
}
