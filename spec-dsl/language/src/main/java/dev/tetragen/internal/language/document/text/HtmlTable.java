package dev.tetragen.internal.language.document.text;

import dev.tetragen.internal.language.document.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table in HTML, which is how Markdown holds one with merged cells. */
final class HtmlTable {
  private static final Pattern ROW = Pattern.compile("(?i)<tr\\b[^>]*>");
  private static final Pattern CELL =
      Pattern.compile("(?is)<t[dh]\\b([^>]*)>(.*?)(?=</?t[dhr]\\b|$)");
  private static final Pattern CAPTION = Pattern.compile("(?is)<caption[^>]*>(.*?)</caption>");

  private HtmlTable() {}

  static boolean startsAt(Line line) {
    return line.text().matches("(?i)(<(html|body)>){0,2}<table\\b.*");
  }

  /** Adds the rows of the table at {@code start}, and returns the index of the line after it. */
  static int read(List<Line> lines, int start, List<Block> blocks) {
    StringBuilder html = new StringBuilder();
    int end = start;
    boolean closed = false;
    while (end < lines.size() && !closed) {
      String raw = lines.get(end++).raw();
      html.append(raw).append(' ');
      closed = raw.toLowerCase(Locale.ROOT).contains("</table>");
    }
    int line = lines.get(start).number();
    CAPTION
        .matcher(html)
        .results()
        .forEach(found -> blocks.add(new Block.Text(line, found.group(1))));
    Map<Integer, Integer> rowsLeft = new HashMap<>();
    Stream.of(ROW.split(html))
        .skip(1)
        .forEach(row -> blocks.add(new Block.Cells(line, cells(row, rowsLeft), false)));
    return end;
  }

  private static List<String> cells(String row, Map<Integer, Integer> rowsLeft) {
    List<String> cells = new ArrayList<>();
    for (MatchResult cell : CELL.matcher(row).results().toList()) {
      addMerged(cells, rowsLeft);
      for (int part = 0; part < span(cell, "colspan"); part++) {
        rowsLeft.put(cells.size(), span(cell, "rowspan") - 1);
        cells.add(part == 0 ? cell.group(2) : "");
      }
    }
    addMerged(cells, rowsLeft);
    return cells;
  }

  private static void addMerged(List<String> cells, Map<Integer, Integer> rowsLeft) {
    while (rowsLeft.getOrDefault(cells.size(), 0) > 0) {
      rowsLeft.merge(cells.size(), -1, Integer::sum);
      cells.add(Block.MERGED_UP);
    }
  }

  private static int span(MatchResult cell, String attribute) {
    Matcher span =
        Pattern.compile("(?i)" + attribute + "=[\"']?([1-9]\\d?)").matcher(cell.group(1));
    return span.find() ? Integer.parseInt(span.group(1)) : 1;
  }
}
