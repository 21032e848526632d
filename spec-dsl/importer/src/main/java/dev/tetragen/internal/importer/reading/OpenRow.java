package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A row while it is being worked out. */
final class OpenRow {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\b[ei]\\.[ge])\\. (?=\\p{Lu})");

  final int index;
  final Entry entry;
  final Phrase name;

  /** Its remark and the notes that it cites. */
  final List<String> texts = new ArrayList<>();

  final List<Doubt> doubts = new ArrayList<>();
  final OptionalInt width;
  final ValueList coding;
  int type = 1;
  String presence = "";
  OptionalInt identifier = OptionalInt.empty();
  Optional<TableReading> element = Optional.empty();
  Optional<BigInteger> constant = Optional.empty();
  Optional<Condition> condition = Optional.empty();
  Optional<Repetition> repetition = Optional.empty();

  OpenRow(int index, Entry entry, OptionalInt width) {
    this.index = index;
    this.entry = entry;
    this.name = Phrase.of(entry.plainName());
    this.width = width;
    this.coding = ValueList.of(entry, width.orElse(0));
  }

  static List<String> sentencesOf(String text) {
    return Stream.of(SENTENCE_END.split(text))
        .map(sentence -> sentence.replaceFirst("[.;: ]+$", ""))
        .toList();
  }

  List<String> sentences() {
    return texts.stream().flatMap(text -> sentencesOf(text).stream()).toList();
  }

  void unclear(String message) {
    doubts.add(Doubt.unclear(message));
  }

  boolean isConditional() {
    return presence.equals("C");
  }

  boolean mayBeAbsent() {
    return isConditional() || type > 1;
  }

  /** Returns whether a condition or a count can read it. */
  boolean isNumber() {
    return width.orElse(Integer.MAX_VALUE) <= Long.SIZE
        && type <= 2
        && constant.isEmpty()
        && !toItem().isSpare()
        && element.stream().allMatch(table -> table.onlyItem().isPresent());
  }

  Ranges anyValue() {
    return Ranges.ofWidth(width.orElseThrow());
  }

  ValueList values() {
    return toItem().values();
  }

  /** Returns the earlier row that some words name, in full or by its initials. */
  Optional<OpenRow> earlierNamed(String words, List<OpenRow> rows) {
    Phrase wanted = Phrase.of(words);
    String bare = words.replaceAll("(?i)\\b(the|value|of|information|element)\\b|[\" ]", "");
    return Phrase.best(
            rows.subList(0, index),
            row -> {
              String initials = row.entry.plainName().replaceAll("(?<=\\p{L})\\p{L}|[^\\p{L}]", "");
              if (bare.length() > 2
                  && (bare.equals(initials.toUpperCase(Locale.ROOT))
                      || row.entry.name().contains("(" + bare + ")"))) {
                return Phrase.Likeness.ALTERNATIVE;
              }
              return wanted.isIn(row.name) ? wanted.likenessOfKind(row.name) : Phrase.Likeness.NONE;
            },
            Phrase.Likeness.PART)
        .filter(OpenRow::isNumber);
  }

  RowReading toItem() {
    return new RowReading(
        entry,
        width,
        type,
        identifier,
        coding,
        element,
        constant,
        isConditional(),
        condition,
        repetition,
        List.copyOf(doubts));
  }
}
