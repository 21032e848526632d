package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Steps from the initial state, each one checked on the interpreter.
 *
 * @param loopStart for a progress finding, the index of the first step that repeats for ever; if
 *     that is past the last step, nothing more need happen
 */
public record Trace(List<Step> steps, OptionalInt loopStart) {
  public static final Trace NONE = new Trace(List.of(), OptionalInt.empty());

  public SystemState lastState(Simulator simulator) {
    return steps.isEmpty() ? simulator.initial() : steps.get(steps.size() - 1).after();
  }

  /** Returns whether the last step is a range fault, after which nothing happens. */
  public boolean endsInFault() {
    return !steps.isEmpty() && !steps.get(steps.size() - 1).continues();
  }

  /** Returns whether this trace is a counterexample for {@code finding}. */
  public boolean shows(FindingId finding, SystemDef system) {
    Simulator simulator = new Simulator(system);
    return switch (finding.kind()) {
      case INVARIANT, SETTLED -> simulator.claimsMetIn(lastState(simulator)).contains(finding);
      case UNEXPECTED, RANGE ->
          !steps.isEmpty()
              && steps.get(steps.size() - 1).finding().filter(finding::names).isPresent();
      case PROGRESS ->
          system.claims().stream()
              .anyMatch(claim -> claim.id().equals(finding) && neverArrives(claim, simulator));
      case REACHABLE, EXPECTATION -> false;
    };
  }

  private boolean neverArrives(SystemDef.Claim claim, Simulator simulator) {
    if (loopStart.isEmpty()) {
      return false;
    }
    List<SystemState> states =
        Stream.concat(Stream.of(simulator.initial()), steps.stream().map(Step::after)).toList();
    List<SystemState> loop = states.subList(loopStart.getAsInt(), states.size());
    Expr goal = claim.goal().orElseThrow();
    boolean waiting = false;
    for (SystemState state : states) {
      if (!simulator.isBusy(state)) {
        waiting =
            (waiting || simulator.holds(claim.condition(), state)) && !simulator.holds(goal, state);
      }
    }
    return waiting
        && loop.get(0).equals(loop.get(loop.size() - 1))
        && loop.stream()
            .noneMatch(state -> !simulator.isBusy(state) && simulator.holds(goal, state));
  }
}
