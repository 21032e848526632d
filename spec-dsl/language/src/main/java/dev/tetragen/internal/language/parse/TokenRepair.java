package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Makes a faulty declaration parse, for an editor. Where a token does not fit, it adds as much of
 * the item's shortest ending as makes it fit, or else drops the token.
 */
final class TokenRepair {
  /** How many tokens of the next line decide whether a line goes on. */
  private static final int LOOK_AHEAD = 20;

  private final List<Token> tokens;
  private final List<Token> repaired = new ArrayList<>();
  private GrammarPrefix beforeLast = GrammarPrefix.EMPTY;
  private GrammarPrefix prefix = GrammarPrefix.EMPTY;
  private Optional<GrammarPrefix> atCursor = Optional.empty();

  /** The braces that the text never closes, and that may therefore be closed early. */
  private int unclosed;

  TokenRepair(List<Token> tokens) {
    this.tokens = tokens;
    this.unclosed = tokens.stream().mapToInt(ItemRecovery::braceStep).sum();
    Deque<Boolean> keptBraces = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.getText().equals(Name.CURSOR)) {
        atCursor = Optional.of(repaired.isEmpty() ? prefix : beforeLast.thenKeyword(lastType()));
      }
      int step = ItemRecovery.braceStep(token);
      if (step > 0) {
        keptBraces.push(fit(token, index));
        if (!keptBraces.getFirst()) {
          // The items of a block that nothing opens count as those of the block around it.
          fit(added(TspecLexer.NL), index);
        }
      } else if (step == 0 || keptBraces.isEmpty() || keptBraces.pop()) {
        fit(token, index);
      }
    }
    List<Integer> ending = prefix.shortestEnding();
    ending.stream().filter(type -> type != Token.EOF).forEach(type -> take(added(type)));
  }

  List<Token> tokens() {
    return repaired;
  }

  /** Returns how the text before {@link Name#CURSOR} can be read, if that is among the tokens. */
  Optional<GrammarPrefix> atCursor() {
    return atCursor;
  }

  static boolean isAdded(Token token) {
    return token.getStartIndex() < 0;
  }

  private int lastType() {
    return repaired.get(repaired.size() - 1).getType();
  }

  private void take(Token token) {
    repaired.add(token);
    beforeLast = prefix;
    prefix = prefix.then(token.getType());
  }

  /** Takes a token after the fewest others that it needs; returns false if there are none such. */
  private boolean fit(Token token, int index) {
    // A line may end in an operator because it is unfinished, and a brace may open a set.
    boolean doubtful = token.getType() == TspecLexer.NL || token.getText().equals("{");
    Optional<List<Token>> needed =
        (doubtful ? needed(token, nextLine(index)) : Optional.<List<Token>>empty())
            .or(() -> needed(token, List.of()));
    needed.ifPresent(
        before -> {
          unclosed += before.stream().mapToInt(ItemRecovery::braceStep).sum();
          before.forEach(this::take);
          take(token);
        });
    return needed.isPresent();
  }

  private List<Token> nextLine(int index) {
    List<Token> line = new ArrayList<>();
    for (Token token : tokens.subList(index + 1, Math.min(index + LOOK_AHEAD, tokens.size()))) {
      if (token.getText().equals(Name.CURSOR)) {
        break;
      }
      line.add(token);
      if (token.getType() == TspecLexer.NL && line.get(0).getType() != TspecLexer.NL) {
        break;
      }
      if (line.size() > 1 && line.get(0).getType() == TspecLexer.NL) {
        line.remove(0);
      }
    }
    return line;
  }

  /** Only at the end of a line may it end an item, or add braces. */
  private Optional<List<Token>> needed(Token token, List<Token> following) {
    if (fits(prefix, token, following)) {
      return Optional.of(List.of());
    }
    List<Token> before = new ArrayList<>();
    GrammarPrefix reached = prefix;
    int closed = 0;
    for (int type : prefix.shortestEnding()) {
      Token next = added(type);
      int step = ItemRecovery.braceStep(next);
      closed -= step;
      if (closed > Math.max(unclosed, 0)
          || (token.getType() != TspecLexer.NL && (step != 0 || type == TspecLexer.NL))) {
        break;
      }
      before.add(next);
      reached = reached.then(type);
      if (closed >= 0 && fits(reached, token, following)) {
        return Optional.of(before);
      }
    }
    return Optional.empty();
  }

  private static boolean fits(GrammarPrefix start, Token token, List<Token> following) {
    GrammarPrefix reached = start.then(token.getType());
    for (Token next : following) {
      reached = reached.then(next.getType());
    }
    return reached.isPossible();
  }

  /** Returns a token that the text lacks. Its place is that of the token before it. */
  private Token added(int type) {
    CommonToken token =
        new CommonToken(repaired.isEmpty() ? tokens.get(0) : repaired.get(repaired.size() - 1));
    token.setType(type);
    token.setStartIndex(-1);
    token.setText(
        switch (type) {
          case TspecLexer.ID -> Name.MISSING;
          case TspecLexer.NUMBER -> "0";
          case TspecLexer.STRING -> "\"\"";
          default -> Lexemes.spelling(type);
        });
    return token;
  }
}
