package dev.tetragen.internal.importer.text;

import dev.tetragen.internal.importer.Column;
import dev.tetragen.internal.importer.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A column's heading, and where it stands in its line. */
record Heading(Column column, String text, int start, int end) {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int MOST_WORDS = 3;
  private static final int LONGEST_LINE = 400;

  /** Splits a line into headings; a line of other words gives none. */
  static List<Heading> in(String line) {
    List<MatchResult> words =
        line.length() > LONGEST_LINE ? List.of() : WORD.matcher(line).results().toList();
    List<Heading> headings = new ArrayList<>();
    int next = 0;
    while (next < words.size()) {
      int count = Math.min(MOST_WORDS, words.size() - next);
      Heading heading = of(line, words.subList(next, next + count));
      while (count > 1
          && (heading.column == Column.OTHER
              || heading.text.contains("  ")
              || (next == 0
                  && heading.column != Column.NAME
                  && heading.text.matches("(?i)element .*")))) {
        count--;
        heading = of(line, words.subList(next, next + count));
      }
      headings.add(heading);
      next += count;
    }
    long unknown = headings.stream().filter(heading -> heading.column == Column.OTHER).count();
    return unknown * 3 < headings.size() && !line.stripTrailing().matches(".*[.,;:]")
        ? headings
        : List.of();
  }

  static List<String> texts(List<Heading> headings) {
    return headings.stream().map(Heading::text).toList();
  }

  private static Heading of(String line, List<MatchResult> words) {
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).end();
    String text = line.substring(start, end);
    return new Heading(Column.headed(PlainText.of(text)), text, start, end);
  }
}
