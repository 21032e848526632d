package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes consecutive fixed-width rows. A generated decoder tests such a run as a whole, and
 * turns to this description only to find out which row is at fault.
 */
@Internal
public final class Run {
  private record Range(long low, long high) {
    static Range parse(String text) {
      int dots = text.indexOf("..");
      long low = Long.parseUnsignedLong(dots < 0 ? text : text.substring(0, dots));
      return new Range(low, dots < 0 ? low : Long.parseUnsignedLong(text.substring(dots + 2)));
    }
  }

  private record Row(String path, int width, String allowed, List<Range> ranges) {
    boolean allows(long value) {
      for (Range range : ranges) {
        if (Long.compareUnsigned(value - range.low, range.high - range.low) <= 0) {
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
    List<Range> ranges = new ArrayList<>();
    if (!allowed.isEmpty()) {
      for (String range : allowed.split(",", -1)) {
        ranges.add(Range.parse(range.strip()));
      }
    }
    List<Row> longer = new ArrayList<>(rows);
    longer.add(new Row(path, width, allowed, ranges));
    return new Run(longer);
  }

  /** Names the first row that is cut short or holds a value that it may not. */
  public DecodeException refuse(BitReader in, int start) {
    int place = start;
    for (Row row : rows) {
      int left = in.bitsFrom(place);
      if (row.width > left) {
        return DecodeException.cutShort(row.path, in.positionOf(place), row.width, left);
      }
      if (!row.allowed.isEmpty()) {
        long value = in.wordAt(place, row.width);
        if (!row.allows(value)) {
          return DecodeException.notAllowed(row.path, in.positionOf(place), value, row.allowed);
        }
      }
      place += row.width;
    }
    throw new IllegalStateException("no row of the run is at fault");
  }
}
