package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexeme.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Works out the spaces that bring parts of neighbouring lines into a column. */
final class Columns {
  private final List<LexemeLine> lines;

  /** For each line, a number for the bracket in which it starts, and one for that where it ends. */
  private final List<List<Integer>> brackets = new ArrayList<>();

  private final int[] paragraphs;

  Columns(List<LexemeLine> lines) {
    this.lines = lines;
    this.paragraphs = new int[lines.size()];
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    int opened = 0;
    for (int index = 0; index < lines.size(); index++) {
      paragraphs[index] =
          index == 0 || lines.get(index).afterBlank() ? index : paragraphs[index - 1];
      int atStart = open.getFirst();
      for (Lexeme lexeme : lines.get(index).lexemes()) {
        if (lexeme.opens()) {
          open.push(++opened);
        } else if (lexeme.closes()) {
          open.pop();
        }
      }
      brackets.add(List.of(atStart, open.getFirst()));
    }
  }

  /** Aligns the colons of a table's rows, and the names after its codes. */
  int[] afterFirstWord() {
    return padding(
        indexes().filter(index -> isTableRow(lines.get(index).lexemes())),
        index -> brackets.get(index).get(0),
        index -> lines.get(index).first().text().length());
  }

  private static boolean isTableRow(List<Lexeme> lexemes) {
    return lexemes.size() > 1 && lexemes.get(0).has(Role.ITEM) && lexemes.get(1).has(Role.COLUMN);
  }

  /** Aligns the comments at the ends of a block's lines, as far as no blank line parts them. */
  int[] beforeComment(List<String> code) {
    return padding(
        indexes().filter(index -> lines.get(index).remark().isPresent()),
        index -> List.of(brackets.get(index), paragraphs[index]),
        index -> code.get(index).codePointCount(0, code.get(index).length()));
  }

  private IntStream indexes() {
    return IntStream.range(0, lines.size());
  }

  private int[] padding(IntStream members, IntFunction<Object> group, IntUnaryOperator width) {
    List<Integer> aligned = members.boxed().toList();
    Map<Object, Integer> widest = new HashMap<>();
    aligned.forEach(index -> widest.merge(group.apply(index), width.applyAsInt(index), Math::max));
    int[] padding = new int[lines.size()];
    for (int index : aligned) {
      padding[index] = widest.getOrDefault(group.apply(index), 0) - width.applyAsInt(index);
    }
    return padding;
  }
}
