package dev.tetragen.internal.importer;

import dev.tetragen.internal.language.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A table's heading row: the column of each cell. A column may take several cells. */
public record Header(List<Column> columns) {
  private static final int LONGEST_HEADING = 60;
  private static final int MOST_PIECES = 3;

  /** Returns the header that these cells are, if they head a table of bits. */
  public static Optional<Header> of(List<String> cells) {
    List<Column> columns = new ArrayList<>();
    cells.forEach(
        cell -> columns.add(cell.length() > LONGEST_HEADING ? Column.OTHER : Column.headed(cell)));
    if (columns.stream().filter(column -> column != Column.OTHER).count() < 2) {
      return Optional.empty();
    }
    for (int size = MOST_PIECES; size >= 2; size--) {
      for (int from = 0; from + size <= cells.size(); from++) {
        rejoin(cells.subList(from, from + size), columns.subList(from, from + size));
      }
    }
    int unknown = 0;
    for (int index = 0; index < cells.size(); index++) {
      boolean blank = cells.get(index).isEmpty();
      if (blank && index > 0) {
        columns.set(index, columns.get(index - 1));
      } else if (!blank && columns.get(index) == Column.OTHER) {
        if (cells.get(index).matches("\\d.*")) {
          return Optional.empty();
        }
        unknown++;
      }
    }
    Header header = new Header(List.copyOf(columns));
    long known = columns.stream().distinct().filter(column -> column != Column.OTHER).count();
    boolean valuesOnly = unknown == 0 && header.has(Column.VALUE) && header.has(Column.REMARK);
    return known >= 2 && known > unknown && (header.hasLength() || valuesOnly)
        ? Optional.of(header)
        : Optional.empty();
  }

  public boolean has(Column column) {
    return columns.contains(column);
  }

  boolean hasLength() {
    return has(Column.LENGTH) || has(Column.OCTETS);
  }

  Set<Column> kinds() {
    Set<Column> kinds = EnumSet.copyOf(columns);
    kinds.remove(Column.OTHER);
    return kinds;
  }

  /** Cells past the last heading belong to it. */
  Column at(int index) {
    return columns.get(Math.min(index, columns.size() - 1));
  }

  /** A converter that misplaces a border cuts a heading in two, and may spoil a letter there. */
  private static void rejoin(List<String> pieces, List<Column> columns) {
    if (pieces.contains("")
        || columns.stream().filter(Column.OTHER::equals).count() < pieces.size() - 1) {
      return;
    }
    String letters = Column.letters(String.join("", pieces));
    boolean allUnknown = columns.stream().allMatch(Column.OTHER::equals);
    for (Column first : Column.values()) {
      if (first.headings().contains(letters)
          || (allUnknown && resembles(letters, first.headings()))) {
        Collections.fill(columns, first);
        return;
      }
    }
    if (allUnknown && pieces.size() == MOST_PIECES) {
      for (Column first : Column.values()) {
        for (String heading : first.headings()) {
          for (Column second : Column.values()) {
            if (letters.startsWith(heading)
                && resembles(letters.substring(heading.length()), second.headings())) {
              Collections.fill(columns, second);
              columns.set(0, first);
              return;
            }
          }
        }
      }
    }
  }

  private static boolean resembles(String letters, List<String> headings) {
    return letters.length() > 5
        && (headings.contains(letters)
            || !Spelling.suggest(
                    letters,
                    headings.stream()
                        .filter(heading -> Math.abs(heading.length() - letters.length()) <= 1)
                        .toList())
                .isEmpty());
  }
}
