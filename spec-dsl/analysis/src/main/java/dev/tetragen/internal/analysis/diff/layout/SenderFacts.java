package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What holds of any bits that the old layout accepts. The facts are kept apart, and a question
 * meets only those that bear on it: all of them in one condition could be huge.
 */
final class SenderFacts {
  private record Fact(int condition, Set<Integer> owners) {}

  final Bdd bdd;

  private final List<Fact> facts = new ArrayList<>();
  private final Map<Integer, List<Integer>> factsByOwner = new HashMap<>();
  private final Map<Object, BitVector> unexplained = new HashMap<>();

  SenderFacts(Bdd bdd) {
    this.bdd = bdd;
  }

  void assume(int condition) {
    Fact fact = new Fact(condition, bdd.owners(condition));
    for (int owner : fact.owners) {
      factsByOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(facts.size());
    }
    facts.add(fact);
  }

  /** Returns a new number of which nothing is known but that it is one of {@code values}. */
  BitVector unknown(Ranges values) {
    if (values.isEmpty() || values.min().equals(values.max())) {
      return BitVector.of(bdd, values.isEmpty() ? BigInteger.ZERO : values.min());
    }
    if (values.min().signum() < 0) {
      return unknown(values.shift(values.min().negate())).plus(BitVector.of(bdd, values.min()));
    }
    BitVector word = BitVector.unsigned(bdd, bdd.unknown(values.max().bitLength()));
    assume(word.isIn(values));
    return word;
  }

  /** Returns an unknown number that is the same for equal keys. */
  BitVector unexplained(Object key, Ranges values) {
    return unexplained.computeIfAbsent(List.of(key, values), absent -> unknown(values));
  }

  boolean allow(int condition) {
    return Bdd.isConstant(condition)
        ? condition == Bdd.TRUE
        : bdd.and(condition, about(bdd.owners(condition))) != Bdd.FALSE;
  }

  /** Returns every fact that bears on some unknown numbers, directly or through another. */
  int about(Set<Integer> owners) {
    SortedSet<Integer> found = new TreeSet<>();
    Set<Integer> seen = new HashSet<>(owners);
    Deque<Integer> open = new ArrayDeque<>(owners);
    while (!open.isEmpty()) {
      for (int index : factsByOwner.getOrDefault(open.pop(), List.of())) {
        if (found.add(index)) {
          facts.get(index).owners.stream().filter(seen::add).forEach(open::push);
        }
      }
    }
    int all = Bdd.TRUE;
    for (int index : found) {
      all = bdd.and(all, facts.get(index).condition);
    }
    return all;
  }
}
