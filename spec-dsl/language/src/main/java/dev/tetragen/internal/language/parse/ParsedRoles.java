package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.Lexeme.Role;
import dev.tetragen.internal.language.parse.TspecParser.*;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads roles off the parse tree. It names few rules, so that a new one needs nothing here. */
final class ParsedRoles {
  private final Map<Token, Set<Role>> roles = new HashMap<>();
  private final Set<Token> keywords = new HashSet<>();

  Set<Role> of(Token token) {
    return Set.copyOf(roles.getOrDefault(token, Set.of()));
  }

  boolean isKeyword(Token token) {
    return keywords.contains(token);
  }

  private void add(Token token, Role role) {
    roles.computeIfAbsent(token, key -> EnumSet.noneOf(Role.class)).add(role);
  }

  /** Marks nothing if the declaration does not parse. */
  void mark(List<Token> chunk) {
    SpecParser.ifFaultless(chunk).orElse(List.of()).forEach(this::walk);
  }

  private void walk(ParserRuleContext rule) {
    int count = rule.getChildCount();
    boolean startsItem = count > 0 && rule.getChild(count - 1) instanceof EndContext;
    for (int index = 0; index < count; index++) {
      ParseTree child = rule.getChild(index);
      Token first;
      if (child instanceof ParserRuleContext inner) {
        first = inner.getStart();
        walk(inner);
      } else {
        first = ((TerminalNode) child).getSymbol();
        markToken(rule, first);
      }
      if (startsItem) {
        add(first, Role.ITEM);
        startsItem = child instanceof AnnotationContext;
      }
    }
    if (rule instanceof EnumValueContext || rule instanceof AlternativeContext) {
      add(rule.getRuleContext(NameContext.class, 0).getStart(), Role.COLUMN);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A token is equal only to itself.
  private void markToken(ParserRuleContext rule, Token token) {
    if (token.getType() == TspecLexer.NL || token.getType() == Token.EOF) {
      return;
    }
    if (DeclarationSplitter.isWord(token) && !(rule instanceof NameContext)) {
      keywords.add(token);
    }
    String text = token.getText();
    if (rule instanceof TspecParser.QuantifiedExpressionContext && text.equals(":")) {
      add(token, Role.LABEL);
    } else if (rule instanceof ExpressionContext
        || rule instanceof BaseTypeContext
        || rule instanceof TspecParser.SelectorContext
        || rule instanceof TspecParser.SignedBoundContext) {
      if (rule.getStart() == token) {
        add(token, Role.OPERAND);
      }
    } else if (text.equals("{") || text.equals("}")) {
      add(token, Role.BLOCK);
    } else if (text.equals(":") && isLabelled(rule)) {
      add(token, Role.LABEL);
    } else if (text.equals(":") && rule instanceof FieldRowContext) {
      add(token, Role.COLUMN);
    }
  }

  /** A colon in a rule with no type, such as an argument or a claim, stands before a value. */
  private static boolean isLabelled(ParserRuleContext rule) {
    return !(rule instanceof TspecParser.InstanceItemContext)
        && rule.getRuleContext(ExpressionContext.class, 0) != null
        && rule.getRuleContext(TypeContext.class, 0) == null;
  }
}
