package dev.tetragen.internal.generator.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * TLA+ on several lines. Indentation carries meaning there, so blocks are shifted only as a whole.
 */
record Lines(List<String> lines) {
  static Lines of(Object line) {
    return new Lines(List.of(line.toString()));
  }

  static Lines conjunction(List<Lines> parts) {
    return bullets("/\\ ", parts, "TRUE");
  }

  static Lines disjunction(List<Lines> parts) {
    return bullets("\\/ ", parts, "FALSE");
  }

  private static Lines bullets(String bullet, List<Lines> parts, String neutral) {
    List<Lines> needed = parts.stream().filter(part -> !part.equals(of(neutral))).toList();
    if (needed.size() <= 1) {
      return needed.isEmpty() ? of(neutral) : needed.get(0);
    }
    return new Lines(
        needed.stream()
            .flatMap(part -> (part.isListOf(bullet) ? part : part.after(bullet)).lines.stream())
            .toList());
  }

  private boolean isListOf(String bullet) {
    return lines.get(0).startsWith(bullet);
  }

  static Lines ifThenElse(Tla condition, Lines then, Lines otherwise) {
    return of("IF " + condition).then(then.after("THEN ")).then(otherwise.after("ELSE "));
  }

  /** What follows these lines is the ELSE. */
  static Lines ifThen(Tla condition, Lines then) {
    return of("IF " + condition).then(then.after("THEN ")).then(of("ELSE"));
  }

  /** Lists items between two brackets, one a line. */
  static Lines enclose(String start, List<String> items, String end) {
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      lines.add(items.get(index) + (index + 1 < items.size() ? "," : end));
    }
    return new Lines(lines).after(start);
  }

  /** Puts {@code prefix} before the first line, and keeps the others aligned with it. */
  Lines after(String prefix) {
    String indent = " ".repeat(prefix.length());
    return new Lines(
        IntStream.range(0, lines.size())
            .mapToObj(index -> (index == 0 ? prefix : indent) + lines.get(index))
            .toList());
  }

  /** Puts this under lines such as {@code \E x \in S :}, whose scope runs to the end. */
  Lines under(List<String> headings) {
    return new Lines(headings).then(this);
  }

  Lines then(Lines more) {
    return new Lines(Stream.concat(lines.stream(), more.lines.stream()).toList());
  }

  /** Returns {@code name == this}, after a comment. */
  String defining(String name, List<String> comment) {
    StringBuilder text = new StringBuilder();
    comment.forEach(line -> text.append(comment(line)).append('\n'));
    Lines definition =
        lines.size() == 1 && name.length() + lines.get(0).length() < 96
            ? after(name + " == ")
            : of(name + " ==").then(after("  "));
    definition.lines.forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  /**
   * The parser looks for block comments, and for the end of the module, even inside a line comment.
   */
  static String comment(String text) {
    String plain =
        text.replaceAll("[^ -~]", "?")
            .replace("\\u", "\\ u")
            .replace("(*", "( *")
            .replace("*)", "* )")
            .replaceAll("([=-])\\1{3,}", "$1$1$1");
    return ("\\* " + plain).stripTrailing();
  }
}
