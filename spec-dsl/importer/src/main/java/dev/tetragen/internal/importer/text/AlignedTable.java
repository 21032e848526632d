package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Block;
import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.Header;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.importer.PlainText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table whose columns are lined up with spaces, as {@code pdftotext -layout} writes it.
 *
 * <p>Headings are centred, cells need not be, and a new page shifts them all. So position alone
 * does not tell a word's column: each line takes the split that best fits positions, gaps and the
 * kind of thing that each column holds.
 */
final class AlignedTable {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern NOTE_WORD = Pattern.compile("(?i)\\(see|\\(notes?\\)?|\\d+\\)");
  private static final int MOST_WORDS = 60;

  // Costs, in characters of distance.
  private static final int MISFIT = 40;
  private static final int CUT_WITHOUT_GAP = 14;
  private static final int GAP_WITHOUT_CUT = 30;

  private AlignedTable() {}

  /** Adds the rows of the table at {@code start}, and returns the index of the line after it. */
  static int read(List<TextLine> lines, int start, List<Block> blocks) {
    List<Heading> headings = List.of();
    List<Block.Cells> rows = new ArrayList<>();
    int index = start;
    for (; index < lines.size(); index++) {
      TextLine line = lines.get(index);
      List<Heading> repeated = Heading.in(line.raw());
      if (Header.of(Heading.texts(repeated)).isPresent()) {
        moveRows(rows, headings, blocks);
        headings = repeated;
        blocks.add(new Block.Cells(line.number(), Heading.texts(headings), true));
      } else if (saysItGoesOn(line)) {
        moveRows(rows, headings, blocks);
        blocks.add(line.asText());
      } else if (endsTable(lines, index, headings)) {
        break;
      } else if (!line.isBlank() && !line.text().matches("[-= ]+")) {
        rows.add(new Block.Cells(line.number(), cells(line.raw(), headings), true));
      }
    }
    moveRows(rows, headings, blocks);
    return index;
  }

  private static void moveRows(List<Block.Cells> rows, List<Heading> headings, List<Block> blocks) {
    blocks.addAll(new CentredRows(headings.stream().map(Heading::column).toList()).raised(rows));
    rows.clear();
  }

  private static boolean saysItGoesOn(TextLine line) {
    return Landmarks.isContinuation(line.text())
        || (Landmarks.caption(line.text()).isPresent()
            && line.text().matches("(?i).*\\b(continued|concluded)\\b.*"));
  }

  private static boolean endsTable(List<TextLine> lines, int index, List<Heading> headings) {
    TextLine line = lines.get(index);
    String text = line.text();
    int indent = line.raw().length() - line.raw().stripLeading().length();
    Heading last = headings.get(headings.size() - 1);
    if (line.isBlank()
        || (last.column().holdsWords() && indent > headings.get(headings.size() - 2).end())) {
      return false;
    }
    boolean unbroken =
        !line.raw().strip().contains("  ") && !text.matches(".* \\d+ ([1-4] )?[COM]\\b.*");
    boolean crossesColumns =
        indent < headings.get(1).start() && indent + text.length() > headings.get(1).end();
    return Landmarks.note(text).isPresent()
        || Landmarks.caption(text).isPresent()
        || Landmarks.clause(text).isPresent()
        || text.startsWith("#")
        || WORD.matcher(text).results().count() > MOST_WORDS
        || (unbroken && (crossesColumns || lines.get(index - 1).isBlank()));
  }

  private static List<String> cells(String line, List<Heading> headings) {
    List<MatchResult> words = WORD.matcher(line).results().toList();
    int[][] cost = new int[words.size()][headings.size()];
    int[][] from = new int[words.size()][headings.size()];
    for (int word = 0; word < words.size(); word++) {
      boolean gap = word > 0 && words.get(word).start() - words.get(word - 1).end() > 1;
      for (int column = 0; column < headings.size(); column++) {
        cost[word][column] =
            word == 0 ? opening(words.get(0), headings, column) : Integer.MAX_VALUE;
        for (int before = 0; word > 0 && before <= column; before++) {
          int step =
              before == column
                  ? (gap ? GAP_WITHOUT_CUT : 0)
                      + following(words.get(word).group(), headings.get(column).column())
                  : (gap ? 0 : CUT_WITHOUT_GAP) + opening(words.get(word), headings, column);
          if (cost[word - 1][before] + step < cost[word][column]) {
            cost[word][column] = cost[word - 1][before] + step;
            from[word][column] = before;
          }
        }
      }
    }
    int[] totals = cost[words.size() - 1];
    int column =
        IntStream.range(0, totals.length)
            .boxed()
            .min(Comparator.comparing(each -> totals[each]))
            .orElseThrow();
    List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
    for (int word = words.size() - 1; word >= 0; word--) {
      cells.set(column, words.get(word).group() + " " + cells.get(column));
      column = from[word][column];
    }
    return cells;
  }

  /** The cost of a cell that starts with this word. */
  private static int opening(MatchResult word, List<Heading> headings, int index) {
    Heading heading = headings.get(index);
    if (heading.column().holdsWords()) {
      int left = index == 0 ? 0 : headings.get(index - 1).end() + 1;
      // A wide value may come within one space of its remark.
      boolean isValue =
          index > 0
              && headings.get(index - 1).column() == Column.VALUE
              && word.start() < left - 1
              && word.group().matches("[01]{3,}[2₂]?");
      return isValue
          ? MISFIT
          : Math.max(0, Math.max(left - word.start(), word.start() - heading.start()));
    }
    int distance =
        Math.max(0, Math.max(heading.start() - word.start(), word.start() - heading.end() + 1));
    String form =
        switch (heading.column()) {
          case TYPE -> "[1-4-]";
          case PRESENCE -> "(?i)[COM0-](/[COM])*";
          case VALUE -> "(?i)[\\d<>≥.…-].*|any|etc\\.?|others?";
          default -> "(?i)[\\d<>≥-].*|var.*|n";
        };
    boolean fits =
        PlainText.of(word.group()).matches(form) || NOTE_WORD.matcher(word.group()).matches();
    // An odd cell right under its heading is still that column's.
    return distance + (fits ? 0 : Math.min(MISFIT, 3 + 4 * distance));
  }

  /** The cost of a further word in a cell. */
  private static int following(String word, Column column) {
    if (column.holdsWords() || NOTE_WORD.matcher(word).matches()) {
      return 0;
    }
    boolean fits =
        column != Column.TYPE
            && column != Column.PRESENCE
            && word.matches("(?i)[-\\d₀-₉x×*]+|to|bits?|n|or");
    return fits ? CUT_WITHOUT_GAP + 1 : MISFIT;
  }
}
