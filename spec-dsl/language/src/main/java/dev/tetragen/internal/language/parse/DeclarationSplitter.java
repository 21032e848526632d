package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.syntax.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file's tokens into declarations, so that a syntax error spoils only its own, and settles
 * which line ends count.
 */
final class DeclarationSplitter {
  private static final Set<String> DECLARATION_WORDS =
      Set.of(
          "spec",
          "import",
          "type",
          "const",
          "open",
          "enum",
          "element",
          "pdu",
          "choice",
          "family",
          "signal",
          "process",
          "monitor",
          "block",
          "system",
          "function",
          "abstract");
  private static final Set<String> GOES_ON_BEFORE = Set.of("then", "else", "extends");
  private static final Set<String> MAY_GO_ON =
      Set.of("function", "const", "process", "monitor", "block", "system", "abstract");

  private final List<List<Token>> chunks = new ArrayList<>();
  private final Deque<Token> open = new ArrayDeque<>();
  private final Set<Token> unclosed = new HashSet<>();
  private List<Token> chunk = new ArrayList<>();
  private boolean onlyAnnotations = true;
  private @Nullable Token keyword;
  private int afterLineEnds;

  private DeclarationSplitter() {}

  static List<List<Token>> declarations(List<? extends Token> all) {
    List<? extends Token> tokens =
        all.stream().filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL).toList();
    DeclarationSplitter layout = new DeclarationSplitter();
    layout.findUnclosed(tokens);
    boolean unclosed = !layout.unclosed.isEmpty();
    for (int index = 0; index < tokens.size(); index++) {
      // A missing bracket must not swallow the rest of the file.
      if (unclosed && !layout.open.isEmpty() && startsDeclaration(tokens, index)) {
        layout.finishChunk();
      }
      if (!leadsToBrace(tokens, index) && !layout.goesOn(tokens, index)) {
        layout.add(tokens.get(index));
      }
    }
    layout.finishChunk();
    return layout.chunks;
  }

  private void findUnclosed(List<? extends Token> tokens) {
    Deque<Token> stack = new ArrayDeque<>();
    for (Token token : tokens) {
      switch (token.getText()) {
        case "(", "[", "{" -> stack.push(token);
        case ")", "]" -> {
          if (isParenthesis(stack.peek())) {
            stack.pop();
          }
        }
        case "}" -> {
          while (isParenthesis(stack.peek())) {
            unclosed.add(stack.pop());
          }
          stack.poll();
        }
        default -> {}
      }
    }
    unclosed.addAll(stack);
  }

  private static boolean isParenthesis(@Nullable Token bracket) {
    return bracket != null && !bracket.getText().equals("{");
  }

  /** No item starts with a brace, so one at the start of a line belongs to the line before. */
  private static boolean leadsToBrace(List<? extends Token> tokens, int index) {
    return tokens.get(index).getType() == TspecLexer.NL
        && index + 1 < tokens.size()
        && tokens.get(index + 1).getText().equals("{");
  }

  /**
   * Returns whether this is a line end outside any bracket, in a declaration that plainly goes on.
   */
  private boolean goesOn(List<? extends Token> tokens, int index) {
    if (tokens.get(index).getType() != TspecLexer.NL
        || !open.isEmpty()
        || keyword == null
        || !MAY_GO_ON.contains(keyword.getText())) {
      return false;
    }
    int margin = keyword.getCharPositionInLine();
    String last = chunk.get(chunk.size() - 1).getText();
    afterLineEnds = Math.max(afterLineEnds, index);
    while (afterLineEnds < tokens.size() && tokens.get(afterLineEnds).getType() == TspecLexer.NL) {
      afterLineEnds++;
    }
    if (afterLineEnds == tokens.size()) {
      return false;
    }
    Token next = tokens.get(afterLineEnds);
    boolean startsAnother =
        next.getCharPositionInLine() <= margin
            && (DECLARATION_WORDS.contains(next.getText()) || next.getText().equals("@"))
            && !isOperand(tokens, afterLineEnds);
    return !startsAnother && (goesOnAfter(last) || GOES_ON_BEFORE.contains(next.getText()));
  }

  /** A word such as {@code pdu} may also name a value, as in {@code pdu is DAlert}. */
  private static boolean isOperand(List<? extends Token> tokens, int index) {
    if (index + 2 >= tokens.size()) {
      return false;
    }
    String following = tokens.get(index + 1).getText();
    return (following.equals(".") || following.equals("is") || Operator.of(following).isPresent())
        && !tokens.get(index + 2).getText().equals("{");
  }

  private static boolean goesOnAfter(String token) {
    return Operator.of(token).filter(Operator::mayEndLine).isPresent()
        || GOES_ON_BEFORE.contains(token)
        || token.equals(":")
        || token.equals("=")
        || token.equals(",");
  }

  static boolean isWord(Token token) {
    return token.getType() != TspecLexer.STRAY
        && token.getType() != Token.EOF
        && Character.isJavaIdentifierStart(token.getText().charAt(0));
  }

  private static boolean startsDeclaration(List<? extends Token> tokens, int index) {
    Token token = tokens.get(index);
    return token.getCharPositionInLine() == 0
        && DECLARATION_WORDS.contains(token.getText())
        && index + 1 < tokens.size()
        && isWord(tokens.get(index + 1));
  }

  private void add(Token token) {
    if (token.getType() == TspecLexer.NL) {
      addLineEnd(token);
      return;
    }
    boolean inAnnotation =
        token.getText().equals("@")
            || !open.isEmpty()
            || token.getText().equals("(")
            || (!chunk.isEmpty() && chunk.get(chunk.size() - 1).getText().equals("@"));
    if (onlyAnnotations && !inAnnotation) {
      keyword = token;
    }
    onlyAnnotations &= inAnnotation;
    switch (token.getText()) {
      case "(", "[", "{" -> open.push(token);
      case ")", "]" -> {
        if (insideParentheses()) {
          open.pop();
        }
      }
      case "}" -> {
        while (insideParentheses()) {
          open.pop();
        }
        open.poll();
        chunk.add(lineEndAt(token, "}"));
      }
      default -> {}
    }
    chunk.add(token);
  }

  private void addLineEnd(Token token) {
    // A bracket that is never closed spoils only its own line, unless that plainly goes on.
    while (insideParentheses()
        && unclosed.contains(open.peek())
        && !"([,".contains(chunk.get(chunk.size() - 1).getText())) {
      open.pop();
    }
    if (open.isEmpty() && !onlyAnnotations) {
      finishChunk();
    } else if (!insideParentheses() && !chunk.isEmpty()) {
      chunk.add(token);
    }
  }

  private boolean insideParentheses() {
    return isParenthesis(open.peek());
  }

  private void finishChunk() {
    while (!chunk.isEmpty() && chunk.get(chunk.size() - 1).getText().equals("\n")) {
      chunk.remove(chunk.size() - 1);
    }
    if (!chunk.isEmpty()) {
      Token last = chunk.get(chunk.size() - 1);
      CommonToken end = lineEndAt(last, "\n");
      end.setCharPositionInLine(last.getCharPositionInLine() + last.getText().length());
      chunk.add(end);
      chunks.add(chunk);
    }
    chunk = new ArrayList<>();
    open.clear();
    keyword = null;
    onlyAnnotations = true;
  }

  /** The text says what the user wrote there, for error messages. */
  private static CommonToken lineEndAt(Token place, String text) {
    CommonToken token = new CommonToken(place);
    token.setType(TspecLexer.NL);
    token.setText(text);
    return token;
  }
}
