package dev.tetragen.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * Describes consecutive fixed-width rows. A generated decoder tests such a run as a whole, and
 * turns to this description only to find out which row is at fault.
 */
public final class Run {
  private record Row(String path, int width, String allowed) {
    boolean allows(long value) {
      for (String range : allowed.split(", ", -1)) {
        int dots = range.indexOf("..");
        long low = Long.parseUnsignedLong(dots < 0 ? range : range.substring(0, dots));
        long high = dots < 0 ? low : Long.parseUnsignedLong(range.substring(dots + 2));
        if (Long.compareUnsigned(value - low, high - low) <= 0) {
          return true;
        }
      }
      return false;
    }
  }

  private final List<Row> rows;

  private Run(List<Row> rows) {
    this.rows = rows;
  }

  /** Returns a run of no rows, to add to. */
  public static Run empty() {
    return new Run(List.of());
  }

  /** Returns this run, followed by a row that may hold anything. */
  public Run row(String path, int width) {
    return row(path, width, "");
  }

  /** Returns this run, followed by a row limited to values such as {@code "0..1, 3"}. */
  public Run row(String path, int width, String allowed) {
    List<Row> longer = new ArrayList<>(rows);
    longer.add(new Row(path, width, allowed));
    return new Run(longer);
  }

  /** Names the first row that is cut short or holds a value that it may not. */
  public DecodeException refuse(BitReader in, int start) {
    int position = start;
    for (Row row : rows) {
      if (row.width > in.end() - position) {
        return DecodeException.cutShort(row.path, position, row.width, in.end() - position);
      }
      if (!row.allowed.isEmpty()) {
        long value = in.wordAt(position, row.width);
        if (!row.allows(value)) {
          return DecodeException.notAllowed(row.path, position, value, row.allowed);
        }
      }
      position += row.width;
    }
    throw new IllegalStateException("no row of the run is at fault");
  }
}
