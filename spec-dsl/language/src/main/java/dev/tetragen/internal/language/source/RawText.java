package dev.tetragen.internal.language.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A spec's text as an editor has it. A {@link Position} counts the code points that {@link
 * SourceFile} keeps; this finds them among the UTF-16 units of the original.
 */
public final class RawText {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final List<String> lines = new ArrayList<>();
  private final List<String> lineEnds = new ArrayList<>();

  public RawText(String text) {
    this.text = text;
    int start = 0;
    for (Matcher end = LINE_END.matcher(text); end.find(); start = end.end()) {
      lines.add(text.substring(start, end.start()));
      lineEnds.add(end.group());
    }
    lines.add(text.substring(start));
  }

  public String text() {
    return text;
  }

  /** Counts what follows the last line end as a line, even if it is empty. */
  public int lineCount() {
    return lines.size();
  }

  /** Returns a line, counted from 1, or nothing past the end. */
  public String line(int number) {
    return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
  }

  /** Returns the end that a line has; for the last, that of the line before it. */
  public String lineEnd(int number) {
    return lineEnds.isEmpty() ? "\n" : lineEnds.get(Math.min(number, lineEnds.size()) - 1);
  }

  /** Returns the index in its line of the first unit of {@code position}. */
  public int start(Position position) {
    String line = line(position.line());
    int index = after(line, position.column() - 1);
    while (index < line.length() && !isKept(line.codePointAt(index))) {
      index = line.offsetByCodePoints(index, 1);
    }
    return index;
  }

  /** Returns the index in its line of the first unit after {@code position}. */
  public int end(Position position) {
    return Math.max(
        start(position), after(line(position.line()), position.column() - 1 + position.length()));
  }

  /** Returns the original of what stands at {@code position}. */
  public String at(Position position) {
    return line(position.line()).substring(start(position), end(position));
  }

  /** Returns the column, counted from 1, of an index in a line. */
  public int column(int lineNumber, int index) {
    String line = line(lineNumber);
    String before = line.substring(0, Math.max(0, Math.min(index, line.length())));
    return 1 + (int) before.codePoints().filter(RawText::isKept).count();
  }

  private static int after(String line, int kept) {
    int index = 0;
    for (int seen = 0; seen < kept && index < line.length(); ) {
      seen += isKept(line.codePointAt(index)) ? 1 : 0;
      index = line.offsetByCodePoints(index, 1);
    }
    return index;
  }

  private static boolean isKept(int codePoint) {
    return Character.getType(codePoint) != Character.FORMAT
        || !new SourceFile("", Character.toString(codePoint)).text().isEmpty();
  }
}
