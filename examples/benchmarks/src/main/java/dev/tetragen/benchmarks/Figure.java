package dev.tetragen.benchmarks;

import java.util.Locale;

/** A line of the table. {@code measured} has the absolute numbers behind {@code result}. */
record Figure(
    String work, String against, String measured, String result, String target, boolean met) {
  static final String HEADER =
      """
      | Work | Against | Measured | Result | Target | Met |
      |---|---|---|---|---|---|""";

  static Figure atMost(String work, String against, String measured, double ratio, double limit) {
    return new Figure(
        work, against, measured, format("%.2f×", ratio), "≤ " + plain(limit) + "×", ratio <= limit);
  }

  /** A figure with no rival and no target. */
  static Figure stated(String work, String measured, String result) {
    return new Figure(work, "", measured, result, "", true);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }

  private String verdict() {
    return target.isEmpty() ? "" : met ? "yes" : "**no**";
  }

  String markdown() {
    return "| " + String.join(" | ", work, against, measured, result, target, verdict()) + " |";
  }
}
