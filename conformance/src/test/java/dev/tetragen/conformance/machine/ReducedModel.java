package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.tlc.TlcOutput;
import dev.tetragen.internal.checker.tlc.TlcOutput.Remark;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares TLC's search of a reduced model with the interpreter's search of the whole system. */
record ReducedModel(SystemDef system, StateGraph whole, TlaModel model) {
  void assertFindsTheSame(TlcGraph.Search search) {
    String spec = system.position().file().text();
    Simulator simulator = new Simulator(system);
    Map<SystemState, TlcState> kept = new HashMap<>();
    whole.states().forEach(state -> kept.put(state, TlcState.of(model.state(state, ""))));
    Map<TlcState, Set<Object>> futures = new HashMap<>();
    Map<String, Integer> depths = new HashMap<>();
    Set<Object> remarks = new HashSet<>();
    depthsOfStates()
        .forEach(
            (state, depth) -> {
              Set<Object> future = new HashSet<>(claimsIn(simulator, state));
              simulator.claimsMetIn(state).stream()
                  .peek(claim -> remarks.add(claim.toString()))
                  .filter(claim -> claim.kind() != FindingId.Kind.REACHABLE)
                  .forEach(claim -> depths.merge(claim.toString(), depth, Math::min));
              for (Step step : simulator.steps(state)) {
                future.add(List.of(outcome(step), kept.get(step.after())));
                remarks.add(outcome(step));
                // TLC's trace ends before an unexpected input, and after a range fault.
                int length = step.continues() ? depth : depth + 1;
                step.finding().ifPresent(id -> depths.merge(id.toString(), length, Math::min));
              }
              assertThat(futures.computeIfAbsent(kept.get(state), key -> future))
                  .as("states that are taken for one behave alike: %s%n%s", state, spec)
                  .isEqualTo(future);
            });

    assertThat(Comparison.interpreterWithTlc(whole, search.graph(), model))
        .as("%s", spec)
        .isEmpty();
    remarks.removeAll(Set.of("lost", "waits"));
    assertThat(remarksOf(search.output())).as("%s", spec).isEqualTo(remarks);
    assertThat(search.output().traces().stream().map(trace -> trace.states().size() - 1))
        .as("the lengths of the traces%n%s", spec)
        .hasSameElementsAs(depths.values());
  }

  private Map<SystemState, Integer> depthsOfStates() {
    Map<SystemState, Integer> depths = new HashMap<>(Map.of(whole.initial(), 0));
    // The edges are in the order of a search by depth.
    whole.edges().forEach(edge -> depths.putIfAbsent(edge.to(), depths.get(edge.from()) + 1));
    return depths;
  }

  private List<String> claimsIn(Simulator simulator, SystemState state) {
    return system.claims().stream()
        .map(
            claim ->
                claim.id()
                    + " "
                    + simulator.holds(claim.condition(), state)
                    + claim.goal().map(goal -> simulator.holds(goal, state)))
        .toList();
  }

  private static Object outcome(Step step) {
    if (step.outcome() instanceof Step.Waiting) {
      return "waits";
    }
    if (step.outcome() instanceof Step.Taken taken) {
      return taken.rule().position();
    }
    return step.finding()
        .map(FindingId::toString)
        .orElse(step.outcome() instanceof Step.Blocked ? "full" : "lost");
  }

  private Set<Object> remarksOf(TlcOutput output) {
    Set<Object> remarks = new HashSet<>();
    for (Remark remark : output.remarks()) {
      remarks.add(
          switch (remark.kind()) {
            case "fired" -> model.rule(Integer.parseInt(remark.subject()));
            case "full" -> "full";
            default -> remark.kind() + " " + remark.subject();
          });
    }
    // A save is no step.
    system.instances().stream()
        .flatMap(instance -> instance.process().rules().stream())
        .filter(rule -> rule.kind() == Rule.Kind.SAVE)
        .forEach(rule -> remarks.remove(rule.position()));
    return remarks;
  }
}
