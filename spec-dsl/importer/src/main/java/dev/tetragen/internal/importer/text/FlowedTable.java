package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.Header;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.importer.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a table in text that has lost its layout, as plain {@code pdftotext} writes it: a cell a
 * line, or a row a line with single spaces. Headings and even the next clause's number may stand
 * anywhere among the cells.
 */
final class FlowedTable {
  private static final int LONGEST_CELL_LINE = 64;
  private static final int MOST_LINES = 4000;
  private static final String CODE =
      "(?:(?:[<>≥≤] ?)?\\d[\\d₀-₉]*(?: ?(?:-|to) ?\\d[\\d₀-₉]*(?: \\d{3}[\\d₀-₉]*)?)?(?:"
          + " ?[₀-₉]+)?|any|[Ee]tc\\.|\\.\\.\\.)";
  private static final String LENGTH = "(?:\\d{1,4}|[Vv]ariable|[Vv]aries)";
  private static final Pattern NUMBER =
      Pattern.compile("(?:" + CODE + "|" + LENGTH + ")(?: \\((?:see )?note ?\\d*\\))?");
  private static final String OWNER = "\\p{Lu}{2,5}(?:/\\p{Lu}{2,5})?";
  private static final Pattern OWNER_IN_ROW =
      Pattern.compile("(?<=\\d|ariable|aries) " + OWNER + "(?= [COM]\\b)");
  private static final Pattern WIDE_VALUE = Pattern.compile("([01]{4,}[2₂]?) (\\p{Lu}.*)");
  private static final Pattern MARKED_ROW =
      Pattern.compile(
          "(?:(.*?) )??(" + LENGTH + ")(?: ([1-4]))? ([COM])(?: (" + CODE + "))?(?: (.*))?");
  private static final Pattern VALUE_ROW =
      Pattern.compile("(?:\\(see note ?\\d*\\) )?()()()()(" + CODE + ") (\\D.*)");
  private static final Pattern UNMARKED_ROW =
      Pattern.compile("(?:(\\D.*?) )??(" + LENGTH + ")()()(?: (" + CODE + "))?(?: (.*))?");

  private final List<FlowedCell> cells = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Block> strays = new ArrayList<>();
  private boolean rowALine;

  private FlowedTable() {}

  /** Adds the table at {@code start}, if one is there, and returns the index of the next line. */
  static int read(List<TextLine> lines, int start, List<Block> blocks) {
    if (Heading.in(lines.get(start).text()).get(0).column() != Column.NAME) {
      return start;
    }
    FlowedTable table = new FlowedTable();
    int end = start;
    while (end < Math.min(lines.size(), start + MOST_LINES) && table.take(lines, end)) {
      end++;
    }
    if (!table.hasHeader()) {
      return start;
    }
    blocks.add(new Block.Cells(lines.get(start).number(), Heading.texts(table.headings), false));
    blocks.addAll(
        FlowedRows.of(table.cells, table.headings.stream().map(Heading::column).toList()));
    blocks.addAll(table.strays);
    return end;
  }

  private boolean hasHeader() {
    return Header.of(Heading.texts(headings))
        .filter(header -> header.has(Column.LENGTH))
        .isPresent();
  }

  /** Takes a line, unless the table has ended before it. */
  private boolean take(List<TextLine> lines, int index) {
    TextLine line = lines.get(index);
    String text = line.text();
    if (line.isBlank()) {
      cells.add(new FlowedCell(FlowedCell.Kind.BREAK, "", line.number()));
      return true;
    }
    String next =
        lines.subList(index + 1, lines.size()).stream()
            .map(TextLine::text)
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    List<Heading> found =
        text.matches("(?i)notes?|.*\\d.*")
                || (text.matches("\\p{Ll}.*")
                    && !cells.isEmpty()
                    && !text.matches("(sub-)?element")
                    && hasHeader())
            ? List.of()
            : Heading.in(text);
    if (!found.isEmpty() && found.stream().map(Heading::column).noneMatch(this::has)) {
      rowALine |= headings.isEmpty() && Header.of(Heading.texts(found)).isPresent();
      headings.addAll(found);
      cells.add(
          new FlowedCell(
              FlowedCell.Kind.HEADING, found.get(found.size() - 1).column().name(), line.number()));
      return true;
    }
    if (!found.isEmpty() && Heading.texts(headings).contains(found.get(0).text())) {
      return false;
    }
    if (completesEarlierCell(text) || isOwner(text, next)) {
      return true;
    }
    Optional<Landmarks.Label> label =
        Landmarks.clause(text)
            .or(
                () ->
                    Landmarks.note(text)
                        .filter(note -> text.startsWith("NOTE") || text.contains(":")));
    if (label.isPresent()) {
      boolean stray =
          label.get().text().isEmpty()
              && (!hasHeader() || NUMBER.matcher(next).matches() || !Heading.in(next).isEmpty());
      if (stray) {
        strays.add(line.asText());
      }
      return stray;
    }
    if (rowALine && splitRow(line)) {
      return true;
    }
    boolean titlesStray =
        !strays.isEmpty()
            && lines.get(index - 1).isBlank()
            && (isProse(next) || next.startsWith("See ") || next.startsWith("Table "))
            && lastCell().kind() != FlowedCell.Kind.HEADING;
    if (isProse(text)
        || titlesStray
        || Landmarks.isContinuation(text)
        || (Landmarks.caption(text).isPresent() && !text.startsWith("table"))) {
      return false;
    }
    Matcher wide = WIDE_VALUE.matcher(text);
    if (has(Column.VALUE) && wide.matches()) {
      addCell(wide.group(1), line.number());
      addCell(wide.group(2), line.number());
    } else {
      addCell(text, line.number());
    }
    return true;
  }

  /** Which entity owns an element says nothing about its bits. */
  private boolean isOwner(String text, String next) {
    return has(Column.OWNER)
        && text.matches(OWNER)
        && (lastCell().kind() == FlowedCell.Kind.NUMBER
            || lastCell().text().equals(Column.OWNER.name()))
        && next.matches("[COM]|C/O/M|" + OWNER);
  }

  private boolean has(Column column) {
    return headings.stream().anyMatch(heading -> heading.column() == column);
  }

  private static boolean isProse(String text) {
    return text.length() > LONGEST_CELL_LINE
        || text.matches("(?!.*\\b(See|Refer)\\b).{30,}\\btable \\S+\\.");
  }

  private boolean splitRow(TextLine line) {
    boolean marked = has(Column.PRESENCE);
    String text =
        has(Column.OWNER) ? OWNER_IN_ROW.matcher(line.text()).replaceFirst("") : line.text();
    Matcher row = (marked ? MARKED_ROW : UNMARKED_ROW).matcher(text);
    Matcher value = VALUE_ROW.matcher(line.text());
    boolean isRow = row.matches();
    if (isRow && !marked) {
      // A number in a wrapped remark, or in prose, has no value after it and no capital before it.
      String name = Objects.toString(row.group(1), "");
      isRow =
          (row.group(5) != null || name.matches("\\p{Lu}[^.,]{0,45}"))
              && !name.matches("(?i).*\\b(table|clause|note|EN|ETS)\\b.*");
    }
    boolean awaitsRemark = lastCell().text().matches(".*[₀-₉]");
    if (!isRow && !(has(Column.VALUE) && value.matches() && !awaitsRemark)) {
      return false;
    }
    for (int group = 1; group <= row.groupCount(); group++) {
      String cell = (isRow ? row : value).group(group);
      if (cell != null && !cell.isEmpty()) {
        addCell(cell, line.number());
      }
    }
    return true;
  }

  /** The number of "see table 7" may wrap, and a subscript may get a line of its own. */
  private boolean completesEarlierCell(String text) {
    for (int index = cells.size() - 1; index >= 0 && text.matches("[\\d.]+"); index--) {
      FlowedCell cell = cells.get(index);
      boolean adjacent = index == cells.size() - 1;
      boolean subscript =
          adjacent
              && rowALine
              && text.matches("2|10")
              && cell.text().matches("[\\d-]+")
              && rowsShareLines();
      if (subscript
          || cell.text()
              .matches(
                  adjacent
                      ? "(?i).*\\b(table|clause|and)"
                      : text.contains(".") ? "(?i).*\\bclause" : "(?!)")) {
        cells.set(
            index,
            new FlowedCell(
                cell.kind(),
                cell.text() + (subscript ? PlainText.subscript(text) : " " + text),
                cell.line()));
        return true;
      }
    }
    return false;
  }

  /** A header on one line does not prove it: the cells may still have a line each. */
  private boolean rowsShareLines() {
    return IntStream.range(1, cells.size())
        .anyMatch(index -> cells.get(index).line() == cells.get(index - 1).line());
  }

  private FlowedCell lastCell() {
    return cells.stream()
        .filter(cell -> cell.kind() != FlowedCell.Kind.BREAK)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private void addCell(String text, int line) {
    if (text.matches("[Ee]tc\\.|\\.{3}") && lastCell().kind() == FlowedCell.Kind.WORDS) {
      cells.add(new FlowedCell(FlowedCell.Kind.WORDS, text, line));
    } else if (text.matches("[COM]")) {
      cells.add(new FlowedCell(FlowedCell.Kind.MARK, text, line));
    } else {
      cells.add(
          new FlowedCell(
              NUMBER.matcher(text).matches() ? FlowedCell.Kind.NUMBER : FlowedCell.Kind.WORDS,
              text,
              line));
    }
  }
}
