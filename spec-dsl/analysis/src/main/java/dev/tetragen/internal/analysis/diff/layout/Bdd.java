package dev.tetragen.internal.analysis.diff.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Conditions over unknown bits, as reduced ordered binary decision diagrams. A condition is an
 * {@code int}, and two that mean the same are the same {@code int}.
 */
final class Bdd {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int MAX_FORKS = 400_000;
  private static final int MAX_STEPS = 8_000_000;
  private static final int MAX_DEPTH = 2_000;
  private static final int NARROW = 8;

  /** One bit of the unknown number {@code owner}. A higher rank is tested earlier. */
  record Variable(int owner, long rank) {}

  /** A condition that is {@code high} if the variable is 1, and else {@code low}. */
  record Fork(Variable variable, int low, int high) {}

  private record Call(int test, int then, int otherwise) {}

  private final List<Fork> forks = new ArrayList<>();
  private final Map<Fork, Integer> known = new HashMap<>();
  private final Map<Call, Integer> answers = new HashMap<>();
  private final boolean interleaved;
  private int numbers;
  private int steps;

  /**
   * Comparing two wide numbers is cheap only if their bits are {@code interleaved}; a condition on
   * many numbers is cheap only if they are not.
   */
  Bdd(boolean interleaved) {
    this.interleaved = interleaved;
    Variable last = new Variable(-1, Long.MIN_VALUE);
    forks.add(new Fork(last, FALSE, FALSE));
    forks.add(new Fork(last, TRUE, TRUE));
  }

  /** Returns the bits of a new unknown number, the least significant first. */
  int[] unknown(int width) {
    int owner = numbers++;
    int[] bits = new int[width];
    for (int bit = 0; bit < width; bit++) {
      long rank =
          interleaved && width > NARROW
              ? Long.MIN_VALUE / 2 + ((long) bit << 32) + owner
              : ((long) owner << 32) + bit;
      bits[bit] = make(new Variable(owner, rank), FALSE, TRUE);
    }
    return bits;
  }

  Fork fork(int condition) {
    return forks.get(condition);
  }

  static boolean isConstant(int condition) {
    return condition <= TRUE;
  }

  int and(int left, int right) {
    return choose(left, right, FALSE);
  }

  int or(int left, int right) {
    return choose(left, TRUE, right);
  }

  int not(int condition) {
    return choose(condition, FALSE, TRUE);
  }

  int without(int condition, int excluded) {
    return choose(excluded, FALSE, condition);
  }

  int xor(int left, int right) {
    return choose(left, not(right), right);
  }

  int choose(int test, int then, int otherwise) {
    return choose(test, then, otherwise, 0);
  }

  private int choose(int test, int then, int otherwise, int depth) {
    if (test == TRUE || then == otherwise) {
      return then;
    }
    if (test == FALSE) {
      return otherwise;
    }
    if (then == TRUE && otherwise == FALSE) {
      return test;
    }
    Call call = new Call(test, then, otherwise);
    Integer answer = answers.get(call);
    if (answer != null) {
      return answer;
    }
    spend(1, depth);
    Variable top = higher(higher(fork(test).variable, then), otherwise);
    int low = choose(low(test, top), low(then, top), low(otherwise, top), depth + 1);
    int high = choose(high(test, top), high(then, top), high(otherwise, top), depth + 1);
    int result = make(top, low, high);
    if (answers.size() == MAX_FORKS) {
      answers.clear();
    }
    answers.put(call, result);
    return result;
  }

  /** Returns what is left of a condition once some variables have values. */
  int given(int condition, Map<Variable, Boolean> values) {
    return given(condition, values, new HashMap<>(), 0);
  }

  private int given(
      int condition, Map<Variable, Boolean> values, Map<Integer, Integer> done, int depth) {
    Integer result = isConstant(condition) ? Integer.valueOf(condition) : done.get(condition);
    if (result == null) {
      spend(1, depth);
      Fork fork = fork(condition);
      Boolean value = values.get(fork.variable);
      result =
          value != null
              ? given(value ? fork.high : fork.low, values, done, depth + 1)
              : make(
                  fork.variable,
                  given(fork.low, values, done, depth + 1),
                  given(fork.high, values, done, depth + 1));
      done.put(condition, result);
    }
    return result;
  }

  /** Returns the unknown numbers that a condition reads. */
  Set<Integer> owners(int condition) {
    Set<Integer> owners = new HashSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(condition));
    while (!open.isEmpty()) {
      int next = open.pop();
      if (!isConstant(next) && seen.add(next)) {
        owners.add(fork(next).variable.owner);
        open.push(fork(next).low);
        open.push(fork(next).high);
      }
    }
    spend(seen.size(), 0);
    return owners;
  }

  /** Counts work against the budget. The budget is in steps, so that no clock decides a grade. */
  void spend(int work, int depth) {
    steps += work;
    if (steps > MAX_STEPS || depth > MAX_DEPTH || forks.size() > MAX_FORKS) {
      throw new TooHard();
    }
  }

  private Variable higher(Variable variable, int condition) {
    Variable other = fork(condition).variable;
    return other.rank > variable.rank ? other : variable;
  }

  private int low(int condition, Variable top) {
    return fork(condition).variable.rank == top.rank ? fork(condition).low : condition;
  }

  private int high(int condition, Variable top) {
    return fork(condition).variable.rank == top.rank ? fork(condition).high : condition;
  }

  private int make(Variable variable, int low, int high) {
    if (low == high) {
      return low;
    }
    return known.computeIfAbsent(
        new Fork(variable, low, high),
        fork -> {
          forks.add(fork);
          return forks.size() - 1;
        });
  }
}
