package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.source.Code;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.ATNState;

/** After a syntax error, skips the item that holds it and goes on with the next. */
final class ItemRecovery extends DefaultErrorStrategy {
  private final Nodes nodes;
  private final Skipped skipped;
  private boolean foundErrors;
  private int lastErrorLine;

  ItemRecovery(Nodes nodes, Skipped skipped) {
    this.nodes = nodes;
    this.skipped = skipped;
  }

  boolean foundErrors() {
    return foundErrors;
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  /** Between the items of a block, skips any line that cannot start one. */
  @Override
  public void sync(Parser parser) {
    ATNState state = parser.getATN().states.get(parser.getState());
    Optional<ItemForm> form = ItemForm.inBlock(parser.getContext().getRuleIndex());
    if (form.isEmpty()) {
      return;
    }
    TokenStream tokens = parser.getInputStream();
    while (tokens.LA(1) != Token.EOF && !parser.getATN().nextTokens(state).contains(tokens.LA(1))) {
      report(tokens.LT(1), form.get().explain(tokens.LT(1), tokens.LT(1)));
      int start = tokens.index();
      skipItem(tokens, start);
      if (tokens.index() == start) {
        tokens.consume();
      }
      skipped.add(form.get(), start, tokens.index());
    }
    if (tokens.LA(1) == Token.EOF && form.get() != ItemForm.DECLARATION) {
      throw new InputMismatchException(parser);
    }
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    // Reported in recover, once the exception has reached the item that it spoils.
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    ParserRuleContext context = parser.getContext();
    Optional<ItemForm> form = ItemForm.of(context.getRuleIndex());
    if (form.isEmpty() && context.getParent() != null) {
      throw error;
    }
    Token offending = error.getOffendingToken();
    TokenStream tokens = parser.getInputStream();
    Optional<Token> dangling = danglingOperator(tokens, context.getStart(), offending);
    if (dangling.isPresent()) {
      report(dangling.get(), "nothing follows this '" + dangling.get().getText() + "'");
    } else if (offending.getType() == Token.EOF) {
      if (!foundErrors) {
        report(lastOpenBrace(tokens, context.getStart()), "this '{' is never closed");
      }
    } else {
      Token first = firstAfterAnnotations(tokens, context.getStart(), offending);
      String message = form.orElse(ItemForm.DECLARATION).explain(first, offending);
      boolean aboutFirstWord = message.contains("did you mean");
      report(aboutFirstWord ? first : offending, message);
    }
    tokens.seek(Math.max(offending.getTokenIndex(), tokens.index()));
    int start = context.getStart().getTokenIndex();
    skipItem(tokens, start);
    skipped.add(form.orElse(ItemForm.DECLARATION), start, tokens.index());
  }

  private void report(Token token, String message) {
    foundErrors = true;
    if (token.getLine() != lastErrorLine) {
      lastErrorLine = token.getLine();
      nodes.report(Code.SYNTAX, nodes.position(token), message);
    }
  }

  /**
   * A line may end in an operator; but if the next then fails at once, the fault is the operator's.
   */
  private static Optional<Token> danglingOperator(
      TokenStream tokens, Token start, Token offending) {
    int index = offending.getTokenIndex() - 1;
    if (index > start.getTokenIndex()
        && DeclarationSplitter.isWord(tokens.get(index))
        && offending.getType() != TspecLexer.NL) {
      index--;
    }
    int lineEnd = index;
    while (index > start.getTokenIndex() && tokens.get(index).getType() == TspecLexer.NL) {
      index--;
    }
    return index < lineEnd && Depth.deepens(tokens.get(index).getText())
        ? Optional.of(tokens.get(index))
        : Optional.empty();
  }

  private static Token firstAfterAnnotations(TokenStream tokens, Token start, Token offending) {
    int index = start.getTokenIndex();
    while (index < offending.getTokenIndex()) {
      Token token = tokens.get(index);
      if (token.getType() == TspecLexer.NL) {
        index++;
      } else if (token.getText().equals("@") && index + 5 <= offending.getTokenIndex()) {
        index += 5;
      } else {
        break;
      }
    }
    return tokens.get(index);
  }

  private static Token lastOpenBrace(TokenStream tokens, Token start) {
    Deque<Token> open = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      switch (braceStep(tokens.get(index))) {
        case 1 -> open.push(tokens.get(index));
        case -1 -> open.poll();
        default -> {}
      }
    }
    return open.isEmpty() ? start : open.getFirst();
  }

  /** Moves past the end of the line on which the braces opened since {@code start} close. */
  private static void skipItem(TokenStream tokens, int start) {
    int depth = 0;
    for (int index = start; index < tokens.index(); index++) {
      depth += braceStep(tokens.get(index));
    }
    while (tokens.LA(1) != Token.EOF) {
      Token token = tokens.LT(1);
      depth += braceStep(token);
      if (depth < 0) {
        return;
      }
      tokens.consume();
      if (depth == 0 && token.getType() == TspecLexer.NL) {
        return;
      }
    }
  }

  static int braceStep(Token token) {
    if (token.getType() == TspecLexer.NL) {
      return 0;
    }
    return token.getText().equals("{") ? 1 : token.getText().equals("}") ? -1 : 0;
  }
}
