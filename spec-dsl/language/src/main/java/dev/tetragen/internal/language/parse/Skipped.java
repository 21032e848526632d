package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** The items of one declaration that the parser skipped. */
final class Skipped {
  private static final Set<ItemForm> DECLARE_NOTHING =
      EnumSet.of(ItemForm.RULE, ItemForm.STATEMENT, ItemForm.ARM, ItemForm.OFFER);

  private final List<Token> tokens;
  private final BitSet indexes = new BitSet();
  private final Set<ItemForm> forms = EnumSet.noneOf(ItemForm.class);

  Skipped(List<Token> tokens) {
    this.tokens = tokens;
  }

  void add(ItemForm form, int from, int to) {
    forms.add(form);
    indexes.set(from, Math.min(to, tokens.size()));
  }

  boolean isWholeDeclaration() {
    return forms.contains(ItemForm.DECLARATION);
  }

  List<Token> others() {
    return IntStream.range(0, tokens.size())
        .filter(index -> !indexes.get(index))
        .mapToObj(tokens::get)
        .toList();
  }

  /** With nothing between them, since the fault may be a stray character within a name. */
  String words() {
    return indexes.stream()
        .mapToObj(tokens::get)
        .filter(DeclarationSplitter::isWord)
        .map(Token::getText)
        .collect(joining());
  }

  boolean mayDeclare() {
    return !DECLARE_NOTHING.containsAll(forms) || words().contains("let");
  }
}
