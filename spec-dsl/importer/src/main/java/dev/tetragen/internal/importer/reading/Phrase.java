package dev.tetragen.internal.importer.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A name as a set of words, since a document seldom spells one the same way twice.
 *
 * @param terms each is one word, or the alternatives of "a/b"
 * @param head the word that says what kind of thing it is: "type" in "address type of user"
 */
public record Phrase(List<Set<String>> terms, Set<String> head) {
  private static final Set<String> FILLERS =
      Set.of(
          "the",
          "a",
          "an",
          "of",
          "for",
          "information",
          "element",
          "elements",
          "sub",
          "contents",
          "value",
          "field");
  private static final Set<String> NEGATIONS = Set.of("no", "not", "non", "without");

  /** How alike two names are, from least to most. */
  public enum Likeness {
    NONE,
    /** One has all the words of the other, and more. */
    PART,
    /** The same, but for alternatives. */
    ALTERNATIVE,
    SAME
  }

  public static Phrase of(String text) {
    String plain =
        text.replaceAll("\\([^()]*\\)", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("type identifier", "type")
            .replaceAll(" ?/+ ?", "/");
    List<String> words =
        Stream.of(plain.split("[^\\p{L}\\p{N}/]+"))
            .filter(word -> word.matches(".*[^/].*"))
            .toList();
    boolean onlyFillers = FILLERS.containsAll(words);
    List<Set<String>> terms = new ArrayList<>();
    int headCount = 0;
    for (String word : words) {
      if (onlyFillers || !FILLERS.contains(word)) {
        terms.add(
            Stream.of(word.split("/"))
                .filter(part -> !part.isEmpty())
                .map(Phrase::stem)
                .collect(toSet()));
      } else if (headCount == 0 && (word.equals("of") || word.equals("for"))) {
        headCount = terms.size();
      }
    }
    return new Phrase(
        List.copyOf(terms),
        terms.isEmpty() ? Set.of() : terms.get((headCount > 0 ? headCount : terms.size()) - 1));
  }

  /** Reads a name in camel case. */
  public static Phrase ofIdentifier(String name) {
    return of(name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", " "));
  }

  /** Returns the one candidate that is most alike, if it is at least as alike as {@code least}. */
  static <T> Optional<T> best(List<T> candidates, Function<T, Likeness> likeness, Likeness least) {
    SortedMap<Likeness, List<T>> ranked =
        candidates.stream().collect(groupingBy(likeness, TreeMap::new, Collectors.toList()));
    List<T> top =
        ranked.tailMap(least).isEmpty() ? List.of() : requireNonNull(ranked.get(ranked.lastKey()));
    return top.size() == 1 ? Optional.of(top.get(0)) : Optional.empty();
  }

  public Set<String> words() {
    return terms.stream().flatMap(Set::stream).collect(toSet());
  }

  public Likeness likeness(Phrase other) {
    if (terms.isEmpty() || other.terms.isEmpty() || isNegative() != other.isNegative()) {
      return Likeness.NONE;
    }
    if (isIn(other) && other.isIn(this)) {
      return words().equals(other.words()) ? Likeness.SAME : Likeness.ALTERNATIVE;
    }
    return isIn(other) || other.isIn(this) ? Likeness.PART : Likeness.NONE;
  }

  /** Returns whether {@code other} has every word of this. */
  boolean isIn(Phrase other) {
    Set<String> theirs = other.words();
    return terms.stream().noneMatch(term -> Collections.disjoint(term, theirs));
  }

  /** Like {@link #likeness}, but a name with more words must be the same kind of thing. */
  Likeness likenessOfKind(Phrase other) {
    Likeness likeness = likeness(other);
    return likeness == Likeness.PART && Collections.disjoint(head, other.head)
        ? Likeness.NONE
        : likeness;
  }

  private boolean isNegative() {
    return terms.stream().anyMatch(NEGATIONS::containsAll);
  }

  private static String stem(String word) {
    return word.length() > 3 ? word.replaceFirst("(ed|es|e|(?<!s)s)$", "") : word;
  }
}
