package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Bounds how deep a syntax tree can get, before anything recurses over it. */
final class Depth {
  /** What makes a node, besides the {@link Operator}s. */
  private static final Set<String> OTHER_NODES = Set.of(".", "?", "is", "not", "if");

  private static final Set<String> BRANCH_WORDS = Set.of("then", "else");

  private Depth() {}

  static boolean deepens(String token) {
    return Operator.of(token).isPresent() || OTHER_NODES.contains(token);
  }

  /** Returns the token at which brackets and the operators of one item pass the limit. */
  static Optional<Token> excess(List<Token> tokens) {
    Deque<Integer> bases = new ArrayDeque<>();
    int depth = 0;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      String text = token.getText();
      if (token.getType() == TspecLexer.NL || text.equals(",")) {
        if (!continues(tokens, index)) {
          depth = bases.isEmpty() ? 0 : bases.getFirst();
        }
      } else if (text.equals("(") || text.equals("[") || text.equals("{")) {
        bases.push(++depth);
      } else if (text.equals(")") || text.equals("]") || text.equals("}")) {
        // A closed bracket stays counted, as `a[0][0]` nests; a block does not.
        depth = bases.isEmpty() ? depth : bases.pop() - (text.equals("}") ? 1 : 0);
      } else if (deepens(text)) {
        depth++;
      }
      if (depth > Limits.SYNTAX_DEPTH) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  private static boolean continues(List<Token> tokens, int index) {
    if (index == 0 || index + 1 == tokens.size()) {
      return false;
    }
    Token before = tokens.get(index - 1);
    return before.getType() == TspecLexer.NL
        || (deepens(before.getText()) && !before.getText().equals("?"))
        || before.getText().equals(":")
        || BRANCH_WORDS.contains(before.getText())
        || BRANCH_WORDS.contains(tokens.get(index + 1).getText())
        || tokens.get(index + 1).getType() == TspecLexer.NL;
  }
}
