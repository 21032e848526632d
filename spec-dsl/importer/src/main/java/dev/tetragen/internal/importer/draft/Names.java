package dev.tetragen.internal.importer.draft;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes identifiers from a document's words, each new within one scope. */
final class Names {
  private static final int MOST_WORDS = 8;

  /** Words that mean something else at the start of an expression. */
  private static final Set<String> OPERATORS =
      Set.of("not", "if", "true", "false", "none", "size", "any");

  private final Set<String> taken = new HashSet<>();

  /** Keeps a name free. */
  Names without(String name) {
    taken.add(name.toLowerCase(Locale.ROOT));
    return this;
  }

  /** Returns a name such as {@code CallReference}; a text with no letters takes the fallback. */
  String upper(String text, String fallback) {
    return fresh(camel(text, fallback, MOST_WORDS));
  }

  /** Like {@link #upper}, but keeps a long text whole if one of its rivals starts the same. */
  String upperAmong(String text, String fallback, Map<String, Long> rivals) {
    return fresh(
        camel(
            text,
            fallback,
            rivals.getOrDefault(start(text), 0L) > 1 ? 3 * MOST_WORDS : MOST_WORDS));
  }

  static String start(String text) {
    return camel(text, "", MOST_WORDS);
  }

  String lower(String text, String fallback) {
    String name = camel(text, fallback, MOST_WORDS);
    name = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    return fresh(OPERATORS.contains(name) ? name + "Field" : name);
  }

  private static String camel(String text, String fallback, int words) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}|'", "");
    String outsideBrackets = plain.replaceAll("\\([^()]*\\)", " ");
    String name =
        Stream.of((outsideBrackets.isBlank() ? plain : outsideBrackets).split("[^A-Za-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .limit(words)
            .map(Names::capitalized)
            .collect(joining());
    return name.isEmpty()
        ? fallback
        : Character.isDigit(name.charAt(0)) ? fallback.replaceAll("\\d", "") + name : name;
  }

  private static String capitalized(String word) {
    String rest = word.substring(1);
    return Character.toUpperCase(word.charAt(0))
        + (word.matches("([A-Z]?[a-z0-9]{2,}+){1,8}") ? rest : rest.toLowerCase(Locale.ROOT));
  }

  private String fresh(String name) {
    String candidate = name;
    for (int number = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); number++) {
      candidate = name + number;
    }
    return candidate;
  }
}
