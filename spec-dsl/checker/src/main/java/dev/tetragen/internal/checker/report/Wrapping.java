package dev.tetragen.internal.checker.report;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a number of columns. */
final class Wrapping {
  /** The width of a text report, less the two columns that it indents a finding by. */
  static final int COLUMNS = 118;

  private static final String REST = "...)";

  private Wrapping() {}

  /** Breaks between fields if it can, else between words but not at "=", else anywhere. */
  static List<String> lines(String text, int width, String indent) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width) {
      int end = Math.max(rest.lastIndexOf(", ", width - 1), rest.lastIndexOf("; ", width - 1)) + 1;
      if (end < width / 2) {
        end = rest.replace(" = ", "_=_").lastIndexOf(' ', width);
      }
      if (end < width / 3) {
        end = width;
      }
      lines.add(rest.substring(0, end));
      rest = indent + rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** Leaves out the arguments of a message or call that do not fit, but never its name. */
  static String shortened(String call, int width) {
    int open = call.indexOf('(');
    if (call.length() <= width || open < 0) {
      return call;
    }
    StringBuilder kept = new StringBuilder(call.substring(0, open + 1));
    int start = open + 1;
    int depth = 0;
    for (int index = start; index < call.length() && depth >= 0; index++) {
      char letter = call.charAt(index);
      depth += "([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && letter == ',')) {
        String argument = call.substring(start, index) + ", ";
        if (kept.length() + argument.length() + REST.length() <= width) {
          kept.append(argument);
        }
        start = index + 2;
      }
    }
    return kept + REST;
  }
}
