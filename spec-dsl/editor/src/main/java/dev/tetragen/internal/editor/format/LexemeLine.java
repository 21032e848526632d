package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.parse.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line that is not blank.
 *
 * @param afterBlank whether blank lines part it from the one before
 */
record LexemeLine(List<Lexeme> lexemes, boolean afterBlank) {
  static List<LexemeLine> split(List<Lexeme> lexemes) {
    List<LexemeLine> lines = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= lexemes.size(); end++) {
      int number = lexemes.get(start).line();
      if (end == lexemes.size() || lexemes.get(end).line() != number) {
        boolean afterBlank = start > 0 && lexemes.get(start - 1).line() < number - 1;
        lines.add(new LexemeLine(lexemes.subList(start, end), afterBlank));
        start = end;
      }
    }
    return lines;
  }

  Lexeme first() {
    return lexemes.get(0);
  }

  /** Returns the comment that follows code. */
  Optional<Lexeme> remark() {
    return Optional.of(lexemes.get(lexemes.size() - 1))
        .filter(last -> last.isComment() && lexemes.size() > 1);
  }

  List<Lexeme> withoutRemark() {
    return lexemes.subList(0, lexemes.size() - (remark().isPresent() ? 1 : 0));
  }

  int number() {
    return first().line();
  }
}
