package dev.tetragen.conformance.machine;

import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Every state of a system that can be reached, and every step between them. */
record StateGraph(SystemState initial, Set<SystemState> states, Set<Edge> edges) {
  /** How a step ends. */
  enum Ending {
    TAKEN,
    IGNORED,
    UNEXPECTED,
    LOST,
    /** A {@code blocking} queue is full, and nothing changes. */
    WAITS,
    FAULT
  }

  /**
   * One step.
   *
   * @param effects what was sent and which hooks were called, in order
   * @param fault the name of the range finding, {@link #UNNAMED}, or empty
   */
  record Edge(
      SystemState from,
      Cause cause,
      List<Effect> effects,
      Ending ending,
      SystemState to,
      String fault) {
    @Override
    public String toString() {
      String input =
          cause instanceof Cause.Arrival arrival
              ? arrival.message() + " at " + arrival.to()
              : cause.input().name() + " at " + cause.instance();
      List<String> shown =
          effects.stream()
              .map(
                  each ->
                      each instanceof Effect.Sent sent
                          ? sent.from() + "!" + sent.message()
                          : each.toString())
              .toList();
      return ending + " " + input + " " + shown + "\n    from " + from + "\n    to   " + to;
    }
  }

  /** Java throws at a range fault, and does not name the finding. */
  static final String UNNAMED = "range";

  /** Returns the graph, unless it has more than {@code limit} states. */
  static Optional<StateGraph> explore(
      SystemState initial, Function<SystemState, List<Edge>> steps, int limit) {
    Set<SystemState> states = new HashSet<>(Set.of(initial));
    Set<Edge> edges = new LinkedHashSet<>();
    Deque<SystemState> open = new ArrayDeque<>(states);
    while (!open.isEmpty() && states.size() <= limit) {
      for (Edge edge : steps.apply(open.remove())) {
        edges.add(edge);
        if (states.add(edge.to())) {
          open.add(edge.to());
        }
      }
    }
    return open.isEmpty() ? Optional.of(new StateGraph(initial, states, edges)) : Optional.empty();
  }

  static Optional<StateGraph> simulated(SystemDef system, int limit) {
    Simulator simulator = new Simulator(system);
    return explore(
        simulator.initial(),
        state ->
            simulator.steps(state).stream()
                .filter(step -> !(step.outcome() instanceof Step.Blocked))
                .map(StateGraph::edge)
                .toList(),
        limit);
  }

  private static Edge edge(Step step) {
    return new Edge(
        step.before(),
        step.cause(),
        step.effects().stream()
            .filter(each -> each instanceof Effect.Sent || each instanceof Effect.Called)
            .toList(),
        // Java tells of a report that no rule takes as of one that is ignored.
        step.cause() instanceof Cause.Report && step.outcome() instanceof Step.Lost
            ? Ending.IGNORED
            : ending(step.outcome()),
        step.after(),
        step.outcome() instanceof Step.OutOfRange fault ? fault.finding().name() : "");
  }

  private static Ending ending(Step.Outcome outcome) {
    if (outcome instanceof Step.Taken taken) {
      return taken.rule().kind() == Rule.Kind.IGNORE ? Ending.IGNORED : Ending.TAKEN;
    }
    if (outcome instanceof Step.Waiting) {
      return Ending.WAITS;
    }
    if (outcome instanceof Step.Lost) {
      return Ending.LOST;
    }
    return outcome instanceof Step.Unexpected ? Ending.UNEXPECTED : Ending.FAULT;
  }

  Set<Edge> edgesWithoutFaultNames() {
    Set<Edge> unnamed = new LinkedHashSet<>();
    for (Edge edge : edges) {
      String fault = edge.fault.isEmpty() ? "" : UNNAMED;
      unnamed.add(new Edge(edge.from, edge.cause, edge.effects, edge.ending, edge.to, fault));
    }
    return unnamed;
  }
}
