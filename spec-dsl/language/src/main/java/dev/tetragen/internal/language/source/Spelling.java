package dev.tetragen.internal.language.source;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;

/** Finds the name that a typo was meant to be. */
public final class Spelling {
  /** The distance takes the square of the length, and nobody types so long a name. */
  private static final int LONGEST = 100;

  private Spelling() {}

  /** Returns "; did you mean 'x'?" to end a message with, or nothing if no candidate is close. */
  public static String suggest(String typed, Collection<String> candidates) {
    if (typed.length() > LONGEST) {
      return "";
    }
    int tolerance = Math.min(Math.max(1, typed.length() / 3), typed.length() - 1);
    Function<String, Integer> edits =
        name -> distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    return candidates.stream()
        .filter(
            name ->
                !name.equals(typed)
                    && Math.abs(name.length() - typed.length()) <= tolerance
                    && edits.apply(name) <= tolerance)
        .min(
            Comparator.comparing(edits)
                .thenComparing(name -> -Arrays.mismatch(typed.toCharArray(), name.toCharArray()))
                .thenComparing(Function.identity()))
        .map(name -> "; did you mean '" + name + "'?")
        .orElse("");
  }

  /** Counts edits, a swap of neighbours as one: it is the commonest slip. */
  private static int distance(String left, String right) {
    int[][] cost = new int[left.length() + 1][right.length() + 1];
    for (int i = 0; i <= left.length(); i++) {
      for (int j = 0; j <= right.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && left.charAt(i - 1) == right.charAt(j - 2)
            && left.charAt(i - 2) == right.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[left.length()][right.length()];
  }

  /** Returns a number with its noun, such as "2 tables". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
