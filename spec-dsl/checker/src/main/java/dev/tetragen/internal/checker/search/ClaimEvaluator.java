package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Works out the claims of a system, once for all the states that they cannot tell apart. */
final class ClaimEvaluator {
  /** The indexes of the claims whose condition holds, and of those whose goal does. */
  record Valuation(BitSet conditions, BitSet goals) {}

  private final StateSpace space;
  private final Simulator simulator;
  private final int[] row;
  private final TupleTable views;
  private final List<Valuation> valuations = new ArrayList<>();

  ClaimEvaluator(StateSpace space) {
    this.space = space;
    this.simulator = new Simulator(space.system);
    this.row = new int[space.system.instances().size()];
    this.views = new TupleTable(row.length);
  }

  /** Returns what holds in the state that the space is visiting. */
  Valuation now() {
    for (int instance = 0; instance < row.length; instance++) {
      row[instance] = space.local(instance).view;
    }
    int number = views.numberOf(row);
    if (number == valuations.size()) {
      valuations.add(evaluate());
    }
    return valuations.get(number);
  }

  private Valuation evaluate() {
    SystemState state =
        new SystemState(
            IntStream.range(0, row.length).mapToObj(index -> space.local(index).state).toList(),
            List.of(),
            List.of(),
            List.of());
    Valuation valuation = new Valuation(new BitSet(), new BitSet());
    List<SystemDef.Claim> claims = space.system.claims();
    for (int index = 0; index < claims.size(); index++) {
      SystemDef.Claim claim = claims.get(index);
      valuation.conditions.set(index, simulator.holds(claim.condition(), state));
      valuation.goals.set(
          index, claim.goal().filter(goal -> simulator.holds(goal, state)).isPresent());
    }
    return valuation;
  }
}
