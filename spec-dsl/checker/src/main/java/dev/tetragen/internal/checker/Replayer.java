package dev.tetragen.internal.checker;

import dev.tetragen.internal.checker.result.Fairness;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.checker.tlc.NoVerdict;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.checker.tlc.TlcTrace;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Rebuilds TLC's traces on the interpreter. That recovers what the model leaves out, such as the
 * answers of hooks, and it proves that the two agree on every step that is shown.
 */
final class Replayer {
  private static final int MOST_LAPS = 4;

  private final SystemDef system;
  private final TlaModel model;
  private final Simulator simulator;

  Replayer(SystemDef system, TlaModel model) {
    this.system = system;
    this.model = model;
    this.simulator = new Simulator(system, model.hooks());
  }

  /** Returns the findings that a printed trace shows, each with its steps. */
  Map<FindingId, Trace> findingsOf(TlcTrace printed) {
    Trace replayed = new Trace(steps(printed.states()), OptionalInt.empty());
    SystemState last = replayed.lastState(simulator);
    Map<FindingId, Trace> shown = new LinkedHashMap<>();
    if (replayed.endsInFault()) {
      replayed
          .steps()
          .get(replayed.steps().size() - 1)
          .finding()
          .ifPresent(id -> shown.put(id, replayed));
      return shown;
    }
    simulator.claimsMetIn(last).forEach(claim -> shown.put(claim, replayed));
    // TLC stops before an unexpected input is taken.
    for (Step next : simulator.steps(last)) {
      if (next.outcome() instanceof Step.Unexpected unexpected) {
        shown.putIfAbsent(
            unexpected.finding(),
            new Trace(
                Stream.concat(replayed.steps().stream(), Stream.of(next)).toList(),
                OptionalInt.empty()));
      }
    }
    return shown;
  }

  /**
   * Returns nothing if the loop comes round, or is fair, only in what a reduced model keeps of the
   * states.
   */
  Optional<Trace> progressTrace(FindingId claim, TlcTrace printed) {
    List<Step> steps = new ArrayList<>(steps(printed.states()));
    int start = printed.loopStart().orElse(steps.size());
    if (printed.loopStart().isPresent()) {
      List<TlcState> lap = printed.states().subList(start, printed.states().size());
      follow(steps, lap.subList(0, 1));
      // What the model leaves out may take some laps to repeat.
      List<SystemState> starts = new ArrayList<>(List.of(steps.get(start).before()));
      while (!starts.contains(lastState(steps))) {
        if (starts.size() == MOST_LAPS) {
          return Optional.empty();
        }
        starts.add(lastState(steps));
        follow(steps, lap.subList(1, lap.size()));
        follow(steps, lap.subList(0, 1));
      }
      start += starts.indexOf(lastState(steps)) * lap.size();
    }
    Trace trace = new Trace(List.copyOf(steps), OptionalInt.of(start));
    if (!trace.shows(claim, system)) {
      throw disagreement("its trace does not break " + claim);
    }
    return Optional.of(trace).filter(loop -> Fairness.breach(simulator, loop).isEmpty());
  }

  private List<Step> steps(List<TlcState> states) {
    if (states.isEmpty()
        || !TlcState.of(model.state(simulator.initial(), "")).equals(states.get(0))) {
      throw disagreement("a trace does not start in the initial state");
    }
    List<Step> steps = new ArrayList<>();
    follow(steps, states.subList(1, states.size()));
    return List.copyOf(steps);
  }

  private SystemState lastState(List<Step> steps) {
    return new Trace(steps, OptionalInt.empty()).lastState(simulator);
  }

  /** Adds a step to each of {@code states}. */
  private void follow(List<Step> steps, List<TlcState> states) {
    for (TlcState next : states) {
      steps.add(
          simulator
              .firstStep(lastState(steps), step -> step.happens() && stateAfter(step).equals(next))
              .orElseThrow(
                  () ->
                      disagreement("step " + (steps.size() + 1) + " of a trace is not possible")));
    }
  }

  TlcState stateAfter(Step step) {
    return TlcState.of(
        model.state(
            step.after(),
            step.outcome() instanceof Step.OutOfRange fault ? fault.finding().name() : ""));
  }

  static NoVerdict disagreement(String how) {
    return new NoVerdict("TLC and the interpreter disagree, which is a bug in Tetragen: " + how);
  }
}
