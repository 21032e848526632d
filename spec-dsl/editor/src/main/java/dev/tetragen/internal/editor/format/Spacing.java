package dev.tetragen.internal.editor.format;

import dev.tetragen.internal.language.parse.Lexeme;
import dev.tetragen.internal.language.parse.Lexeme.Role;

/** The spaces between two neighbours on a line. */
final class Spacing {
  private Spacing() {}

  static String between(Lexeme left, Lexeme right) {
    if (left.is(",") && !right.closes()) {
      return " ";
    }
    return (left.is("{") && right.is("}")) || clingsToNext(left) || clingsToLast(right) ? "" : " ";
  }

  private static boolean clingsToNext(Lexeme lexeme) {
    return lexeme.isAny(".", "..", "@")
        || (lexeme.is("-") && lexeme.has(Role.OPERAND))
        || (lexeme.opens() && !lexeme.has(Role.BLOCK));
  }

  private static boolean clingsToLast(Lexeme lexeme) {
    return lexeme.isAny(".", "..", ",", "?")
        || lexeme.has(Role.LABEL)
        || (lexeme.closes() && !lexeme.has(Role.BLOCK))
        || (lexeme.isAny("(", "[") && !lexeme.has(Role.OPERAND));
  }
}
