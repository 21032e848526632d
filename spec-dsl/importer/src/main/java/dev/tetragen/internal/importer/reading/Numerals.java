package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.importer.Landmarks;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the numbers of one column of values, whose base is often a subscript, or was one. */
final class Numerals {
  private static final Pattern BINARY =
      Pattern.compile("0[bB]([01]+)|([01]+)(?:₂|[bB]|\\(2\\)|_2)|'([01]+)'[bB]");
  private static final Pattern HEX =
      Pattern.compile("0[xX](\\p{XDigit}+)|(\\p{XDigit}+)(?:₁₆|[hH])");
  private static final Pattern RANGE = Pattern.compile("(.+?)(?:-|to|\\.{2,3}|…)(.+)");
  private static final int LONGEST = 80;

  private final int width;
  private final boolean binaryColumn;
  private final boolean decimalColumn;

  /** Takes the row's width, or 0 if it has none, and all the cells of its column. */
  Numerals(int width, List<String> column) {
    this.width = width;
    List<String> cells = column.stream().map(Numerals::tight).toList();
    decimalColumn = cells.stream().anyMatch(cell -> cell.matches("\\d*[3-9]\\d*|\\d*2\\d+|2"));
    binaryColumn =
        !decimalColumn && cells.stream().anyMatch(cell -> cell.matches("0[01]+2?|[01]+₂"));
  }

  Optional<BigInteger> number(String cell) {
    String text = tight(cell);
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Optional<String> bits = binaryDigits(cell);
    if (bits.isPresent()) {
      return Optional.of(new BigInteger(bits.get(), 2));
    }
    Matcher hex = HEX.matcher(text);
    if (hex.matches()) {
      return Optional.of(new BigInteger(captured(hex), 16));
    }
    boolean decimal = text.matches("\\d+₁₀") || (!binaryColumn && text.matches("0|[1-9]\\d*"));
    return decimal ? Optional.of(new BigInteger(text.replace("₁₀", ""))) : Optional.empty();
  }

  /** Returns the digits of a number that is written in binary. */
  Optional<String> binaryDigits(String cell) {
    String text = tight(cell);
    Matcher marked = BINARY.matcher(text);
    if (marked.matches()) {
      return Optional.of(captured(marked));
    }
    if (text.matches("[01]+2") && (text.length() == width + 1 || binaryColumn)) {
      return Optional.of(text.substring(0, text.length() - 1));
    }
    boolean full = text.length() == width && !decimalColumn;
    return text.matches("[01]+") && (full || binaryColumn) ? Optional.of(text) : Optional.empty();
  }

  Optional<Ranges> range(String cell) {
    Matcher range = RANGE.matcher(tight(cell));
    if (!range.matches()) {
      return Optional.empty();
    }
    Optional<BigInteger> high = number(range.group(2));
    return number(range.group(1))
        .filter(low -> high.isPresent() && low.compareTo(high.get()) <= 0)
        .map(low -> Ranges.between(low, high.orElseThrow()));
  }

  private static String tight(String cell) {
    return Landmarks.withoutNotes(cell).replaceAll("[ \"]|^'(?=\\d+'$)|(?<=\\d)'$", "");
  }

  private static String captured(Matcher matcher) {
    return IntStream.rangeClosed(1, matcher.groupCount())
        .mapToObj(matcher::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }
}
