package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.Lexeme.Role;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Guesses the keywords, items and blocks of a declaration that someone is still typing. */
final class GuessedRoles {
  private static final Set<String> BEFORE_VALUE =
      Set.of("=", "==", "!=", "+", "-", ",", ":", "(", "[", "in", "then");
  private static final Set<String> AFTER_NAME =
      Set.of(":", ".", "=", "==", "!=", ",", ")", "when", "via", "from");
  private static final Set<String> BEFORE_NAME = Set.of(".", "via", "goto", "from", "port");
  private static final Set<String> BETWEEN_VALUES = Set.of("and", "or", "leads", "then", "else");

  private final List<Token> tokens;
  private final Roles roles;
  private final Deque<Token> open = new ArrayDeque<>();
  private Token item;
  private boolean itemEnded = true;

  GuessedRoles(List<Token> tokens, Roles roles) {
    this.tokens = tokens;
    this.roles = roles;
    this.item = tokens.get(0);
  }

  void mark() {
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.getType() == TspecLexer.NL) {
        endLine(index);
      } else if (token.getText().equals("}")) {
        closeBrace(token);
      } else {
        markToken(index);
      }
    }
  }

  private void markToken(int index) {
    Token token = tokens.get(index);
    boolean afterAnnotation = item.getText().equals("@") && text(index - 1).equals(")");
    if ((itemEnded || afterAnnotation) && !token.getText().equals("{")) {
      roles.add(token, Role.ITEM);
      item = token;
      itemEnded = false;
    }
    if (Lexemes.KEYWORDS.contains(token.getText())
        && !BEFORE_NAME.contains(text(index - 1))
        && !AFTER_NAME.contains(text(index + 1))) {
      roles.addKeyword(token);
    }
    switch (token.getText()) {
      case "(", "[" -> open.push(token);
      case "{" -> openBrace(index);
      case ")", "]" -> {
        if (!amongItems()) {
          open.pop();
        }
      }
      // In `on A, B` and `state A, B` the item goes on.
      case "," -> itemEnded = amongItems() && !isPlainName(index + 1);
      default -> {}
    }
  }

  private boolean isPlainName(int index) {
    return index < tokens.size()
        && tokens.get(index).getType() == TspecLexer.ID
        && !Set.of(":", "=").contains(text(index + 1));
  }

  private void openBrace(int index) {
    boolean ofValues =
        BEFORE_VALUE.contains(text(index - 1))
            || (text(index - 1).equals("else") && !text(index - 2).matches("[}\n]"));
    open.push(tokens.get(index));
    if (!ofValues) {
      roles.add(tokens.get(index), Role.BLOCK);
      itemEnded = true;
    }
  }

  private void closeBrace(Token token) {
    while (!open.isEmpty() && !open.peek().getText().equals("{")) {
      open.pop();
    }
    if (amongItems()) {
      roles.add(token, Role.BLOCK);
      itemEnded = true;
    }
    open.poll();
  }

  /** An operator may dangle because its line is unfinished, so only an indented line goes on. */
  private void endLine(int index) {
    if (text(index).equals("}") || text(index + 1).equals("\n") || index + 1 == tokens.size()) {
      return;
    }
    Token next = tokens.get(index + 1);
    boolean unfinished =
        !amongItems()
            || BEFORE_VALUE.contains(text(index - 1))
            || Depth.DEEPENING.contains(text(index - 1))
            || BETWEEN_VALUES.contains(next.getText());
    boolean goesOn = unfinished && next.getCharPositionInLine() > item.getCharPositionInLine();
    if (!goesOn && !next.getText().equals("}")) {
      itemEnded = true;
      while (!amongItems()) {
        open.pop();
      }
    }
  }

  private boolean amongItems() {
    return open.isEmpty() || roles.of(open.peek()).contains(Role.BLOCK);
  }

  private String text(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getText() : "";
  }
}
