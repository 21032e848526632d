package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.TspecParser.AnnotationContext;
import dev.tetragen.internal.language.parse.TspecParser.BaseTypeContext;
import dev.tetragen.internal.language.parse.TspecParser.EndContext;
import dev.tetragen.internal.language.parse.TspecParser.ExpressionContext;
import dev.tetragen.internal.language.parse.TspecParser.NameContext;
import dev.tetragen.internal.language.parse.TspecParser.QualifiedNameContext;
import dev.tetragen.internal.language.parse.TspecParser.SpecHeaderContext;
import dev.tetragen.internal.language.parse.TspecParser.TagContext;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.NameUse;
import dev.tetragen.internal.language.syntax.Symbol;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Collects the names of a parse tree, and describes those that declare something. */
final class SymbolCollector {
  private final Nodes nodes;
  private final List<Symbol> declared = new ArrayList<>();
  private final List<NameUse> words = new ArrayList<>();

  private String lastToken = "";

  SymbolCollector(Nodes nodes) {
    this.nodes = nodes;
  }

  List<Symbol> declared() {
    return declared;
  }

  List<NameUse> words() {
    return words;
  }

  void add(ParserRuleContext declaration) {
    walk(declaration, Optional.empty());
  }

  private void walk(ParserRuleContext rule, Optional<Symbol> outer) {
    Optional<Symbol> owner = outer;
    for (ParseTree child : BriefText.children(rule)) {
      if (child instanceof ParserRuleContext inner) {
        SymbolKind kind = kindDeclared(rule, inner);
        if (kind != null && !inner.getText().contains(Name.MISSING)) {
          declared.add(symbol(kind, inner, outer));
          owner = Optional.of(declared.get(declared.size() - 1));
        }
        walk(inner, owner);
      } else {
        if (rule instanceof NameContext && !TokenRepair.isAdded(rule.getStart())) {
          addWord(nodes.name(rule));
        }
        lastToken = child.getText();
      }
    }
  }

  private void addWord(Name word) {
    Name path = word;
    if (lastToken.equals(".") && !words.isEmpty()) {
      Name before = words.get(words.size() - 1).path();
      path = new Name(before + "." + word, before.position());
    }
    words.add(new NameUse(word, path));
  }

  private static @Nullable SymbolKind kindDeclared(
      ParserRuleContext rule, ParserRuleContext child) {
    if (!(child instanceof NameContext)) {
      boolean header = rule instanceof SpecHeaderContext && child instanceof QualifiedNameContext;
      return header ? SymbolKind.NAMESPACE : null;
    }
    String keyword = keyword(rule);
    boolean first = child.equals(rule.getRuleContext(NameContext.class, 0));
    return switch (rule.getRuleIndex()) {
      case TspecParser.RULE_declarationBody, TspecParser.RULE_memberBody ->
          first || keyword.equals("state") ? SymbolKind.declaredBy(keyword) : null;
      case TspecParser.RULE_enumValue -> SymbolKind.VALUE;
      case TspecParser.RULE_alternative -> SymbolKind.ALTERNATIVE;
      case TspecParser.RULE_rowBody -> SymbolKind.FIELD;
      case TspecParser.RULE_parameter -> SymbolKind.PARAMETER;
      case TspecParser.RULE_transitionBody -> SymbolKind.TRIGGER;
      case TspecParser.RULE_inputs, TspecParser.RULE_carried, TspecParser.RULE_arm ->
          SymbolKind.LOCAL;
      case TspecParser.RULE_origin ->
          child.equals(((TspecParser.OriginContext) rule).peer) ? SymbolKind.LOCAL : null;
      case TspecParser.RULE_statementBody ->
          keyword.equals("let") || keyword.equals("for") ? SymbolKind.LOCAL : null;
      case TspecParser.RULE_systemItemBody ->
          keyword.equals("expect") || keyword.equals("limit")
              ? null
              : keyword.isEmpty() && first ? SymbolKind.INSTANCE : SymbolKind.LOCAL;
      case TspecParser.RULE_claim -> SymbolKind.CLAIM;
      case TspecParser.RULE_offer -> SymbolKind.LOCAL;
      case TspecParser.RULE_expression ->
          rule instanceof TspecParser.QuantifiedExpressionContext ? SymbolKind.LOCAL : null;
      default -> null;
    };
  }

  /** Returns the last of the keywords that a rule starts with, as in {@code open enum}. */
  private static String keyword(ParserRuleContext rule) {
    return BriefText.children(rule).stream()
        .takeWhile(TerminalNode.class::isInstance)
        .map(ParseTree::getText)
        .reduce((earlier, later) -> earlier.equals("expect") ? earlier : later)
        .orElse("");
  }

  private Symbol symbol(SymbolKind kind, ParserRuleContext name, Optional<Symbol> owner) {
    ParserRuleContext item = name.getParent();
    while (kind != SymbolKind.PARAMETER && item.getRuleContext(EndContext.class, 0) == null) {
      item = item.getParent();
    }
    List<Token> heading = new ArrayList<>();
    addHeading(item, heading);
    List<String> notes = kind == SymbolKind.LOCAL ? List.of() : notes(item, heading.get(0));
    return new Symbol(
        kind,
        nodes.name(name),
        onOneLine(heading),
        kind == SymbolKind.PARAMETER ? List.of() : notes,
        owner);
  }

  /** Returns false once it has met the item's block. */
  private static boolean addHeading(ParserRuleContext rule, List<Token> heading) {
    for (ParseTree child : BriefText.children(rule)) {
      if (child instanceof TerminalNode leaf) {
        if (leaf.getText().equals("{")
            && !(rule instanceof ExpressionContext
                || rule instanceof BaseTypeContext
                || rule instanceof TspecParser.SelectorContext)) {
          return false;
        }
        heading.add(leaf.getSymbol());
      } else if (!(child instanceof TagContext
              || child instanceof AnnotationContext
              || child instanceof EndContext)
          && !addHeading((ParserRuleContext) child, heading)) {
        return false;
      }
    }
    return true;
  }

  private static String onOneLine(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    Token last = null;
    for (Token token : tokens) {
      if (token.getType() != TspecLexer.NL && !TokenRepair.isAdded(token)) {
        text.append(last != null && areApart(last, token) ? " " : "").append(token.getText());
        last = token;
      }
    }
    return text.toString();
  }

  private static boolean areApart(Token left, Token right) {
    return left.getLine() == right.getLine()
        ? left.getStopIndex() + 1 < right.getStartIndex()
        : !left.getText().equals("(") && !right.getText().equals(")");
  }

  private List<String> notes(ParserRuleContext item, Token start) {
    List<AnnotationContext> before = item.getRuleContexts(AnnotationContext.class);
    List<String> lines = nodes.notes(before, start).documentation();
    Stream<String> paragraphs =
        Stream.of(String.join("\n", lines).split("\n\n+"))
            .map(paragraph -> paragraph.replaceAll("\n *", " ").strip())
            .filter(paragraph -> !paragraph.isEmpty());
    Stream<TagContext> tags =
        Stream.concat(
            before.stream().map(AnnotationContext::tag),
            item.getRuleContexts(TagContext.class).stream());
    return Stream.concat(paragraphs, tags.map(TagContext::getText)).toList();
  }
}
