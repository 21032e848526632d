package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads tests such as {@code the value of "result" is not 0 or 1 and mode is "fast"}. */
final class Comparisons {
  private static final Pattern CONNECTIVE = Pattern.compile("(?i),? (and|or) (?:if |when )?");
  private static final Pattern VERB =
      Pattern.compile(
          "(?i) ?(?=[=!≠<>≥≤])| (?=(is|are|being|has|have|having|equals?|indicates|takes|contains|does|differs|set|value(?= [\"\\d]))\\b)");
  private static final Pattern RELATION =
      Pattern.compile(
          "(?i)(?:(?:is|are|being|has|have|having|does|been|the|a) ){0,3}(not ?|neither |!(?==))?"
              + "(?:(?:equals?|indicates?|takes?|contains?|have|set(?= to)|to|the|a|binary(?= value [01]\\b)|values?|of|either|one(?= of)) |==? ?){0,6}"
              + "(different from |other than |differs from |<> ?|≠ ?"
              + "|(?:greater|more|higher) than or equal to |at least |>= ?|≥ ?|(?:greater|more|higher) than |> ?"
              + "|(?:less|lower) than or equal to |at most |<= ?|≤ ?|(?:less|lower) than |< ?)?(?:the )?(?:value )?(.+)");
  private static final Pattern GLOSSED = Pattern.compile("(.+?) ?\\((?:i\\.e\\.,? )?(.+)\\)");
  private static final Pattern QUALIFIER =
      Pattern.compile("(?i)\\b(and|or|but|only|if|when|unless|except)\\b|[(,]");
  private static final int MOST_CONNECTIVES = 8;

  private final OpenRow row;
  private final List<OpenRow> rows;

  Comparisons(OpenRow row, List<OpenRow> rows) {
    this.row = row;
    this.rows = rows;
  }

  /** Returns the condition only if every word of the text has its place in it. */
  Optional<Condition> read(String text) {
    Optional<Condition> whole = single(text);
    List<MatchResult> connectives = CONNECTIVE.matcher(text).results().toList();
    if (whole.isPresent() || connectives.size() > MOST_CONNECTIVES) {
      return whole;
    }
    for (MatchResult connective : connectives) {
      boolean both = connective.group(1).equalsIgnoreCase("and");
      Optional<Condition> joined =
          single(text.substring(0, connective.start()))
              .flatMap(
                  left ->
                      read(text.substring(connective.end()))
                          .flatMap(right -> left.join(both, right)))
              // In a spec, an `or` that reads an absent row is false as a whole.
              .filter(
                  condition ->
                      condition.all()
                          || condition.tests().stream()
                              .noneMatch(test -> rows.get(test.row()).mayBeAbsent()));
      if (joined.isPresent()) {
        return joined;
      }
    }
    return Optional.empty();
  }

  private Optional<Condition> single(String text) {
    for (MatchResult verb : VERB.matcher(text).results().toList()) {
      Matcher relation = RELATION.matcher(text.substring(verb.end()));
      Optional<OpenRow> subject = row.earlierNamed(text.substring(0, verb.start()), rows);
      if (subject.isPresent() && relation.matches()) {
        OpenRow read = subject.get();
        return operand(relation.group(3), read)
            .flatMap(
                values -> relate(Objects.toString(relation.group(2), ""), values, read.anyValue()))
            .map(
                values ->
                    Condition.of(
                        read.index,
                        relation.group(1) == null ? values : read.anyValue().minus(values)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Ranges> relate(String relation, Ranges values, Ranges any) {
    if (relation.isEmpty() || relation.matches("(?i)(diff|other|<>|≠).*")) {
      return Optional.of(relation.isEmpty() ? values : any.minus(values));
    }
    if (values.isEmpty() || !values.min().equals(values.max())) {
      return Optional.empty();
    }
    boolean above = relation.matches("(?i)(greater|more|higher|at least|>|≥).*");
    Ranges side =
        above ? Ranges.between(values.min(), any.max()) : Ranges.between(any.min(), values.min());
    return Optional.of(relation.matches("(?i).*(equal|at |[=≥≤]).*") ? side : side.minus(values));
  }

  private static Optional<Ranges> operand(String text, OpenRow read) {
    Optional<Ranges> one = value(text, read).map(Ranges::only);
    if (one.isPresent()) {
      return one;
    }
    if (text.matches("(?i)present|included") && read.mayBeAbsent()) {
      return Optional.of(read.anyValue());
    }
    if (text.matches("(?i)non-?zero")) {
      return Optional.of(read.anyValue().minus(Ranges.only(BigInteger.ZERO)));
    }
    String[] parts = text.split(",? n?or (?:to )?|, ", -1);
    List<BigInteger> listed = Stream.of(parts).flatMap(part -> value(part, read).stream()).toList();
    return listed.size() == parts.length
        ? Optional.of(Ranges.of(listed))
        : new Numerals(read.width.orElseThrow(), List.of())
            .range(text.replaceFirst("(?i)^(in the range|from|in) ", ""))
            .filter(read.anyValue()::containsAll);
  }

  /** Reads one value of a row: a number, a meaning, or one with the other in brackets. */
  static Optional<BigInteger> value(String text, OpenRow read) {
    String bare = text.strip().replaceAll("^[\"']([^\"']*)[\"']$", "$1");
    Matcher glossed = GLOSSED.matcher(bare);
    if (glossed.matches()) {
      Optional<BigInteger> outside = plainValue(glossed.group(1), read);
      Optional<BigInteger> inside = plainValue(glossed.group(2), read);
      boolean disagree = outside.isPresent() && inside.isPresent() && !outside.equals(inside);
      String unread =
          outside.isEmpty() ? glossed.group(1) : inside.isEmpty() ? glossed.group(2) : "";
      return disagree || QUALIFIER.matcher(unread).find()
          ? Optional.empty()
          : outside.or(() -> inside);
    }
    return plainValue(bare, read);
  }

  private static Optional<BigInteger> plainValue(String text, OpenRow read) {
    int width = read.width.orElseThrow();
    String bare = text.replace("\"", "").strip();
    String digits = bare.replaceFirst("(?i)^zero$", "0").replaceFirst("(?i)^one$", "1");
    if (width == 1) {
      digits = digits.replaceFirst("(?i)^(set|true)$", "1").replaceFirst("(?i)^false$", "0");
    }
    String number = digits;
    Optional<BigInteger> code =
        bare.matches("\\d[\\d ₀-₉]*|0[xXbB]\\w+")
            ? Optional.empty()
            : read.values()
                .meaning(bare, bare.contains(" or ") ? Phrase.Likeness.SAME : Phrase.Likeness.PART);
    return code.or(() -> new Numerals(width, List.of(number)).number(number))
        .filter(value -> value.bitLength() <= width);
  }
}
