package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.parse.TspecParser.AnnotationContext;
import dev.tetragen.internal.language.parse.TspecParser.ArgumentsContext;
import dev.tetragen.internal.language.parse.TspecParser.ListExpressionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The words of a part of a spec, whatever its layout, comments and annotations. */
final class BriefText {
  private static final int LONGEST_ARGUMENTS = 40;
  private static final Set<String> CLINGS_TO_LAST = Set.of(".", "..", ",", ":", ")", "]", "}");
  private static final Set<String> CLINGS_TO_NEXT = Set.of(".", "..", "(", "[", "{");

  private final StringBuilder text = new StringBuilder();
  private String last = "(";

  private BriefText() {}

  /** Returns one line for a reader, on which long arguments are three dots. */
  static String brief(ParseTree tree) {
    return new BriefText().add(tree).text.toString();
  }

  /** Returns every token that bears on the meaning. */
  static List<Token> tokens(ParseTree tree) {
    List<Token> tokens = new ArrayList<>();
    collect(tree, tokens);
    return tokens;
  }

  private static void collect(ParseTree tree, List<Token> tokens) {
    if (tree instanceof TerminalNode leaf) {
      tokens.add(leaf.getSymbol());
    } else if (!(tree instanceof AnnotationContext)) {
      children(tree).forEach(child -> collect(child, tokens));
    }
  }

  static List<ParseTree> children(ParseTree tree) {
    return IntStream.range(0, tree.getChildCount()).mapToObj(tree::getChild).toList();
  }

  private BriefText add(ParseTree tree) {
    if (tree instanceof TerminalNode leaf) {
      word(leaf);
    } else if (tree instanceof ArgumentsContext arguments) {
      String all = arguments.argument().stream().map(BriefText::brief).collect(joining(", "));
      text.append('(').append(all.length() > LONGEST_ARGUMENTS ? "..." : all).append(')');
      last = ")";
    } else {
      children(tree).forEach(this::add);
    }
    return this;
  }

  private void word(TerminalNode leaf) {
    if (leaf.getSymbol().getType() == TspecLexer.NL) {
      return;
    }
    String word = leaf.getText();
    if (last.equals(",") && (word.equals("]") || word.equals("}"))) {
      text.setLength(text.length() - 1);
    }
    boolean index = word.equals("[") && !(leaf.getParent() instanceof ListExpressionContext);
    if (!index && !CLINGS_TO_LAST.contains(word) && !CLINGS_TO_NEXT.contains(last)) {
      text.append(' ');
    }
    text.append(word);
    last = word;
  }
}
