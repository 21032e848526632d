package dev.tetragen.internal.language.document.reading;

import dev.tetragen.internal.language.document.Document;
import dev.tetragen.internal.language.document.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a table means. Two are equal only if they are the same.
 *
 * <p>O-, P- and M-bits that a table spells out are not among its items.
 */
public final class Reading {
  private final Table table;
  private final List<Item> items;
  private final boolean hasOptionalPart;

  Reading(Table table, List<Item> items, boolean hasOptionalPart) {
    this.table = table;
    this.items = items;
    this.hasOptionalPart = hasOptionalPart;
  }

  /** Reads each table in the light of the others. */
  public static List<Reading> of(Document document) {
    Elements elements = new Elements(document);
    return document.tables().stream().map(elements::read).toList();
  }

  public Table table() {
    return table;
  }

  public List<Item> items() {
    return items;
  }

  /** Returns whether an O-bit follows its type 1 elements. */
  public boolean hasOptionalPart() {
    return hasOptionalPart;
  }

  /** Returns the row of an element that is a single number. */
  public Optional<Item> onlyItem() {
    return items.size() == 1 && !table.isPdu() ? Optional.of(items.get(0)) : Optional.empty();
  }

  /** Returns its width, if that is always the same. */
  public OptionalInt width() {
    if (onlyItem().isPresent()) {
      Item item = items.get(0);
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
