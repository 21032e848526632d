package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.Lexeme.Role;
import dev.tetragen.internal.language.parse.TspecParser.*;
import java.util.List;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads roles off the parse tree. It names few rules, so that a new one needs nothing here. */
final class ParsedRoles {
  private ParsedRoles() {}

  /** Returns false, and marks nothing, if the declaration does not parse. */
  static boolean mark(List<Token> chunk, Roles roles) {
    return mark(chunk, roles, PredictionMode.SLL) || mark(chunk, roles, PredictionMode.LL);
  }

  private static boolean mark(List<Token> chunk, Roles roles, PredictionMode mode) {
    TspecParser parser = new TspecParser(new CommonTokenStream(new ListTokenSource(chunk)));
    parser.getInterpreter().setPredictionMode(mode);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.removeErrorListeners();
    try {
      walk(parser.file(), roles);
      return true;
    } catch (ParseCancellationException faulty) {
      return false;
    }
  }

  private static void walk(ParserRuleContext rule, Roles roles) {
    int count = rule.getChildCount();
    boolean startsItem = count > 0 && rule.getChild(count - 1) instanceof EndContext;
    for (int index = 0; index < count; index++) {
      ParseTree child = rule.getChild(index);
      Token first;
      if (child instanceof ParserRuleContext inner) {
        first = inner.getStart();
        walk(inner, roles);
      } else {
        first = ((TerminalNode) child).getSymbol();
        markToken(rule, first, roles);
      }
      if (startsItem) {
        roles.add(first, Role.ITEM);
        startsItem = child instanceof AnnotationContext;
      }
    }
    if (rule instanceof EnumValueContext || rule instanceof AlternativeContext) {
      roles.add(rule.getRuleContext(NameContext.class, 0).getStart(), Role.COLUMN);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A token is equal only to itself.
  private static void markToken(ParserRuleContext rule, Token token, Roles roles) {
    if (token.getType() == TspecLexer.NL || token.getType() == Token.EOF) {
      return;
    }
    if (Layout.isWord(token) && !(rule instanceof NameContext)) {
      roles.addKeyword(token);
    }
    String text = token.getText();
    if (rule instanceof ExpressionContext || rule instanceof BaseTypeContext) {
      if (rule.getStart() == token) {
        roles.add(token, Role.OPERAND);
      }
    } else if (text.equals("{") || text.equals("}")) {
      roles.add(token, Role.BLOCK);
    } else if (text.equals(":") && isLabelled(rule)) {
      roles.add(token, Role.LABEL);
    } else if (text.equals(":") && rule instanceof FieldRowContext) {
      roles.add(token, Role.COLUMN);
    }
  }

  /** A colon in a rule with no type, such as an argument or a claim, stands before a value. */
  private static boolean isLabelled(ParserRuleContext rule) {
    return rule.getRuleContext(ExpressionContext.class, 0) != null
        && rule.getRuleContext(TypeContext.class, 0) == null;
  }
}
