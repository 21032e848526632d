package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the types of an old model with those of a new one, each pair once. */
public final class LayoutComparer {
  /** The chances of an optional part in the examples, which are tried in this order. */
  private static final double[] EXTRAS = {0, 0.01, 0.05, 0.2, 0.5, 0.9};

  private static final int EXAMPLES = 8 * EXTRAS.length;

  private record Pair(NamedType before, NamedType after) {}

  private record Outcome(LayoutComparison comparison, Optional<Suspicion> suspicion) {}

  private final BiPredicate<NamedType, NamedType> identical;
  private final boolean strict;
  private final SameShape shapes = new SameShape(this);
  private final Map<Pair, Boolean> verdicts = new HashMap<>();
  private final IdentityHashMap<NamedType, Integer> heights = new IdentityHashMap<>();

  /**
   * Makes a comparer for one direction.
   *
   * @param identical knows pairs that need no comparing
   * @param strict whether spare bits must also be written the same
   */
  public LayoutComparer(BiPredicate<NamedType, NamedType> identical, boolean strict) {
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
              || compare(pair).filter(outcome -> outcome.suspicion.isEmpty()).isPresent()
              || shapes.holds(before, after);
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
    LayoutComparison comparison = outcome.comparison;
    Random random = new Random(0);
    int unknownId = unusedIdentifier(after);
    try {
      for (int made = 0; made < EXAMPLES; made++) {
        double extras = EXTRAS[made % EXTRAS.length];
        ExampleBits example =
            new ExampleBits(comparison.facts, outcome.suspicion.get(), random, extras, unknownId);
        if (example.of(comparison.sender).filter(enough).isPresent()) {
          return;
        }
      }
    } catch (TooHard spent) {
      // The examples so far have been offered.
    }
  }

  /** Returns whether the comparison of bits gets to an end with these two. */
  public boolean follows(NamedType before, NamedType after) {
    return compare(new Pair(before, after)).isPresent();
  }

  private static int unusedIdentifier(NamedType type) {
    return TypeParts.within(List.of(type)).stream()
        .flatMap(
            part ->
                part instanceof StructDef struct
                    ? Lowering.of(struct).tagged().stream()
                    : Stream.empty())
        .map(Segment.Tagged::unknownIds)
        .reduce(Ranges::intersect)
        .filter(free -> !free.isEmpty())
        .map(free -> free.min().intValue())
        .orElse(0);
  }

  private Optional<Outcome> compare(Pair pair) {
    return compare(pair, true).or(() -> compare(pair, false));
  }

  private Optional<Outcome> compare(Pair pair, boolean interleaved) {
    try {
      LayoutComparison comparison =
          new LayoutComparison(this, pair.before, pair.after, interleaved);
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
