package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a text file, in which each table may have any of the forms that converters write. */
public final class TextBlocks {
  private static final Pattern RULE =
      Pattern.compile("[-+=:| \\t]*[-=]{3}[-+=:| \\t]*|\\|( ?:?-+:? ?\\|)+");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

  private final List<TextLine> lines;
  private final List<Block> blocks = new ArrayList<>();

  private TextBlocks(List<TextLine> lines) {
    this.lines = lines;
  }

  public static List<Block> of(String text) {
    TextBlocks reader =
        new TextBlocks(
            Pages.linesOf(text.replaceAll("[\\p{Zs}&&[^ ]]", " ").replace("\uFEFF", "")));
    int next = 0;
    while (next < reader.lines.size()) {
      next = reader.read(next);
    }
    return List.copyOf(reader.blocks);
  }

  /** Reads what starts at a line, and returns the index of the line after it. */
  private int read(int index) {
    TextLine line = lines.get(index);
    if (HtmlTable.startsAt(line)) {
      return HtmlTable.read(lines, index, blocks);
    }
    if (line.isBlank() || RULE.matcher(line.text()).matches()) {
      return index + 1;
    }
    String raw = line.raw().strip();
    if (raw.startsWith("|") || raw.contains(" | ") || BAR.matcher(raw).results().count() > 1) {
      List<String> cells = List.of(BAR.split(raw.replaceAll("^\\||(?<!\\\\)\\|$", ""), -1));
      blocks.add(new Block.Cells(line.number(), cells, true));
    } else if (line.raw().contains("\t")) {
      blocks.add(new Block.Cells(line.number(), List.of(line.raw().split("\t", -1)), true));
    } else {
      return readUnruled(index);
    }
    return index + 1;
  }

  private int readUnruled(int index) {
    TextLine line = lines.get(index);
    List<Heading> headings = Heading.in(line.raw());
    if (line.raw().strip().contains("  ") && Header.of(Heading.texts(headings)).isPresent()) {
      return AlignedTable.read(lines, index, blocks);
    }
    int end = headings.isEmpty() ? index : FlowedTable.read(lines, index, blocks);
    if (end == index) {
      blocks.add(line.asText());
      end++;
    }
    return end;
  }
}
