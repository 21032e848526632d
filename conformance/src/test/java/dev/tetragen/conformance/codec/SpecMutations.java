package dev.tetragen.conformance.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes one small edit to the text of a spec. It renames nothing, and may not compile. */
final class SpecMutations {
  private static final Pattern NUMBER = Pattern.compile("(?<=[ ({\\[\\n.]u?)\\d+\\b");

  private static final List<List<String>> REPLACEMENTS =
      List.of(
          List.of("open ", ""),
          List.of("\\n(enum|family) ", "\nopen $1 "),
          List.of(" (==|<=|>) ", " != "),
          List.of(" (!=|<|>=) ", " <= "),
          List.of(" and ", " or "),
          List.of(" (or|implies) ", " and "),
          List.of(" when .*", ""),
          List.of(" when (.*)", " when not ($1)"),
          List.of(" in (\\d+\\.\\.\\d+|\\{.*?})", ""),
          List.of("( : u\\d+)\\n", "$1 in 0..1\n"),
          List.of("( : u\\d+) = \\d+", "$1"),
          List.of("\\n\\w+ : u(\\d+)", "\nspare $1"),
          List.of("spare (\\d+)( = \\d+)?", "fresh : u$1"),
          List.of("repeated ", ""),
          List.of("\\ntype3", "\nrepeated type3"),
          List.of(" at most \\d+", ""),
          List.of("optional \\{\\n", "$0type2 fresh : u3\n"),
          List.of("\\ntype[34].*", "$0\ntype3(9) fresh : u3"),
          List.of("(enum|choice) .*\\{\\n", "$01 Fresh\n"),
          List.of("(family .*\\{) [^,]*,", "$1"),
          List.of("\\n.*", ""),
          List.of("(\\n.*)(\\n.*)", "$2$1"));

  private SpecMutations() {}

  static String of(String text, Random random) {
    if (random.nextInt(3) == 0) {
      return replaceOne(
          text,
          NUMBER,
          random,
          found ->
              new BigInteger(found)
                  .add(BigInteger.valueOf(random.nextBoolean() ? 1 : -1))
                  .toString());
    }
    List<String> replacement = REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
    Pattern pattern = Pattern.compile(replacement.get(0));
    return replaceOne(
        text, pattern, random, found -> pattern.matcher(found).replaceFirst(replacement.get(1)));
  }

  private static String replaceOne(
      String text, Pattern pattern, Random random, UnaryOperator<String> change) {
    List<MatchResult> places = pattern.matcher(text).results().toList();
    if (places.isEmpty()) {
      return text;
    }
    MatchResult place = places.get(random.nextInt(places.size()));
    return text.substring(0, place.start())
        + change.apply(place.group())
        + text.substring(place.end());
  }
}
