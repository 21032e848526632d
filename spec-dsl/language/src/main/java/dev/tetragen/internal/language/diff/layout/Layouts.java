package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Compares the types of an old model with those of a new one, each pair once. */
public final class Layouts {
  /** The chances of an optional part in the examples, which are tried in this order. */
  private static final double[] EXTRAS = {0, 0.01, 0.05, 0.2, 0.5, 0.9};

  private static final int EXAMPLES = 8 * EXTRAS.length;

  private record Pair(NamedType before, NamedType after) {}

  private record Outcome(Comparison comparison, Optional<Suspicion> suspicion) {}

  private final BiPredicate<NamedType, NamedType> identical;
  private final boolean strict;
  private final Map<Pair, Boolean> verdicts = new HashMap<>();
  private final IdentityHashMap<NamedType, Integer> heights = new IdentityHashMap<>();

  /**
   * Makes a comparer for one direction.
   *
   * @param identical knows pairs that need no comparing
   * @param strict whether spare bits must also be written the same
   */
  public Layouts(BiPredicate<NamedType, NamedType> identical, boolean strict) {
    this.identical = identical;
    this.strict = strict;
  }

  /**
   * Returns true only if {@code after} reads the same from all bits that {@code before} accepts,
   * but for new names and groups, and for bits that were reserved and now have a meaning.
   */
  public boolean readsTheSame(NamedType before, NamedType after) {
    Pair pair = new Pair(before, after);
    Boolean verdict = verdicts.get(pair);
    if (verdict == null) {
      verdict =
          identical.test(before, after)
              || compare(pair).filter(outcome -> outcome.suspicion.isEmpty()).isPresent();
      verdicts.put(pair, verdict);
    }
    return verdict;
  }

  /**
   * Offers bits that are likely to show why two types do not read the same, the plainest first,
   * until {@code enough} is content.
   */
  public void examples(NamedType before, NamedType after, Predicate<String> enough) {
    Outcome outcome = compare(new Pair(before, after)).orElse(null);
    if (outcome == null || outcome.suspicion.isEmpty()) {
      return;
    }
    Comparison comparison = outcome.comparison;
    Random random = new Random(0);
    int unknownId = unusedIdentifier(after);
    try {
      for (int made = 0; made < EXAMPLES; made++) {
        double extras = EXTRAS[made % EXTRAS.length];
        Example example =
            new Example(comparison.facts, outcome.suspicion.get(), random, extras, unknownId);
        if (example.of(comparison.sender).filter(enough).isPresent()) {
          return;
        }
      }
    } catch (TooHard spent) {
      // The examples so far have been offered.
    }
  }

  private static int unusedIdentifier(NamedType type) {
    Ranges free = Ranges.ofWidth(Trailer.ID_WIDTH);
    for (NamedType part : TypeParts.within(List.of(type))) {
      if (part instanceof StructDef struct) {
        free =
            free.minus(
                Ranges.of(
                    struct.tagged().stream().map(each -> BigInteger.valueOf(each.id())).toList()));
      }
    }
    return free.isEmpty() ? 0 : free.min().intValue();
  }

  private Optional<Outcome> compare(Pair pair) {
    return compare(pair, true).or(() -> compare(pair, false));
  }

  private Optional<Outcome> compare(Pair pair, boolean interleaved) {
    try {
      Comparison comparison = new Comparison(this, pair.before, pair.after, interleaved);
      return Optional.of(new Outcome(comparison, comparison.run()));
    } catch (TooHard spent) {
      return Optional.empty();
    }
  }

  /** Returns whether one type can take the other's place, whatever comes after it. */
  boolean standsFor(NamedType before, NamedType after) {
    return before.size().greedy() == after.size().greedy() && readsTheSame(before, after);
  }

  boolean isStrict() {
    return strict;
  }

  /** Returns how many levels of declared types are in one. */
  int height(NamedType type) {
    Integer height = heights.get(type);
    if (height == null) {
      height = 1 + TypeParts.of(type).stream().mapToInt(this::height).max().orElse(-1);
      heights.put(type, height);
    }
    return height;
  }
}
