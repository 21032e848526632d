package dev.tetragen.internal.generator.wireshark;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Literals of Lua. A spec's text is only ever a string, so no name can meet a keyword. */
final class Lua {

  /** As in values.lua. */
  private static final int DIGIT_BITS = 24;

  private Lua() {}

  /** Returns a quoted string in plain ASCII, which stands for {@code text} in UTF-8. */
  static String string(Object text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (byte octet : text.toString().getBytes(StandardCharsets.UTF_8)) {
      if (octet < ' ' || octet > '~' || octet == '"' || octet == '\\') {
        quoted.append(String.format(Locale.ROOT, "\\%03d", octet & 0xFF));
      } else {
        quoted.append((char) octet);
      }
    }
    return quoted.append('"').toString();
  }

  static String number(BigInteger value) {
    if (value.bitLength() <= 2 * DIGIT_BITS) {
      return value.toString();
    }
    List<String> digits = new ArrayList<>();
    BigInteger rest = value;
    for (; rest.bitLength() > DIGIT_BITS; rest = rest.shiftRight(DIGIT_BITS)) {
      digits.add(rest.mod(BigInteger.ONE.shiftLeft(DIGIT_BITS)).toString());
    }
    digits.add(rest.toString());
    return "normal(" + table(digits.stream()) + ")";
  }

  static String ranges(Ranges ranges) {
    return table(
        ranges.parts().stream()
            .flatMap(part -> Stream.of(part.low(), part.high()))
            .map(Lua::number));
  }

  /** Returns a table on one line, without the empty entries. */
  static String table(String... entries) {
    return table(Stream.of(entries));
  }

  static String table(Stream<String> entries) {
    return entries.filter(entry -> !entry.isEmpty()).collect(joining(", ", "{", "}"));
  }

  /** Returns a table with a line for each entry that is not empty. */
  static String block(String... entries) {
    return block(Stream.of(entries));
  }

  static String block(Stream<String> entries) {
    String lines =
        entries.filter(entry -> !entry.isEmpty()).map(entry -> entry + ",\n").collect(joining());
    return lines.isEmpty() ? "{}" : "{\n" + lines.indent(2) + "}";
  }

  static String keyed(Object key, String value) {
    return "[" + string(key) + "] = " + value;
  }
}
