package dev.tetragen.internal.language.diff.layout;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives unknown bits their values one by one, so that a condition and the facts still hold. */
final class Picker {
  private final Facts facts;
  private final Logic logic;
  private final Map<Logic.Variable, Boolean> values = new HashMap<>();
  private final Set<Integer> met = new HashSet<>();
  private int left = Logic.TRUE;

  Picker(Facts facts, int condition) {
    this.facts = facts;
    this.logic = facts.logic;
    meet(logic.owners(condition));
    left = logic.and(left, condition);
  }

  /** Keeps {@code condition} true from now on, if that is still possible. */
  void prefer(int condition) {
    meet(logic.owners(condition));
    int narrower = logic.and(left, logic.given(condition, values));
    left = narrower == Logic.FALSE ? left : narrower;
  }

  /** Returns the value of a word, which is as near to {@code wish} as it may be. */
  BigInteger number(Word word, BigInteger wish) {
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
  private void grantWhole(Word word, BigInteger wish) {
    Map<Logic.Variable, Boolean> wished = new HashMap<>();
    for (int bit = 0; bit < word.width(); bit++) {
      Logic.Fork fork = logic.fork(word.bit(bit));
      if (fork.low() == Logic.FALSE
          && fork.high() == Logic.TRUE
          && !values.containsKey(fork.variable())) {
        meet(Set.of(fork.variable().owner()));
        wished.put(fork.variable(), wish.testBit(bit));
      }
    }
    int granted = wished.isEmpty() ? Logic.FALSE : logic.given(left, wished);
    if (granted != Logic.FALSE) {
      left = granted;
      values.putAll(wished);
    }
  }

  /** Works out a condition. A bit in it that is still free becomes {@code wish}. */
  boolean holds(int condition, boolean wish) {
    int rest = condition;
    while (!Logic.isConstant(rest)) {
      Logic.Fork fork = logic.fork(rest);
      rest = decide(fork.variable(), wish) ? fork.high() : fork.low();
    }
    return rest == Logic.TRUE;
  }

  private boolean decide(Logic.Variable variable, boolean wish) {
    Boolean value = values.get(variable);
    if (value == null) {
      meet(Set.of(variable.owner()));
      int granted = logic.given(left, Map.of(variable, wish));
      value = (granted != Logic.FALSE) == wish;
      left = granted != Logic.FALSE ? granted : logic.given(left, Map.of(variable, value));
      values.put(variable, value);
    }
    return value;
  }

  private void meet(Set<Integer> owners) {
    if (met.addAll(owners)) {
      left = logic.and(left, logic.given(facts.about(owners), values));
    }
  }
}
