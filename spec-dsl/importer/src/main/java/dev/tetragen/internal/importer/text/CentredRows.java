package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.Landmarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads lines whose cells are centred from top to bottom. A row then has as many lines above its
 * length as below it, and so has a value within its remark.
 */
record CentredRows(List<Column> columns) {
  private static final String UNEVEN =
      "the cells are centred from top to bottom, and the text does not show where each row"
          + " starts; check every name and value, or import the .docx";

  /** Returns the lines under one header as they would be with every cell at the top of its row. */
  List<Block> raised(List<Block.Cells> lines) {
    if (!columns.contains(Column.LENGTH) || !areCentred(lines)) {
      return List.copyOf(lines);
    }
    List<Block> blocks = new ArrayList<>();
    Optional<List<List<Block.Cells>>> rows = around(lines, line -> has(line, Column.LENGTH));
    if (rows.isEmpty() || !rows.get().stream().allMatch(row -> raise(row, blocks))) {
      blocks.clear();
      blocks.add(new Block.Flaw(lines.get(0).line(), UNEVEN));
      blocks.addAll(lines);
    }
    return blocks;
  }

  private boolean areCentred(List<Block.Cells> lines) {
    List<Integer> sized =
        IntStream.range(0, lines.size())
            .filter(index -> has(lines.get(index), Column.LENGTH))
            .boxed()
            .toList();
    return !sized.isEmpty()
        && (lines.subList(0, sized.get(0)).stream().anyMatch(line -> has(line, Column.VALUE))
            || sized.stream()
                .filter(index -> index + 1 < lines.size() && !sized.contains(index + 1))
                .anyMatch(index -> startsLower(lines.get(index), lines.get(index + 1))));
  }

  /** A cell that starts at the top of its row starts beside the length. */
  private boolean startsLower(Block.Cells sized, Block.Cells next) {
    return (!has(sized, Column.NAME) && has(next, Column.NAME))
        || (!has(sized, Column.VALUE) && !has(sized, Column.REMARK) && has(next, Column.VALUE));
  }

  /** Adds a line for each value of a row, unless its remarks cannot be shared out among them. */
  private boolean raise(List<Block.Cells> row, List<Block> blocks) {
    List<Block.Cells> said =
        row.stream().filter(line -> has(line, Column.VALUE) || has(line, Column.REMARK)).toList();
    Optional<List<List<Block.Cells>>> values = around(said, line -> has(line, Column.VALUE));
    List<Block.Cells> heading = row;
    for (List<Block.Cells> value : values.orElse(List.of())) {
      List<String> cells = new ArrayList<>();
      for (int index = 0; index < columns.size(); index++) {
        boolean ofValue = columns.get(index) == Column.VALUE || columns.get(index) == Column.REMARK;
        cells.add(joined(ofValue ? value : heading, index));
      }
      blocks.add(new Block.Cells(row.get(0).line(), cells, false));
      heading = List.of();
    }
    return values.isPresent();
  }

  /** Gives each middle line as many lines below it as it has above, if that uses them all up. */
  private static Optional<List<List<Block.Cells>>> around(
      List<Block.Cells> lines, Predicate<Block.Cells> isMiddle) {
    if (lines.stream().filter(isMiddle).count() <= 1) {
      return Optional.of(List.of(lines));
    }
    List<List<Block.Cells>> groups = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < lines.size(); index++) {
      if (isMiddle.test(lines.get(index))) {
        int end = 2 * index - start + 1;
        if (index < start || end > lines.size()) {
          return Optional.empty();
        }
        groups.add(lines.subList(start, end));
        start = end;
      }
    }
    return start == lines.size() ? Optional.of(groups) : Optional.empty();
  }

  private static String joined(List<Block.Cells> lines, int column) {
    return lines.stream().map(line -> line.cells().get(column)).reduce("", Landmarks::unwrap);
  }

  private boolean has(Block.Cells line, Column column) {
    return columns.contains(column) && !line.cells().get(columns.indexOf(column)).isEmpty();
  }
}
