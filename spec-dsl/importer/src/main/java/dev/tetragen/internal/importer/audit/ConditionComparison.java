package dev.tetragen.internal.importer.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.importer.reading.Condition;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Looks for values with which a table has a row and a spec has not, or the other way round. */
final class ConditionComparison {
  private static final int MOST_CASES = 100_000;

  private final Condition condition;
  private final Guard guard;
  private final Map<Integer, SpecRow> rowOfItem = new HashMap<>();
  private final List<SpecRow> read = new ArrayList<>();
  private final Set<BigInteger> edges = new TreeSet<>();

  /** A row that hangs on a conditional one inherits its condition, as it does in a spec. */
  ConditionComparison(Condition condition, Guard guard, RowAlignment alignment) {
    this.condition = condition;
    this.guard = guard;
    edges.addAll(guard.literals());
    edges.add(BigInteger.ZERO);
    for (Condition.Test test : condition.tests()) {
      alignment.rowOf(test.row()).ifPresent(row -> rowOfItem.put(test.row(), row));
      test.values().parts().forEach(range -> edges.addAll(List.of(range.low(), range.high())));
    }
    Set<SpecRow> rows = new HashSet<>(guard.reads());
    for (SpecRow row : rowOfItem.values()) {
      rows.add(row);
      rows.addAll(row.setting.guard().reads());
    }
    rows.stream().sorted(Comparator.comparing(SpecRow::path)).forEach(read::add);
  }

  boolean isPossible() {
    return guard.numeric()
        && rowOfItem.size() == condition.tests().size()
        && read.stream()
            .allMatch(
                row ->
                    row.size.isFixed()
                        && row.size.min() <= Long.SIZE
                        && row.setting.guard().numeric())
        && read.stream()
                .mapToDouble(row -> candidates(row).size())
                .reduce(1, (left, right) -> left * right)
            <= MOST_CASES;
  }

  /** Returns such values, in words. */
  Optional<String> witness() {
    return search(new LinkedHashMap<>());
  }

  private Optional<String> search(Map<SpecRow, BigInteger> values) {
    if (values.size() == read.size()) {
      boolean inDocument = condition.holds(item -> requireNonNull(values.get(rowOfItem.get(item))));
      boolean reachable =
          rowOfItem.values().stream().allMatch(row -> row.setting.guard().test().test(values));
      if (!reachable || inDocument == guard.test().test(values)) {
        return Optional.empty();
      }
      String when =
          values.entrySet().stream()
              .map(value -> value.getKey().path() + " is " + value.getValue())
              .collect(joining(" and "));
      return Optional.of(
          "when " + when + ", only the " + (inDocument ? "document" : "spec") + " has the row");
    }
    SpecRow row = read.get(values.size());
    for (BigInteger value : candidates(row)) {
      Map<SpecRow, BigInteger> more = new LinkedHashMap<>(values);
      more.put(row, value);
      Optional<String> witness = search(more);
      if (witness.isPresent()) {
        return witness;
      }
    }
    return Optional.empty();
  }

  /** Both sides compare with constants, so they can differ only at one or next to it. */
  private List<BigInteger> candidates(SpecRow row) {
    Ranges allowed =
        row.constant.map(Ranges::only).or(() -> row.allowed).orElse(Ranges.ofWidth(row.size.min()));
    Stream<BigInteger> near =
        edges.stream()
            .flatMap(
                edge -> Stream.of(edge.subtract(BigInteger.ONE), edge, edge.add(BigInteger.ONE)));
    return Stream.concat(near, allowed.parts().stream().map(Ranges.Range::low))
        .filter(allowed::contains)
        .distinct()
        .sorted()
        .toList();
  }
}
