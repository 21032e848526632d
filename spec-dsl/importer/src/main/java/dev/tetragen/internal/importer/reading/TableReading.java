package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Document;
import dev.tetragen.internal.importer.DocumentTable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a table means. Two are equal only if they are the same.
 *
 * <p>O-, P- and M-bits that a table spells out are not among its items.
 */
public final class TableReading {
  private final DocumentTable table;
  private final List<RowReading> items;
  private final boolean hasOptionalPart;

  TableReading(DocumentTable table, List<RowReading> items, boolean hasOptionalPart) {
    this.table = table;
    this.items = items;
    this.hasOptionalPart = hasOptionalPart;
  }

  /** Reads each table in the light of the others. */
  public static List<TableReading> of(Document document) {
    Elements elements = new Elements(document);
    return document.tables().stream().map(elements::read).toList();
  }

  public DocumentTable table() {
    return table;
  }

  public List<RowReading> items() {
    return items;
  }

  /** Returns whether an O-bit follows its type 1 elements. */
  public boolean hasOptionalPart() {
    return hasOptionalPart;
  }

  /** Returns the row of an element that is a single number. */
  public Optional<RowReading> onlyItem() {
    return items.size() == 1 && !table.isPdu() ? Optional.of(items.get(0)) : Optional.empty();
  }

  /** Returns its width, if that is always the same. */
  public OptionalInt width() {
    if (onlyItem().isPresent()) {
      RowReading item = items.get(0);
      return item.entry().length().isEmpty() && item.coding().digits() > 0
          ? OptionalInt.of(item.coding().digits())
          : item.width();
    }
    boolean fixed =
        !hasOptionalPart
            && !items.isEmpty()
            && items.stream()
                .allMatch(
                    item ->
                        item.width().isPresent()
                            && !item.conditional()
                            && item.repetition().isEmpty());
    return fixed
        ? OptionalInt.of(items.stream().mapToInt(item -> item.width().orElseThrow()).sum())
        : OptionalInt.empty();
  }
}
