package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Landmarks;
import java.util.ArrayList;
import java.util.List;

/** A line of a table that has lost its layout. A heading's text is the name of its column. */
record FlowedCell(Kind kind, String text, int line) {
  enum Kind {
    HEADING,
    NUMBER,
    /** C, O or M. */
    MARK,
    WORDS,
    BREAK
  }

  /** Joins the lines of each wrapped cell, unless cells start in lower case and none wraps. */
  static List<String> unwrapped(List<String> lines, int expected) {
    if (lines.size() == expected
        && lines.stream().limit(1).allMatch(line -> line.matches("\\p{Ll}.*"))) {
      return lines;
    }
    List<String> cells = new ArrayList<>();
    for (String line : lines) {
      int last = cells.size() - 1;
      if (last >= 0
          && Landmarks.runsOn(cells.get(last), line)
          && !line.matches("(notes?|see|etc)\\b.*")) {
        cells.set(last, Landmarks.unwrap(cells.get(last), line));
      } else {
        cells.add(line);
      }
    }
    return cells;
  }
}
