package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Cuts a file into tokens, and bounds their number and length. */
final class Tokens {
  private Tokens() {}

  static List<? extends Token> of(SourceFile file) {
    return lexer(file).getAllTokens();
  }

  /** Returns none of a file that has too many. */
  static List<? extends Token> withinLimit(SourceFile file) {
    return oneTooMany(file).isPresent() ? List.of() : of(file);
  }

  private static TspecLexer lexer(SourceFile file) {
    return new TspecLexer(CharStreams.fromString(file.text()));
  }

  /** Returns the first token past the limit. It keeps no other, so it needs little memory. */
  static Optional<Token> oneTooMany(SourceFile file) {
    if (file.text().length() <= Limits.TOKENS) {
      return Optional.empty();
    }
    TspecLexer lexer = lexer(file);
    for (int count = 0; count < Limits.TOKENS; count++) {
      lexer.nextToken();
    }
    return Optional.of(lexer.nextToken()).filter(token -> token.getType() != Token.EOF);
  }

  /** Returns the first name or number that is too long. */
  static Optional<Token> tooLong(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.getType() == TspecLexer.ID || token.getType() == TspecLexer.NUMBER)
        .filter(token -> token.getStopIndex() - token.getStartIndex() >= Limits.WORD)
        .findFirst();
  }
}
