package dev.tetragen.internal.language.parse;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.tetragen.internal.language.parse.Lexeme.Kind;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** Lists what a file is made of, whether or not it parses. */
public final class Lexemes {
  /** The words that the grammar knows. */
  public static final Set<String> KEYWORDS =
      IntStream.rangeClosed(1, TspecLexer.VOCABULARY.getMaxTokenType())
          .mapToObj(TspecLexer.VOCABULARY::getLiteralName)
          .filter(Objects::nonNull)
          .map(quoted -> quoted.substring(1, quoted.length() - 1))
          .filter(literal -> Character.isLetter(literal.charAt(0)))
          .collect(toUnmodifiableSet());

  private Lexemes() {}

  /**
   * Returns all but spaces and line ends. Roles are exact in a declaration that parses, and guessed
   * in one that does not.
   */
  public static List<Lexeme> of(SourceFile file) {
    List<? extends Token> all = Tokens.oneTooMany(file).isPresent() ? List.of() : Tokens.of(file);
    Roles roles = new Roles();
    for (List<Token> chunk : Layout.declarations(all)) {
      roles.add(chunk.get(0), Lexeme.Role.DECLARATION);
      if (Depth.excess(chunk).isEmpty() && !ParsedRoles.mark(chunk, roles)) {
        new GuessedRoles(chunk, roles).mark();
      }
    }
    return all.stream()
        .filter(token -> token.getType() != TspecLexer.NL)
        .map(token -> lexeme(file, token, roles))
        .toList();
  }

  private static Lexeme lexeme(SourceFile file, Token token, Roles roles) {
    Kind kind = kind(token, roles);
    boolean comment = token.getChannel() != Token.DEFAULT_CHANNEL;
    String text = comment ? token.getText().stripTrailing() : token.getText();
    int length = text.codePointCount(0, text.length());
    Position position =
        new Position(file, token.getLine(), token.getCharPositionInLine() + 1, length);
    return new Lexeme(kind, text, position, roles.of(token));
  }

  private static Kind kind(Token token, Roles roles) {
    if (Layout.isWord(token)) {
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
