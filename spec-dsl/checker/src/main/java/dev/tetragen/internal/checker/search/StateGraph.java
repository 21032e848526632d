package dev.tetragen.internal.checker.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps of a system and what holds in its states, kept for its {@code progress} claims. */
final class StateGraph {
  final List<ClaimEvaluator.Valuation> valuations = new ArrayList<>();

  /** The states in which a block is within a run. */
  final BitSet busy = new BitSet();

  /** For each set of timers, as duties, the states within a run in which just those are stopped. */
  final Map<BitSet, BitSet> stoppedTimers = new HashMap<>();

  final IntList targets = new IntList();
  final IntList duties = new IntList();
  private final IntList firstSteps = new IntList();

  /** States come in the order of their numbers, each followed by its steps. */
  void addState(ClaimEvaluator.Valuation valuation) {
    valuations.add(valuation);
    firstSteps.add(targets.size());
  }

  void addStep(int target, int duty) {
    targets.add(target);
    duties.add(duty);
  }

  /** Returns where the steps of a state start, which is where those of the one before end. */
  int firstStep(int state) {
    return state == firstSteps.size() ? targets.size() : firstSteps.get(state);
  }
}
