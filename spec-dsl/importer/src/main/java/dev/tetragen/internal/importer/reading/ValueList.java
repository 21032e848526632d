package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Entry;
import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The values that a table lists for one row.
 *
 * @param codes the values that have a meaning of their own
 * @param elsewhere values that another document defines
 * @param complete false if ranges or an "etc." give meanings to values that are not in {@code
 *     codes}
 * @param digits how many binary digits every value is written with, or 0
 * @param only the range, if that is all that the table lists
 */
public record ValueList(
    SortedMap<BigInteger, String> codes,
    Set<BigInteger> elsewhere,
    boolean complete,
    int digits,
    Optional<Ranges> only,
    List<Doubt> doubts) {

  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(reserved|spare|unused|not used|rfu)( for (future|further) \\w+| values?)?("
              + " ?\\(.*\\))?\\.?( etc\\.| \\.{3}){0,2}");
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?i)(refer|see|as defined in|defined in)\\b.*\\d.*");
  private static final Pattern ELISION = Pattern.compile("(?i)etc\\.?|\\.{2,4}|…|:|to");
  private static final Pattern ANY =
      Pattern.compile("(?i)any( value)?|(all )?others?( values)?|variable|x+");
  private static final Pattern SPAN = Pattern.compile("[<>≥≤].*|\\d.*(-|to|\\.\\.|…) ?\\d.*");

  /** Reads the values of a row, whose width is 0 if unknown. */
  static ValueList of(Entry entry, int width) {
    List<String> column = entry.meanings().stream().map(Entry.Meaning::value).toList();
    Numerals numerals = new Numerals(width, column);
    SortedMap<BigInteger, String> codes = new TreeMap<>();
    Set<BigInteger> elsewhere = new HashSet<>();
    Set<BigInteger> listed = new HashSet<>();
    Set<Integer> digits = new HashSet<>();
    List<Doubt> doubts = new ArrayList<>();
    boolean complete = true;
    boolean afterReserved = false;
    for (Entry.Meaning line : entry.meanings()) {
      String value = Landmarks.withoutNotes(line.value());
      String meaning = Landmarks.withoutNotes(line.remark());
      boolean reserved = RESERVED.matcher(meaning).matches();
      Optional<BigInteger> code = numerals.number(value);
      if (code.isPresent()) {
        digits.add(numerals.binaryDigits(value).map(String::length).orElse(0));
        if (width > 0 && code.get().bitLength() > width) {
          doubts.add(
              Doubt.contradiction(
                  "the value " + value + " does not fit in " + Size.exactly(width)));
        } else if (!listed.add(code.get())) {
          doubts.add(Doubt.contradiction("the value " + value + " is listed twice"));
        } else if (column.size() > 1 && ELSEWHERE.matcher(meaning).matches()) {
          elsewhere.add(code.get());
        } else if (!reserved) {
          codes.put(code.get(), meaning);
          complete &= !meaning.matches(".*[^,] (etc\\.|\\.{3})");
        }
      } else if (ELISION.matcher(value.isEmpty() ? meaning : value).matches()) {
        complete &= afterReserved || reserved;
      } else if (ANY.matcher(value).matches() || SPAN.matcher(value).matches()) {
        complete &= reserved;
      } else if (!value.isEmpty()) {
        doubts.add(Doubt.unclear("the value '" + value + "' is not a number; write it as one"));
      }
      afterReserved = reserved;
    }
    Optional<Ranges> only =
        column.size() == 1 && width > 0 && width <= Long.SIZE
            ? numerals
                .range(column.get(0))
                .filter(
                    range ->
                        range.max().bitLength() <= width && !range.equals(Ranges.ofWidth(width)))
            : Optional.empty();
    return new ValueList(
        Collections.unmodifiableSortedMap(codes),
        Set.copyOf(elsewhere),
        complete,
        digits.size() == 1 ? digits.iterator().next() : 0,
        only,
        List.copyOf(doubts));
  }

  /** Returns whether its values are best told by name. */
  public boolean isEnum() {
    return complete
        && !codes.isEmpty()
        && codes.size() <= Limits.CASES
        && !codes.values().stream().allMatch(String::isEmpty);
  }

  /** Returns the one value whose meaning is at least as alike as {@code least}. */
  Optional<BigInteger> meaning(String text, Phrase.Likeness least) {
    Phrase wanted = Phrase.of(text);
    return Phrase.best(
            List.copyOf(codes.entrySet()),
            code -> {
              Phrase meaning = Phrase.of(code.getValue());
              boolean abbreviated = code.getValue().contains("(" + text + ")");
              return abbreviated
                  ? Phrase.Likeness.ALTERNATIVE
                  : wanted.isIn(meaning) ? wanted.likeness(meaning) : Phrase.Likeness.NONE;
            },
            least)
        .map(Map.Entry::getKey);
  }
}
