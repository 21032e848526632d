package dev.tetragen.internal.importer;

import java.util.List;

/** A piece of a document, in reading order. Its line is 0 in a format that has no lines. */
public sealed interface Block {
  /** Stands for a cell that is merged with the one above it. */
  String MERGED_UP = "\uFFFC";

  int line();

  /** A paragraph, or one line of it. */
  record Text(int line, String text) implements Block {
    public Text {
      text = PlainText.of(text);
    }
  }

  /**
   * A row of a table.
   *
   * @param wraps whether a long cell may go on in the next row
   */
  record Cells(int line, List<String> cells, boolean wraps) implements Block {
    public Cells {
      cells = cells.stream().map(PlainText::of).toList();
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty() && !cell.equals(MERGED_UP)).toList();
    }
  }

  /** Says that the row before it could not be taken apart with certainty. */
  record Flaw(int line, String reason) implements Block {}
}
