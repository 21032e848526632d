package dev.tetragen.internal.importer.reading;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows that repeat, and the row that counts them. */
final class Repetitions {
  private static final Pattern REPEATED =
      Pattern.compile("(?i)(?<!not |not be |non-)\\b(repeat(ed|able|s)|as many times)\\b");
  private static final Pattern COUNTED =
      Pattern.compile(
          "(?i).*?\\b(?:(?:as many times as|as often as|the number of times|as)(?: is)?"
              + " (?:indicated|defined|given|specified) (?:by|in)|as many times as|according"
              + " to|depend(?:ent|ing) on|(?:count|number)(?: of \\w+)?(?: is)?"
              + " (?:indicated|defined|given) (?:by|in)) (.+?)(?: says| indicates)?|.*\\brepeated"
              + " (.+) times");
  private static final Pattern COUNTER =
      Pattern.compile("(?i)(number|no\\.|count) of .*|.* count(er)?");
  private static final List<String> NUMBER_WORDS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  /** A count of more bits could pass the limit on a list's items. */
  private static final int WIDEST_COUNT = 19;

  private Repetitions() {}

  static boolean isRepeated(OpenRow row) {
    return row.texts.stream().anyMatch(text -> REPEATED.matcher(text).find());
  }

  /** Returns what a sentence says besides the repetition. */
  static String without(String sentence) {
    if (!REPEATED.matcher(sentence).find()) {
      return sentence;
    }
    String rest = sentence.replaceAll("(?i)^repeat(able|ed)[,;] ?|[,;] repeat(able|ed)$", "");
    boolean alsoConditional = rest.matches("(?i).*\\b(if|when|unless)\\b.*");
    return REPEATED.matcher(rest).find() && !alsoConditional ? "" : rest;
  }

  static void read(List<OpenRow> rows) {
    int first = 0;
    while (first < rows.size()) {
      OpenRow row = rows.get(first);
      int last = first;
      if (isRepeated(row)) {
        while (isUnflagged(row)
            && last + 1 < rows.size()
            && joins(rows.get(last + 1), rows.subList(first, last + 1), rows)) {
          last++;
        }
        settle(rows.subList(first, last + 1), rows);
      }
      first = last + 1;
    }
  }

  /** A row repeats with the ones before it if it says so too, or hangs on one of them. */
  private static boolean joins(OpenRow next, List<OpenRow> group, List<OpenRow> rows) {
    Optional<String> own = counterNamed(next);
    Optional<String> theirs = counterNamed(group.get(0));
    boolean otherCount =
        own.isPresent()
            && theirs.isPresent()
            && !next.earlierNamed(own.get(), rows).equals(next.earlierNamed(theirs.get(), rows));
    boolean hangsOn =
        next.condition.stream()
            .flatMap(condition -> condition.tests().stream())
            .anyMatch(test -> test.row() >= group.get(0).index);
    return isUnflagged(next) && !otherCount && (isRepeated(next) || hangsOn);
  }

  /** Returns whether it has no P-bit or M-bit of its own. */
  private static boolean isUnflagged(OpenRow row) {
    return row.type == 1 || (row.type == 2 && row.isConditional());
  }

  private static void settle(List<OpenRow> group, List<OpenRow> rows) {
    OpenRow first = group.get(0);
    Optional<String> named = group.stream().flatMap(row -> counterNamed(row).stream()).findFirst();
    Optional<OpenRow> counter =
        named.isPresent()
            ? first.earlierNamed(named.get(), rows)
            : rows.subList(Math.max(0, first.index - 1), first.index).stream()
                .filter(row -> row.isNumber() && isCounter(row))
                .findFirst();
    boolean saysTimes = first.texts.stream().anyMatch(text -> text.matches("(?i).*\\btimes\\b.*"));
    Optional<Repetition.Count> count =
        counter
            .filter(row -> isUnflagged(first) && first.type <= row.type && row.repetition.isEmpty())
            .flatMap(row -> count(row, saysTimes));
    for (OpenRow row : group) {
      row.repetition =
          Optional.of(new Repetition(first.index, group.get(group.size() - 1).index, count));
      if (count.isPresent()) {
        // What a type 2 element counts stands with it in the optional part.
        row.type = rows.get(count.get().row()).type;
      }
      if (row.isConditional() && row.condition.isEmpty() && row.doubts.isEmpty()) {
        // Its only condition is the count.
        row.presence = "M";
      }
    }
    if (count.isEmpty() && first.type <= 2) {
      first.doubts.add(
          new Doubt(
              Doubt.Kind.COUNT,
              "how often this repeats could not be worked out; put the count in the square"
                  + " brackets"));
    }
  }

  private static Optional<String> counterNamed(OpenRow row) {
    return row.sentences().stream()
        .filter(sentence -> REPEATED.matcher(sentence).find())
        .map(COUNTED::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
        .findFirst();
  }

  private static boolean isCounter(OpenRow row) {
    return COUNTER.matcher(row.entry.plainName()).matches();
  }

  private static Optional<Repetition.Count> count(OpenRow counter, boolean saysTimes) {
    ValueList values = counter.values();
    SortedMap<BigInteger, BigInteger> counts = new TreeMap<>();
    values
        .codes()
        .forEach((code, meaning) -> numberIn(meaning).ifPresent(count -> counts.put(code, count)));
    boolean offset =
        counter.texts.stream()
            .anyMatch(
                text -> text.matches("(?i).*(\\b(minus|plus|less one)\\b|(\\bn| )[-+] ?1\\b).*"));
    if (offset
        || counts.size() < values.codes().size()
        || counter.width.orElseThrow() > WIDEST_COUNT) {
      return Optional.empty();
    }
    if (values.isEnum()) {
      return Optional.of(new Repetition.Count(counter.index, counts));
    }
    boolean literal =
        counts.entrySet().stream().allMatch(count -> count.getKey().equals(count.getValue()));
    return literal && (saysTimes || isCounter(counter))
        ? Optional.of(new Repetition.Count(counter.index, new TreeMap<>()))
        : Optional.empty();
  }

  private static Optional<BigInteger> numberIn(String meaning) {
    List<BigInteger> numbers =
        Stream.of(meaning.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
            .map(
                word ->
                    NUMBER_WORDS.contains(word) ? String.valueOf(NUMBER_WORDS.indexOf(word)) : word)
            .filter(word -> word.matches("\\d{1,4}"))
            .map(BigInteger::new)
            .distinct()
            .toList();
    return numbers.size() == 1 ? Optional.of(numbers.get(0)) : Optional.empty();
  }
}
