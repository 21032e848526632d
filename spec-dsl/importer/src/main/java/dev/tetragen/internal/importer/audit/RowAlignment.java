package dev.tetragen.internal.importer.audit;

import dev.tetragen.internal.importer.reading.Phrase;
import dev.tetragen.internal.importer.reading.RowReading;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Pairs a table's rows with a spec's, in order and with the fewest differences. A spec may group
 * rows into an element, or split one row into several, so a row can pair with a part at any depth.
 */
record RowAlignment(List<Pair> pairs, double cost) {
  private static final double UNPAIRED = 2;
  private static final double OTHER_WIDTH = 1.7;
  private static final double OTHER_NAME = 1;
  private static final double OTHER_PRESENCE = 0.3;

  /** A row of the table, by its index, and the spec's; one of them may be missing. */
  record Pair(OptionalInt item, Optional<SpecRow> row) {}

  /** A part, and the index of the first leaf after it. */
  private record Span(SpecRow row, int end) {}

  private record Step(double cost, Pair pair, int item, int leaf) {}

  static RowAlignment of(List<RowReading> items, NamedType type) {
    RowAlignment forwards = of(items, SpecRows.of(type, false));
    RowAlignment backwards = of(items, SpecRows.of(type, true));
    return backwards.cost < forwards.cost ? backwards : forwards;
  }

  private static RowAlignment of(List<RowReading> items, List<SpecRow> rows) {
    List<List<Span>> startingAt = new ArrayList<>();
    rows.forEach(row -> index(row, startingAt));
    int leaves = startingAt.size();
    Map<SpecRow, Set<String>> words = new HashMap<>();
    Step[][] best = new Step[items.size() + 1][leaves + 1];
    for (int item = items.size(); item >= 0; item--) {
      Set<String> named = item < items.size() ? wordsOf(items.get(item)) : Set.of();
      for (int leaf = leaves; leaf >= 0; leaf--) {
        List<Step> steps = new ArrayList<>();
        for (Span span : leaf < leaves ? startingAt.get(leaf) : List.<Span>of()) {
          if (item < items.size()) {
            double cost =
                cost(items.get(item), span.row)
                    + OTHER_NAME
                        * (1 - overlap(named, words.computeIfAbsent(span.row, SpecRow::words)));
            steps.add(
                step(
                    best,
                    cost,
                    new Pair(OptionalInt.of(item), Optional.of(span.row)),
                    item + 1,
                    span.end));
          }
          steps.add(
              step(
                  best,
                  UNPAIRED,
                  new Pair(OptionalInt.empty(), Optional.of(span.row)),
                  item,
                  span.end));
        }
        if (item < items.size()) {
          steps.add(
              step(
                  best,
                  UNPAIRED,
                  new Pair(OptionalInt.of(item), Optional.empty()),
                  item + 1,
                  leaf));
        }
        best[item][leaf] = steps.stream().min(Comparator.comparingDouble(Step::cost)).orElse(null);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (Step step = best[0][0]; step != null; step = best[step.item][step.leaf]) {
      pairs.add(step.pair);
    }
    return new RowAlignment(pairs, pairs.isEmpty() ? 0 : best[0][0].cost);
  }

  Optional<SpecRow> rowOf(int item) {
    return pairs.stream()
        .filter(pair -> pair.item.equals(OptionalInt.of(item)))
        .flatMap(pair -> pair.row.stream())
        .findFirst();
  }

  /** Returns the share of a row's words that the spec's name has too. */
  static double likeness(RowReading item, SpecRow row) {
    return overlap(wordsOf(item), row.words());
  }

  static boolean widthsAgree(RowReading item, SpecRow row) {
    return item.width().isEmpty() || row.size.equals(Size.exactly(item.width().getAsInt()));
  }

  private static Set<String> wordsOf(RowReading item) {
    return Phrase.of(item.entry().plainName()).words();
  }

  private static double overlap(Set<String> wanted, Set<String> offered) {
    return wanted.stream().filter(offered::contains).count() / (double) Math.max(1, wanted.size());
  }

  private static Step step(Step[][] best, double cost, Pair pair, int item, int leaf) {
    return new Step(
        cost + (best[item][leaf] == null ? 0 : best[item][leaf].cost), pair, item, leaf);
  }

  private static double cost(RowReading item, SpecRow row) {
    boolean samePresence =
        item.conditional() != row.setting.guard().isAlways() && item.type() == row.setting.type();
    return (widthsAgree(item, row) ? 0 : OTHER_WIDTH)
        + (samePresence ? 0 : OTHER_PRESENCE)
        + (item.repetition().isPresent() == row.setting.repeated() ? 0 : OTHER_PRESENCE);
  }

  /** Of the parts that start at one leaf, the outermost comes first, and wins a tie. */
  private static void index(SpecRow row, List<List<Span>> startingAt) {
    int start = startingAt.size();
    row.parts.forEach(part -> index(part, startingAt));
    if (row.parts.isEmpty()) {
      startingAt.add(new ArrayList<>());
    }
    startingAt.get(start).add(0, new Span(row, startingAt.size()));
  }
}
