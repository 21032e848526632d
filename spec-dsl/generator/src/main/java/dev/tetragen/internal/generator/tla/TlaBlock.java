package dev.tetragen.internal.generator.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * TLA+ on several lines. Indentation carries meaning there, so blocks are shifted only as a whole.
 */
record TlaBlock(List<String> lines) {
  static TlaBlock of(Object line) {
    return new TlaBlock(List.of(line.toString()));
  }

  static TlaBlock conjunction(List<TlaBlock> parts) {
    return bullets("/\\ ", parts, "TRUE");
  }

  static TlaBlock disjunction(List<TlaBlock> parts) {
    return bullets("\\/ ", parts, "FALSE");
  }

  private static TlaBlock bullets(String bullet, List<TlaBlock> parts, String neutral) {
    List<TlaBlock> needed = parts.stream().filter(part -> !part.equals(of(neutral))).toList();
    if (needed.size() <= 1) {
      return needed.isEmpty() ? of(neutral) : needed.get(0);
    }
    return new TlaBlock(
        needed.stream()
            .flatMap(part -> (part.isListOf(bullet) ? part : part.after(bullet)).lines.stream())
            .toList());
  }

  private boolean isListOf(String bullet) {
    return lines.get(0).startsWith(bullet);
  }

  static TlaBlock ifThenElse(Tla condition, TlaBlock then, TlaBlock otherwise) {
    return of("IF " + condition).then(then.after("THEN ")).then(otherwise.after("ELSE "));
  }

  /** What follows these lines is the ELSE. */
  static TlaBlock ifThen(Tla condition, TlaBlock then) {
    return of("IF " + condition).then(then.after("THEN ")).then(of("ELSE"));
  }

  /** Lists items between two brackets, one a line. */
  static TlaBlock enclose(String start, List<String> items, String end) {
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      lines.add(items.get(index) + (index + 1 < items.size() ? "," : end));
    }
    return new TlaBlock(lines).after(start);
  }

  /** Puts {@code prefix} before the first line, and keeps the others aligned with it. */
  TlaBlock after(String prefix) {
    String indent = " ".repeat(prefix.length());
    return new TlaBlock(
        IntStream.range(0, lines.size())
            .mapToObj(index -> (index == 0 ? prefix : indent) + lines.get(index))
            .toList());
  }

  /** Puts this under lines such as {@code \E x \in S :}, whose scope runs to the end. */
  TlaBlock under(List<String> headings) {
    return new TlaBlock(headings).then(this);
  }

  TlaBlock then(TlaBlock more) {
    return new TlaBlock(Stream.concat(lines.stream(), more.lines.stream()).toList());
  }

  /** Returns {@code name == this}, after a comment. */
  String defining(String name, List<String> comment) {
    StringBuilder text = new StringBuilder();
    comment.forEach(line -> text.append(comment(line)).append('\n'));
    TlaBlock definition =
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
