package dev.tetragen.internal.generator.docs;

import java.util.ArrayList;
import java.util.List;

/** A table whose cells know their headings, so that a narrow screen can stack them. */
final class StackingTable {

  private final String style;
  private final List<String> headings;
  private final List<Tag> rows = new ArrayList<>();

  StackingTable(String style, String... headings) {
    this.style = style;
    this.headings = List.of(headings);
  }

  static Tag cell(Object text) {
    return Tag.of("td", text.toString());
  }

  static Tag cell(Tag content) {
    return Tag.of("td", content);
  }

  static Tag cell(List<Tag> content) {
    return new Tag("td").add(content);
  }

  /** Adds a row that links can point to, unless {@code anchor} is empty. */
  void row(String anchor, Tag... cells) {
    Tag row = anchor.isEmpty() ? new Tag("tr") : new Tag("tr").with("id", anchor);
    for (int column = 0; column < cells.length; column++) {
      row.add(cells[column].with("data-label", headings.get(column)));
    }
    rows.add(row);
  }

  /** Adds a heading across all columns, for the rows after it. */
  void group(String anchor, List<Tag> content) {
    Tag row = Tag.of("tr", cell(content).with("colspan", headings.size())).styled("group");
    rows.add(anchor.isEmpty() ? row : row.with("id", anchor));
  }

  /** Returns the table, or nothing if it has no rows. */
  List<Tag> shown() {
    Tag head = new Tag("tr").add(headings.stream().map(text -> Tag.of("th", text)).toList());
    Tag table = Tag.of("table", Tag.of("thead", head), new Tag("tbody").addLines(rows));
    return rows.isEmpty()
        ? List.of()
        : List.of(Tag.of("figure", table.styled("stacking " + style)));
  }
}
