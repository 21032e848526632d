package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A table in HTML, which is how Markdown holds one with merged cells. */
final class HtmlTable {
  private static final int WIDEST_SPAN = 99;

  private HtmlTable() {}

  static boolean startsAt(TextLine line) {
    return line.text().matches("(?i)(<(html|body)>){0,2}<table\\b.*");
  }

  /** Adds the rows of the table at {@code start}, and returns the index of the line after it. */
  static int read(List<TextLine> lines, int start, List<Block> blocks) {
    StringBuilder html = new StringBuilder();
    int end = start;
    boolean closed = false;
    while (end < lines.size() && !closed) {
      String raw = lines.get(end++).raw();
      html.append(raw).append(' ');
      closed = raw.toLowerCase(Locale.ROOT).contains("</table>");
    }
    int line = lines.get(start).number();
    Document page = Jsoup.parse(html.toString());
    page.outputSettings().prettyPrint(false);
    page.select("caption").forEach(caption -> blocks.add(new Block.Text(line, caption.html())));
    Map<Integer, Integer> rowsLeft = new HashMap<>();
    page.select("tr")
        .forEach(row -> blocks.add(new Block.Cells(line, cells(row, rowsLeft), false)));
    return end;
  }

  /** A cell keeps its markup, which tells of subscripts and struck text. */
  private static List<String> cells(Element row, Map<Integer, Integer> rowsLeft) {
    List<String> cells = new ArrayList<>();
    for (Element cell : row.select("> td, > th")) {
      // The rows of an inner table follow as rows of their own.
      cell.select("table").remove();
      addMerged(cells, rowsLeft);
      for (int part = 0; part < span(cell, "colspan"); part++) {
        rowsLeft.put(cells.size(), span(cell, "rowspan") - 1);
        cells.add(part == 0 ? cell.html() : "");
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

  private static int span(Element cell, String attribute) {
    try {
      return Math.max(1, Math.min(WIDEST_SPAN, Integer.parseInt(cell.attr(attribute).strip())));
    } catch (NumberFormatException none) {
      return 1;
    }
  }
}
