package dev.tetragen.internal.analysis.diff.layout;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives unknown bits their values one by one, so that a condition and the facts still hold. */
final class Picker {
  private final SenderFacts facts;
  private final Bdd bdd;
  private final Map<Bdd.Variable, Boolean> values = new HashMap<>();
  private final Set<Integer> met = new HashSet<>();
  private int left = Bdd.TRUE;

  Picker(SenderFacts facts, int condition) {
    this.facts = facts;
    this.bdd = facts.bdd;
    meet(bdd.owners(condition));
    left = bdd.and(left, condition);
  }

  /** Keeps {@code condition} true from now on, if that is still possible. */
  void prefer(int condition) {
    meet(bdd.owners(condition));
    int narrower = bdd.and(left, bdd.given(condition, values));
    left = narrower == Bdd.FALSE ? left : narrower;
  }

  /** Returns the value of a word, which is as near to {@code wish} as it may be. */
  BigInteger number(BitVector word, BigInteger wish) {
    grantWhole(word, wish);
    BigInteger number = BigInteger.ZERO;
    for (int bit = word.width() - 1; bit >= 0; bit--) {
      if (holds(word.bit(bit), wish.testBit(bit))) {
        number = number.setBit(bit);
      }
    }
    return number;
  }

  /** Most wishes can be granted, and one step for all bits is far cheaper than one for each. */
  private void grantWhole(BitVector word, BigInteger wish) {
    Map<Bdd.Variable, Boolean> wished = new HashMap<>();
    for (int bit = 0; bit < word.width(); bit++) {
      Bdd.Fork fork = bdd.fork(word.bit(bit));
      if (fork.low() == Bdd.FALSE
          && fork.high() == Bdd.TRUE
          && !values.containsKey(fork.variable())) {
        meet(Set.of(fork.variable().owner()));
        wished.put(fork.variable(), wish.testBit(bit));
      }
    }
    int granted = wished.isEmpty() ? Bdd.FALSE : bdd.given(left, wished);
    if (granted != Bdd.FALSE) {
      left = granted;
      values.putAll(wished);
    }
  }

  /** Works out a condition. A bit in it that is still free becomes {@code wish}. */
  boolean holds(int condition, boolean wish) {
    int rest = condition;
    while (!Bdd.isConstant(rest)) {
      Bdd.Fork fork = bdd.fork(rest);
      rest = decide(fork.variable(), wish) ? fork.high() : fork.low();
    }
    return rest == Bdd.TRUE;
  }

  private boolean decide(Bdd.Variable variable, boolean wish) {
    Boolean value = values.get(variable);
    if (value == null) {
      meet(Set.of(variable.owner()));
      int granted = bdd.given(left, Map.of(variable, wish));
      value = (granted != Bdd.FALSE) == wish;
      left = granted != Bdd.FALSE ? granted : bdd.given(left, Map.of(variable, value));
      values.put(variable, value);
    }
    return value;
  }

  private void meet(Set<Integer> owners) {
    if (met.addAll(owners)) {
      left = bdd.and(left, bdd.given(facts.about(owners), values));
    }
  }
}
