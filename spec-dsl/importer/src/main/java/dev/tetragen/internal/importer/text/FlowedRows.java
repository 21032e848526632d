package dev.tetragen.internal.importer.text;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.Landmarks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Puts the cells of a table that has lost its layout back into rows.
 *
 * <p>They come in bands of one row or several. A band has its names, then its numbers column by
 * column, then its remarks. Empty cells leave no trace, so a value or a remark has a certain place
 * only in a band of one row, or where every row has one. Any other is reported, and not placed.
 */
final class FlowedRows {
  private static final String ADVICE = "; `pdftotext -layout` keeps the columns";

  private final List<Column> columns;
  private final Deque<String> names = new ArrayDeque<>();
  private final List<Row> rows = new ArrayList<>();
  private List<Row> band = List.of();
  private List<String> values = List.of();

  private static final class Row {
    final int line;
    final Map<Column, String> cells = new EnumMap<>(Column.class);
    final List<Entry.Meaning> meanings = new ArrayList<>();
    final List<String> flaws = new ArrayList<>();

    Row(int line) {
      this.line = line;
    }
  }

  private FlowedRows(List<Column> columns) {
    this.columns = columns;
  }

  static List<Block> of(List<FlowedCell> cells, List<Column> columns) {
    FlowedRows table = new FlowedRows(columns);
    List<String> words = new ArrayList<>();
    List<FlowedCell> run = new ArrayList<>();
    for (FlowedCell cell : cells) {
      if (cell.kind() == FlowedCell.Kind.WORDS) {
        if (table.isComplete(run)) {
          table.addBand(words, run);
          words = new ArrayList<>();
          run = new ArrayList<>();
        }
        words.add(cell.text());
      } else if (cell.kind() != FlowedCell.Kind.BREAK) {
        run.add(cell);
      }
    }
    if (run.stream().anyMatch(each -> each.kind() != FlowedCell.Kind.HEADING)) {
      table.addBand(words, run);
      words = List.of();
    }
    table.finishBand(words);
    return table.blocks(cells.get(0).line());
  }

  /** The first row's name may stand among its numbers; its mark comes after them all. */
  private boolean isComplete(List<FlowedCell> run) {
    boolean awaitsMark = rows.isEmpty() && columns.contains(Column.PRESENCE);
    return run.stream()
        .anyMatch(
            cell ->
                cell.kind() == FlowedCell.Kind.MARK
                    || (cell.kind() == FlowedCell.Kind.NUMBER && !awaitsMark));
  }

  /** Takes a run of numbers and marks, and the words that came before it. */
  private void addBand(List<String> words, List<FlowedCell> run) {
    List<String> numbers = texts(run, FlowedCell.Kind.NUMBER);
    int count =
        columns.contains(Column.PRESENCE)
            ? texts(run, FlowedCell.Kind.MARK).size()
            : unmarkedRows(words, run, numbers);
    List<String> remarks = new ArrayList<>(words);
    if (rows.isEmpty() && count > 0) {
      names.addAll(FlowedCell.unwrapped(words, count));
      remarks.clear();
    }
    Deque<String> fresh = new ArrayDeque<>();
    while (names.size() + fresh.size() < count && !remarks.isEmpty()) {
      String name = remarks.remove(remarks.size() - 1);
      while (!remarks.isEmpty() && name.matches("[\\p{Ll}(].*")) {
        name = Landmarks.unwrap(remarks.remove(remarks.size() - 1), name);
      }
      fresh.addFirst(name);
    }
    names.addAll(fresh);
    finishBand(remarks);
    if (count == 0) {
      band = rows.subList(Math.max(0, rows.size() - 1), rows.size()).stream().toList();
      values = numbers;
    } else {
      startBand(count, run);
    }
    // A column whose heading comes only now starts at the first row.
    List<String> headings = texts(run, FlowedCell.Kind.HEADING);
    if (headings.contains(Column.VALUE.name()) || headings.contains(Column.REMARK.name())) {
      band = List.copyOf(rows);
      band.forEach(row -> row.meanings.removeIf(new Entry.Meaning("", "")::equals));
    }
  }

  /** Without a C/O/M column, tells how many of the numbers are lengths. */
  private int unmarkedRows(List<String> words, List<FlowedCell> run, List<String> numbers) {
    int underLength = 0;
    String heading = "";
    for (FlowedCell cell : run) {
      heading = cell.kind() == FlowedCell.Kind.HEADING ? cell.text() : heading;
      underLength +=
          cell.kind() == FlowedCell.Kind.NUMBER && heading.equals(Column.LENGTH.name()) ? 1 : 0;
    }
    if (underLength > 0 || !columns.contains(Column.VALUE)) {
      return underLength > 0
          ? underLength
          : numbers.size() / (columns.contains(Column.TYPE) ? 2 : 1);
    }
    String first = numbers.isEmpty() ? "" : numbers.get(0).replaceFirst(" \\(.*", "");
    boolean valuesRestart =
        numbers.size() == 2 && first.matches("[1-9]\\d?") && numbers.get(1).matches("0.*|any");
    boolean hadNoValue = values.isEmpty() || values.equals(List.of("any"));
    return rows.isEmpty()
            || (!words.isEmpty() && (valuesRestart || (hadNoValue && first.matches("\\d{1,3}"))))
        ? 1
        : 0;
  }

  /** A run may hold the numbers and marks of several stretches of rows, one after another. */
  private void startBand(int count, List<FlowedCell> run) {
    int line = run.get(run.size() - 1).line();
    List<Row> added = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    List<String> marks = new ArrayList<>();
    values = new ArrayList<>();
    for (FlowedCell cell : run) {
      if (cell.kind() == FlowedCell.Kind.NUMBER && !marks.isEmpty()) {
        added.addAll(stretch(numbers, marks, added.isEmpty(), line));
        numbers.clear();
        marks.clear();
      }
      if (cell.kind() != FlowedCell.Kind.HEADING) {
        (cell.kind() == FlowedCell.Kind.MARK ? marks : numbers).add(cell.text());
      }
    }
    if (marks.isEmpty() && !added.isEmpty()) {
      values.addAll(numbers);
    } else {
      added.addAll(
          stretch(
              numbers,
              marks.isEmpty() ? Collections.nCopies(count, "") : marks,
              added.isEmpty(),
              line));
    }
    band = added;
    rows.addAll(added);
  }

  /** Makes a row for each mark. Numbers that are no length and no type are values. */
  private List<Row> stretch(List<String> numbers, List<String> marks, boolean first, int line) {
    List<Row> made = Stream.generate(() -> new Row(line)).limit(marks.size()).toList();
    List<Row> typed = new ArrayList<>();
    for (int index = 0; index < made.size(); index++) {
      made.get(index).cells.put(Column.NAME, names.isEmpty() ? "" : names.remove());
      made.get(index).cells.put(Column.PRESENCE, marks.get(index));
      // A conditional row may have no type.
      if (columns.contains(Column.TYPE)
          && (numbers.size() >= 2 * made.size() || !marks.get(index).equals("C"))) {
        typed.add(made.get(index));
      }
    }
    int spare = numbers.size() - made.size() - typed.size();
    if (spare < 0 || (spare > 0 && !columns.contains(Column.VALUE))) {
      made.get(0)
          .flaws
          .add(
              "the text does not show which cells these numbers are from: "
                  + String.join(", ", numbers)
                  + ADVICE);
      return made;
    }
    Deque<String> left = new ArrayDeque<>(numbers);
    while (!first && left.size() > numbers.size() - spare) {
      values.add(left.remove());
    }
    for (Column column : columns) {
      if (column == Column.LENGTH || column == Column.TYPE) {
        (column == Column.TYPE ? typed : made).forEach(row -> row.cells.put(column, left.remove()));
      }
    }
    values.addAll(left);
    return made;
  }

  private void finishBand(List<String> words) {
    if (band.isEmpty()) {
      return;
    }
    Row first = band.get(0);
    List<String> lines = new ArrayList<>(words);
    int last = lines.size() - 1;
    if (band.size() == 1
        && last >= 0
        && lines.get(last).matches("\\p{Ll}[^\\d]*")
        && (last == 0
            ? Landmarks.runsOn(first.cells.getOrDefault(Column.NAME, ""), "")
            : lines.get(last - 1).matches("(?i).*notes?( \\d+)?\\)?"))
        && !lines.get(last).startsWith("note")) {
      first.cells.merge(Column.NAME, lines.remove(last), Landmarks::unwrap);
    }
    List<String> remarks =
        band.size() == 1 && values.size() <= 1
            ? lines.stream().reduce(Landmarks::unwrap).stream().toList()
            : FlowedCell.unwrapped(lines, values.isEmpty() ? band.size() : values.size());
    List<Row> owners = owners();
    int places = values.isEmpty() ? band.size() : values.size();
    boolean placed = remarks.size() == places && owners.size() == places;
    for (int index = 0; index < owners.size(); index++) {
      owners
          .get(index)
          .meanings
          .add(
              new Entry.Meaning(
                  values.isEmpty() ? "" : values.get(index), placed ? remarks.get(index) : ""));
    }
    if (owners.isEmpty() || (!placed && !remarks.isEmpty())) {
      String loose =
          Stream.concat(owners.isEmpty() ? values.stream() : Stream.empty(), remarks.stream())
              .collect(joining("; "));
      first.flaws.add(
          "the text does not show which rows from here on these cells belong to: "
              + loose
              + ADVICE);
    }
    band = List.of();
  }

  /** Returns the row of each value, or none. In a band of several, each row counts from 0 again. */
  private List<Row> owners() {
    if (values.isEmpty()) {
      return band;
    }
    List<Row> owners = new ArrayList<>();
    int row = 0;
    for (String value : values) {
      row += !owners.isEmpty() && band.size() > 1 && value.matches("0+ ?[2₂]?") ? 1 : 0;
      owners.add(band.get(Math.min(row, band.size() - 1)));
    }
    return row == band.size() - 1
        ? owners
        : (values.size() == band.size() && row == 0) ? band : List.of();
  }

  private List<Block> blocks(int start) {
    List<Block> blocks = new ArrayList<>();
    if (!names.isEmpty()) {
      blocks.add(
          new Block.Flaw(
              start,
              "there are more names than rows, so names may be out of step; left over: "
                  + String.join("; ", names)
                  + ADVICE));
    }
    for (Row row : rows) {
      List<Entry.Meaning> meanings =
          row.meanings.isEmpty() ? List.of(new Entry.Meaning("", "")) : row.meanings;
      for (Entry.Meaning meaning : meanings) {
        row.cells.put(Column.VALUE, meaning.value());
        row.cells.put(Column.REMARK, meaning.remark());
        blocks.add(
            new Block.Cells(
                row.line,
                columns.stream().map(column -> row.cells.getOrDefault(column, "")).toList(),
                false));
        row.cells.clear();
      }
      row.flaws.forEach(flaw -> blocks.add(new Block.Flaw(row.line, flaw)));
    }
    return blocks;
  }

  private static List<String> texts(List<FlowedCell> run, FlowedCell.Kind kind) {
    return run.stream().filter(cell -> cell.kind() == kind).map(FlowedCell::text).toList();
  }
}
