package dev.tetragen.internal.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins text that a misplaced cell border has cut, by the words that the document uses. */
final class CutWordMender {
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern LAST_WORD = Pattern.compile("(?<!\\p{L})\\p{L}+$");

  /** A piece of a word turns up in a cell or two; a word turns up in the prose, or more often. */
  private static final int OFTEN = 4;

  private final Map<String, Integer> uses = new HashMap<>();

  CutWordMender(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Text text) {
        count(text.text(), OFTEN);
      } else if (block instanceof Block.Cells row) {
        row.cells().forEach(cell -> count(cell, 1));
      }
    }
  }

  String join(List<String> pieces) {
    return pieces.stream().reduce(this::join).orElse("");
  }

  private String join(String left, String right) {
    if (right.matches("[^\\p{ASCII}\\p{IsLatin}₀-₉]")) {
      // A sliver of a letter, read as one of another script.
      return left;
    }
    if (left.equals(right) || (left.endsWith(":") && right.startsWith(left))) {
      return right;
    }
    Matcher last = LAST_WORD.matcher(left);
    Matcher first = WORD.matcher(right);
    if (!last.find() || !first.lookingAt()) {
      return left + " " + right;
    }
    String end = last.group();
    String start = first.group();
    if (start.length() > 1 && isWord(end) && isWord(start)) {
      return left + " " + right;
    }
    if (isWord(end + start)) {
      return left + right;
    }
    // The letter under the border is often read into both cells.
    boolean doubled = end.endsWith(start.substring(0, 1));
    return doubled && isWord(end + start.substring(1))
        ? left + right.substring(1)
        : left + " " + right;
  }

  private void count(String text, int weight) {
    WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .forEach(word -> uses.merge(word.group(), weight, Integer::sum));
  }

  private boolean isWord(String word) {
    return uses.getOrDefault(word.toLowerCase(Locale.ROOT), 0) >= OFTEN;
  }
}
