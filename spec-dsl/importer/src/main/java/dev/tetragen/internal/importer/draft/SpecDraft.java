package dev.tetragen.internal.importer.draft;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.importer.reading.TableReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A document's tables as a spec.
 *
 * @param unsettled how many places a person must settle before it passes {@code lint}
 */
public record SpecDraft(String text, int pdus, int elements, int unsettled) {
  /** Writes a spec whose {@code @ref}s cite the document by the name {@code cited}. */
  public static SpecDraft of(Document document, String cited, String namespace) {
    List<TableReading> readings = TableReading.of(document);
    Types types = new Types(readings);
    List<TableReading> pdus = readings.stream().filter(reading -> reading.table().isPdu()).toList();
    List<String> lines =
        new ArrayList<>(List.of(SpecText.annotation("ref", cited), "spec " + namespace));
    if (formAFamily(pdus)) {
      lines.addAll(List.of("", "family " + types.fresh("Pdu") + " {"));
      pdus.forEach(pdu -> lines.add("  " + types.nameOf(pdu)));
      lines.add("}");
    }

    for (TableReading reading : readings) {
      lines.add("");
      lines.addAll(declaration(reading, types, cited));
    }
    int unsettled = (int) lines.stream().filter(SpecText::isMarked).count();
    return new SpecDraft(
        String.join("\n", lines) + "\n", pdus.size(), readings.size() - pdus.size(), unsettled);
  }

  private static List<String> declaration(TableReading reading, Types types, String cited) {
    DocumentTable table = reading.table();
    String reference =
        SpecText.annotation(
            "ref",
            Stream.of(cited, table.clause().number(), table.label())
                .filter(part -> !part.isEmpty())
                .collect(joining(", ")));
    List<String> reasons = new ArrayList<>(flawsOf(table));
    List<String> lines = new ArrayList<>();
    Optional<RowReading> only = reading.onlyItem();
    if (only.isPresent() && !only.get().doubts().isEmpty()) {
      lines.addAll(SpecText.wording(table, only.get().entry()));
      only.get().doubts().forEach(doubt -> reasons.add(doubt.message()));
    }
    lines.add(reference);
    if (!reasons.isEmpty()) {
      lines.add(SpecText.unsettled(reasons));
    }
    lines.addAll(
        only.isEmpty()
            ? StructDraft.lines(reading, types, reference)
            : types
                .enumOf(reading)
                .map(EnumDraft::lines)
                .orElseGet(
                    () ->
                        List.of(
                            "type "
                                + types.nameOf(reading)
                                + " = "
                                + number(reading, only.get()))));
    return lines;
  }

  private static String number(TableReading reading, RowReading item) {
    if (reading.width().isPresent()) {
      return Types.number(reading.width().getAsInt(), item.coding());
    }
    return item.doubts().isEmpty() ? "bits" : SpecText.UNKNOWN;
  }

  private static List<String> flawsOf(DocumentTable table) {
    return table.entries().isEmpty()
        ? List.of("only the caption of " + table.label() + " could be read; add its rows")
        : table.flaws();
  }

  /** PDUs can be told apart if they start with constants of the same widths and other values. */
  private static boolean formAFamily(List<TableReading> pdus) {
    List<List<RowReading>> heads =
        pdus.stream()
            .map(
                pdu ->
                    pdu.items().stream()
                        .takeWhile(
                            item ->
                                item.constant().isPresent()
                                    && item.type() == 1
                                    && !item.conditional()
                                    && !item.isSpare()
                                    && item.repetition().isEmpty())
                        .toList())
            .toList();
    int shared = heads.stream().mapToInt(List::size).min().orElse(0);
    return pdus.size() > 1
        && heads.stream()
                .map(head -> head.stream().limit(shared).map(RowReading::width).toList())
                .distinct()
                .count()
            == 1
        && heads.stream()
                .map(head -> head.stream().limit(shared).map(RowReading::constant).toList())
                .distinct()
                .count()
            == pdus.size();
  }
}
