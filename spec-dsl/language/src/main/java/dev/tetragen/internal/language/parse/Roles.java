package dev.tetragen.internal.language.parse;

import dev.tetragen.internal.language.parse.Lexeme.Role;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** What is known so far about the tokens of a file. */
final class Roles {
  private final Map<Token, Set<Role>> roles = new HashMap<>();
  private final Set<Token> keywords = new HashSet<>();

  void add(Token token, Role role) {
    roles.computeIfAbsent(token, key -> EnumSet.noneOf(Role.class)).add(role);
  }

  void addKeyword(Token token) {
    keywords.add(token);
  }

  Set<Role> of(Token token) {
    return Set.copyOf(roles.getOrDefault(token, Set.of()));
  }

  boolean isKeyword(Token token) {
    return keywords.contains(token);
  }
}
