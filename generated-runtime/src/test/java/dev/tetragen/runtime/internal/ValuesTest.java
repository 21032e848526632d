package dev.tetragen.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void aMapAgreesWithATreeMapAndKeepsItsEarlierVersions() {
    Random random = new Random(1);
    Map<Integer, Integer> expected = new TreeMap<>();
    Map<Integer, Integer> map = Map.of();
    for (int round = 0; round < 300; round++) {
      Map<Integer, Integer> before = map;
      Map<Integer, Integer> replayed = new TreeMap<>(expected);
      for (int change = random.nextInt(8); change > 0; change--) {
        int key = random.nextInt(200);
        Integer value = random.nextInt(3) == 0 ? null : random.nextInt(3);
        map = Values.with(map, key, value);
        expected.compute(key, (any, old) -> value);
      }
      assertThat(before).isEqualTo(replayed);
      assertThat(List.copyOf(map.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
      boolean changed =
          Values.changes(
              before,
              map,
              (key, value) -> {
                assertThat(replayed.get(key)).isNotEqualTo(value.orElse(null));
                replayed.compute(key, (any, old) -> value.orElse(null));
              });
      assertThat(replayed).isEqualTo(expected);
      assertThat(changed).isEqualTo(!before.equals(map));
    }
  }

  private record Key(int number, AtomicInteger comparisons) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      comparisons.incrementAndGet();
      return Integer.compare(number, other.number);
    }
  }

  @Test
  void oneChangeOfALargeSetIsMadeAndFoundInFewComparisons() {
    AtomicInteger comparisons = new AtomicInteger();
    Set<Key> set = Set.of();
    for (int number = 0; number < 20_000; number++) {
      set = Values.union(set, Set.of(new Key(number, comparisons)));
    }
    for (int number : List.of(0, 9_999, 19_999)) {
      comparisons.set(0);
      List<Integer> gone = new ArrayList<>();
      Set<Key> smaller = Values.difference(set, Set.of(new Key(number, comparisons)));
      Values.changes(set, smaller, (key, present) -> gone.add(key.number));
      assertThat(gone).containsExactly(number);
      assertThat(comparisons.get()).isLessThan(200);
    }
  }
}
