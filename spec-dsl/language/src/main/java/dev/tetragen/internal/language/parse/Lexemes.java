package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.parse.Lexeme.Kind;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Lists what a file is made of, whether or not it parses. */
public final class Lexemes {
  /** The words that the grammar knows. */
  public static final Set<String> KEYWORDS =
      IntStream.rangeClosed(1, TspecLexer.VOCABULARY.getMaxTokenType())
          .mapToObj(Lexemes::spelling)
          .filter(literal -> literal.matches("\\w+"))
          .collect(toUnmodifiableSet());

  /** The words that may follow an at sign in a finished spec. */
  public static final List<String> ANNOTATIONS =
      Stream.concat(
              Stream.of(Notes.Kind.values()).map(Notes.Kind::keyword), Stream.of(Excuse.KEYWORD))
          .toList();

  private Lexemes() {}

  /** Returns how a token of a fixed text is written; nothing for another. */
  static String spelling(int tokenType) {
    String quoted = TspecLexer.VOCABULARY.getLiteralName(tokenType);
    return tokenType == TspecLexer.NL
        ? "\n"
        : quoted == null ? "" : quoted.substring(1, quoted.length() - 1);
  }

  /**
   * Returns all but spaces and line ends. Only a declaration that parses has roles and keywords.
   */
  public static List<Lexeme> of(SourceFile file) {
    List<? extends Token> all = Tokens.withinLimit(file);
    ParsedRoles roles = new ParsedRoles();
    DeclarationSplitter.declarations(all).stream()
        .filter(chunk -> Depth.excess(chunk).isEmpty())
        .forEach(roles::mark);
    return all.stream()
        .filter(token -> token.getType() != TspecLexer.NL)
        .map(token -> lexeme(file, token, roles))
        .toList();
  }

  private static Lexeme lexeme(SourceFile file, Token token, ParsedRoles roles) {
    Kind kind = kind(token, roles);
    boolean comment = token.getChannel() != Token.DEFAULT_CHANNEL;
    String text = comment ? token.getText().stripTrailing() : token.getText();
    int length = text.codePointCount(0, text.length());
    Position position =
        new Position(file, token.getLine(), token.getCharPositionInLine() + 1, length);
    return new Lexeme(kind, text, position, roles.of(token));
  }

  private static Kind kind(Token token, ParsedRoles roles) {
    if (DeclarationSplitter.isWord(token)) {
      return roles.isKeyword(token) ? Kind.KEYWORD : Kind.NAME;
    }
    return switch (token.getType()) {
      case TspecLexer.NUMBER -> Kind.NUMBER;
      case TspecLexer.STRING -> Kind.STRING;
      case TspecLexer.DOC -> Kind.DOCUMENTATION;
      case TspecLexer.COMMENT -> Kind.COMMENT;
      default -> Kind.SIGN;
    };
  }
}
