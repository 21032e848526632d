package dev.tetragen.internal.importer.reading;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says when a row is there: if all of its tests hold, or if any does. */
public record Condition(boolean all, List<Test> tests) {
  /** Holds if an earlier row, given by its index, is there and has one of these values. */
  public record Test(int row, Ranges values) {}

  static Condition of(int row, Ranges values) {
    return new Condition(true, List.of(new Test(row, values)));
  }

  /** Joins two conditions, unless that would mix "and" with "or". */
  Optional<Condition> join(boolean both, Condition other) {
    if ((tests.size() > 1 && all != both) || (other.tests.size() > 1 && other.all != both)) {
      return Optional.empty();
    }
    Map<Integer, Ranges> byRow = new LinkedHashMap<>();
    Stream.concat(tests.stream(), other.tests.stream())
        .forEach(
            test -> byRow.merge(test.row, test.values, both ? Ranges::intersect : Ranges::union));
    List<Test> joined =
        byRow.entrySet().stream().map(test -> new Test(test.getKey(), test.getValue())).toList();
    return Optional.of(new Condition(both || joined.size() == 1, joined));
  }

  public boolean holds(Function<Integer, BigInteger> valueOfRow) {
    Predicate<Test> passes = test -> test.values.contains(valueOfRow.apply(test.row));
    return all ? tests.stream().allMatch(passes) : tests.stream().anyMatch(passes);
  }
}
