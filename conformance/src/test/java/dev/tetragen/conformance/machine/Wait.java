package dev.tetragen.conformance.machine;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The states in which a {@code progress} claim waits for its goal, and the ways to stay there. */
final class Wait {
  private final ReferenceSearch search;
  private final SystemDef.Claim claim;
  private final Map<SystemState, List<SystemState>> sources = new HashMap<>();

  /** Each state comes after those that a search by depth finished before it. */
  private final List<SystemState> finished = new ArrayList<>();

  Wait(ReferenceSearch search, SystemDef.Claim claim) {
    this.search = search;
    this.claim = claim;
    for (SystemState state : search.states()) {
      if (search.holds(claim.condition(), state) && !isGoal(state) && !sources.containsKey(state)) {
        visit(state);
      }
    }
  }

  private boolean isGoal(SystemState state) {
    return search.holds(claim.goal().orElseThrow(), state);
  }

  private void visit(SystemState root) {
    Deque<Map.Entry<SystemState, Deque<Step>>> path = new ArrayDeque<>();
    enter(root, path);
    while (!path.isEmpty()) {
      Step step = path.peek().getValue().poll();
      if (step == null) {
        finished.add(path.pop().getKey());
      } else if (ReferenceSearch.goesOn(step) && !isGoal(step.after())) {
        if (!sources.containsKey(step.after())) {
          enter(step.after(), path);
        }
        sources.get(step.after()).add(step.before());
      }
    }
  }

  private void enter(SystemState state, Deque<Map.Entry<SystemState, Deque<Step>>> path) {
    sources.put(state, new ArrayList<>());
    path.push(Map.entry(state, new ArrayDeque<>(search.stepsFrom(state))));
  }

  boolean occurs() {
    return !finished.isEmpty();
  }

  Stream<Step> steps() {
    return finished.stream().flatMap(state -> search.stepsFrom(state).stream());
  }

  boolean canLastForEver() {
    return canEndInAFault() || canHalt() || canLoop();
  }

  boolean canEndInAFault() {
    return steps().anyMatch(step -> step.outcome() instanceof Step.OutOfRange);
  }

  /** Returns whether it is fair to stay in one state. */
  boolean canHalt() {
    return finished.stream().anyMatch(state -> isFairToStayIn(Set.of(state)));
  }

  /** Fairness is weak, so if any loop within a component is fair, a tour of all of it is. */
  boolean canLoop() {
    return loops().stream().anyMatch(this::isFairToStayIn);
  }

  /** Returns the strongly connected components with several states, by Kosaraju's method. */
  List<Set<SystemState>> loops() {
    List<Set<SystemState>> components = new ArrayList<>();
    Set<SystemState> placed = new HashSet<>();
    for (int index = finished.size() - 1; index >= 0; index--) {
      Set<SystemState> component = new LinkedHashSet<>();
      Deque<SystemState> open = new ArrayDeque<>(List.of(finished.get(index)));
      while (!open.isEmpty()) {
        SystemState state = open.pop();
        if (placed.add(state)) {
          component.add(state);
          open.addAll(sources.get(state));
        }
      }
      if (component.size() > 1) {
        components.add(component);
      }
    }
    return components;
  }

  private boolean isFairToStayIn(Set<SystemState> states) {
    return isFair(
        states,
        states.stream()
            .flatMap(state -> search.stepsFrom(state).stream())
            .filter(step -> ReferenceSearch.goesOn(step) && states.contains(step.after()))
            .toList());
  }

  /** A queue or timer that owes a step in every one of the states must take one. */
  private boolean isFair(Collection<SystemState> states, List<Step> taken) {
    Set<String> neglected = new HashSet<>(owingIn(states.iterator().next()));
    states.forEach(state -> neglected.retainAll(owingIn(state)));
    taken.forEach(step -> debtor(step).ifPresent(neglected::remove));
    return neglected.isEmpty();
  }

  /**
   * A step that a bound blocks is owed all the same. No answer of a hook is owed, so nothing is
   * where one answer makes the sender wait or changes nothing.
   */
  private Set<String> owingIn(SystemState state) {
    List<Step> steps = search.stepsFrom(state);
    Set<String> owing = new HashSet<>(debtors(steps.stream()));
    owing.removeAll(
        debtors(
            steps.stream()
                .filter(
                    step ->
                        step.outcome() instanceof Step.Waiting
                            || (ReferenceSearch.goesOn(step) && step.after().equals(state)))));
    return owing;
  }

  private static Set<String> debtors(Stream<Step> steps) {
    return steps.flatMap(step -> debtor(step).stream()).collect(toSet());
  }

  /** Returns the queue or timer that a step belongs to. Nothing else is treated fairly. */
  static Optional<String> debtor(Step step) {
    if (step.cause() instanceof Cause.Delivery delivery) {
      return Optional.of("queue " + delivery.channel());
    }
    if (step.cause() instanceof Cause.Report report && report.event() == QueueEvent.REPORT) {
      return Optional.of("reports " + report.channel());
    }
    return step.cause().input() instanceof Input.Expiry expiry
        ? Optional.of("timer " + expiry.name() + " of " + step.cause().instance())
        : Optional.empty();
  }

  /** Returns whether steps from the first state break the claim, if those from an index repeat. */
  boolean isShownBy(List<Step> trace, int loopStart) {
    List<SystemState> states = new ArrayList<>(List.of(search.states().get(0)));
    boolean waiting = false;
    for (Step step : trace) {
      if (!step.before().equals(states.get(states.size() - 1)) || !step.happens()) {
        return false;
      }
      states.add(step.after());
    }
    for (SystemState state : states) {
      waiting = (waiting || search.holds(claim.condition(), state)) && !isGoal(state);
    }
    if (!trace.isEmpty() && trace.get(trace.size() - 1).outcome() instanceof Step.OutOfRange) {
      return waiting;
    }
    List<SystemState> loop = states.subList(loopStart, states.size());
    return waiting
        && loop.get(0).equals(loop.get(loop.size() - 1))
        && loop.stream().noneMatch(this::isGoal)
        && isFair(loop, trace.stream().skip(loopStart).flatMap(this::withTheSameResult).toList());
  }

  /** Where two timers or queues lead to one state, they can take that step in turns. */
  private Stream<Step> withTheSameResult(Step step) {
    return search.stepsFrom(step.before()).stream()
        .filter(other -> ReferenceSearch.goesOn(other) && other.after().equals(step.after()));
  }
}
