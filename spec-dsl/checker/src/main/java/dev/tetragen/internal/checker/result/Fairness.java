package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Tests the loop of a progress trace against the model's weak fairness. A repair often leaves every
 * step possible, and only adds a timer or a message that the loop would put off for ever.
 */
public final class Fairness {
  private Fairness() {}

  /** Names a queue or timer that is due all through the loop and never has its turn. */
  public static Optional<String> breach(SystemDef system, Trace trace) {
    return breach(new Simulator(system), trace);
  }

  public static Optional<String> breach(Simulator simulator, Trace trace) {
    if (trace.endsInFault()) {
      return trace.loopStart().orElseThrow() == trace.steps().size()
          ? Optional.empty()
          : Optional.of("a range fault ends the behaviour before it can repeat");
    }
    List<Step> loop = trace.steps().subList(trace.loopStart().orElseThrow(), trace.steps().size());
    // What is due counts only between the runs of blocks, unless one never ends.
    List<Step> between = loop.stream().filter(step -> !simulator.isBusy(step.before())).toList();
    Map<String, List<Step>> first =
        due(simulator, between.isEmpty() ? trace.lastState(simulator) : between.get(0).before());
    first.values().removeIf(own -> isStoppedIn(loop, own.get(0).cause(), simulator));
    Set<String> neglected = new TreeSet<>(first.keySet());
    for (Step step : between.isEmpty() ? loop : between) {
      Map<String, List<Step>> due = due(simulator, step.before());
      // As in TLA+, any step with the same result counts as its turn.
      due.values()
          .removeIf(
              own ->
                  own.stream()
                      .anyMatch(each -> each.continues() && each.after().equals(step.after())));
      neglected.retainAll(due.keySet());
    }
    return neglected.stream().findFirst().map(what -> what + " cannot be put off for ever");
  }

  /** A timer must keep running within the runs too. */
  private static boolean isStoppedIn(List<Step> loop, Cause cause, Simulator simulator) {
    return cause.input() instanceof Input.Expiry expiry
        && loop.stream()
            .map(step -> simulator.stateOf(cause.instance(), step.before()))
            .anyMatch(state -> !state.timers().contains(expiry.name()));
  }

  /**
   * Returns the steps of each queue and timer that changes the state, whatever hooks answer. A step
   * that only the bound of a queue blocks is due all the same.
   */
  private static Map<String, List<Step>> due(Simulator simulator, SystemState state) {
    Map<String, List<Step>> due = new HashMap<>();
    for (Step step : simulator.steps(state)) {
      source(step.cause())
          .ifPresent(name -> due.computeIfAbsent(name, key -> new ArrayList<>()).add(step));
    }
    due.values()
        .removeIf(
            own -> own.stream().anyMatch(each -> each.continues() && each.after().equals(state)));
    return due;
  }

  private static Optional<String> source(Cause cause) {
    if (cause instanceof Cause.Delivery delivery) {
      return Optional.of("the delivery to " + delivery.to());
    }
    if (cause instanceof Cause.Report report && report.event() == QueueEvent.REPORT) {
      return Optional.of("the failure report to " + report.to());
    }
    return cause.input() instanceof Input.Expiry expiry
        ? Optional.of("the expiry of " + expiry.name() + " at " + cause.instance())
        : Optional.empty();
  }
}
