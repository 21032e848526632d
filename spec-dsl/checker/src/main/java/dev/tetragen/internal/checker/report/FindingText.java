package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sentences about a finding, shared by every kind of report. */
public record FindingText(SystemDef system, Finding finding) {
  private static final int NAMED_CROSSINGS = 3;
  private static final int REPEATED_MESSAGE = 48;

  List<Step> steps() {
    return finding.trace().steps();
  }

  String title() {
    return finding.id() + (finding.expected() ? " (expected)" : "");
  }

  private Optional<SystemDef.Claim> claim() {
    return system.claims().stream()
        .filter(claim -> claim.id().name().equals(finding.id().name()))
        .findFirst();
  }

  /** Returns the place in the spec that the finding is about. */
  Position position() {
    return claim()
        .map(SystemDef.Claim::position)
        .orElseGet(
            () -> steps().isEmpty() ? system.position() : place(steps().get(steps().size() - 1)));
  }

  /** Says what is wrong. */
  String summary() {
    if (finding.untraced()) {
      return "TLC met this finding, but the check ended before it had the steps that lead there.";
    }
    String condition = claim().map(claim -> "`" + ExprText.of(claim.condition()) + "`").orElse("");
    String when = steps().isEmpty() ? "At the start" : "After step " + steps().size();
    return switch (finding.id().kind()) {
      case INVARIANT -> when + ", " + condition + " is false" + observations();
      case SETTLED ->
          when
              + " nothing is queued and no timer runs, but "
              + condition
              + " is false"
              + observations();
      case PROGRESS ->
          condition
              + " becomes true, but `"
              + ExprText.of(claim().orElseThrow().goal().orElseThrow())
              + "` never follows: "
              + ending();
      case REACHABLE -> "No order of events makes " + condition + " true.";
      case UNEXPECTED, RANGE ->
          "In step " + steps().size() + ", " + fault(steps().get(steps().size() - 1));
      case EXPECTATION ->
          "This finding is expected, but no longer occurs. If it is mended, remove its `expect`.";
    };
  }

  private String fault(Step step) {
    return step.outcome() instanceof Step.OutOfRange fault
        ? system.monitors().stream()
                .filter(monitor -> fault.finding().isAt(monitor.name()))
                .findFirst()
                .orElse(step.cause().instance())
            + " cannot go on: "
            + fault.reason()
            + "."
        : step.cause().instance()
            + " has no rule for "
            + step.cause().input().name()
            + " in state "
            + stateBefore(step)
            + ", and drops it.";
  }

  private String ending() {
    int start = finding.trace().loopStart().orElse(steps().size());
    if (finding.trace().endsInFault()) {
      return "a range fault in step " + start + " ends the behaviour.";
    }
    if (start == steps().size()) {
      return (start == 0 ? "" : "after step " + start + " ")
          + "the system can stay as it is for ever.";
    }
    return (start + 1 == steps().size()
            ? "step " + steps().size() + " repeats"
            : "steps " + (start + 1) + " to " + steps().size() + " repeat")
        + " for ever.";
  }

  private String observations() {
    Simulator simulator = new Simulator(system);
    SystemState last = finding.trace().lastState(simulator);
    String values =
        claim()
            .orElseThrow()
            .condition()
            .walk()
            .flatMap(
                part -> {
                  if (part instanceof Expr.InState test) {
                    return Stream.of(
                        test.instance()
                            + " is in "
                            + last.instances().get(system.indexOf(test.instance())).state());
                  }
                  return part instanceof Expr.Observed
                      ? Stream.of(
                          ExprText.of(part)
                              + " = "
                              + ValueText.of(part.type(), simulator.observe(part, last)))
                      : Stream.empty();
                })
            .distinct()
            .collect(joining(", "));
    return values.isEmpty() ? "." : ": " + values + ".";
  }

  /** Returns the last pairs of messages that cross: those are the closest to the finding. */
  List<List<QueuedMessage>> crossings() {
    List<QueuedMessage> flights =
        QueuedMessage.of(system, steps()).stream()
            .filter(
                flight ->
                    flight.ended() == steps().size()
                        || !(steps().get(flight.ended()).outcome() instanceof Step.Lost))
            .toList();
    List<List<QueuedMessage>> pairs = new ArrayList<>();
    for (int later = 0; later < flights.size(); later++) {
      for (QueuedMessage earlier : flights.subList(0, later)) {
        if (earlier.crosses(flights.get(later))) {
          pairs.add(List.of(earlier, flights.get(later)));
        }
      }
    }
    return pairs.subList(Math.max(0, pairs.size() - NAMED_CROSSINGS), pairs.size());
  }

  /** Names the messages that cross, if any do. */
  Optional<String> crossing() {
    Map<String, String> crossed = new LinkedHashMap<>();
    for (List<QueuedMessage> pair : crossings()) {
      crossed.merge(
          mention(pair.get(0)), mention(pair.get(1)), (one, more) -> one + " and " + more);
    }
    String pairs =
        crossed.entrySet().stream()
            .map(entry -> entry.getKey() + " crosses " + entry.getValue())
            .collect(joining("; "));
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(pairs + ": each is sent before the other arrives.");
  }

  private static String mention(QueuedMessage flight) {
    return flight.message().type()
        + " from "
        + flight.from()
        + " (step "
        + (flight.sent() + 1)
        + ")";
  }

  /** Says what starts a step. A long message was told in full where it was sent. */
  String headline(int index) {
    Step step = steps().get(index);
    Cause cause = step.cause();
    String verb =
        step.outcome() instanceof Step.Taken taken
            ? taken.rule().kind() == Rule.Kind.IGNORE ? " ignores " : " takes "
            : step.outcome() instanceof Step.Unexpected ? " cannot take " : " takes ";
    if (cause instanceof Cause.Queued queued) {
      QueuedMessage flight = QueuedMessage.touchedBy(index, QueuedMessage.of(system, steps()));
      String message =
          Wrapping.shortened(queued.message().toString(), REPEATED_MESSAGE)
              + " from step "
              + (flight.sent() + 1);
      String input =
          cause instanceof Cause.Report
              ? (step.outcome() instanceof Step.Lost ? " drops " : verb) + "the failure of "
              : verb;
      return (cause instanceof Cause.Loss
              ? message + " is lost on its way to " + cause.instance()
              : cause.instance() + input + message)
          + LinkRemarks.after(cause);
    }
    if (cause instanceof Cause.Offered offered) {
      return cause.instance() + verb + offered.message() + LinkRemarks.after(cause);
    }
    return cause.input() instanceof Input.Expiry
        ? cause.instance() + verb + "the expiry of timer " + cause.input().name()
        : cause.instance() + " starts " + cause.input().name() + " on its own";
  }

  /** Says what goes wrong in a step itself, if anything does. */
  static Optional<String> mishap(Step step) {
    if (step.outcome() instanceof Step.OutOfRange fault) {
      return Optional.of("range fault: " + fault.reason());
    }
    return step.outcome() instanceof Step.Unexpected
        ? Optional.of("unexpected: no rule takes it")
        : Optional.empty();
  }

  /** Returns whether a step is in the loop of a progress finding. */
  boolean repeats(int index) {
    return index >= finding.trace().loopStart().orElse(steps().size());
  }

  /** Says what follows the last step of a progress finding. */
  Optional<String> sequel() {
    return finding.trace().loopStart().stream()
        .filter(start -> !finding.trace().endsInFault())
        .mapToObj(
            start ->
                start == steps().size()
                    ? "it can stay like this for ever"
                    : "back to step " + (start + 1) + ", for ever")
        .findFirst();
  }

  String stateBefore(Step step) {
    return step.before().instances().get(system.indexOf(step.cause().instance().name())).state();
  }

  String stateAfter(Step step) {
    return step.after().instances().get(system.indexOf(step.cause().instance().name())).state();
  }

  /** Says in which state a step happens, and where it leads. A loss happens in none. */
  Optional<String> transition(Step step) {
    String before = stateBefore(step);
    String after = stateAfter(step);
    return step.cause() instanceof Cause.Loss
        ? Optional.empty()
        : Optional.of(before.equals(after) ? "in " + before : before + " -> " + after);
  }

  /** Returns the rule that a step follows, or else what in the spec allows it. */
  Position place(Step step) {
    if (step.outcome() instanceof Step.Taken taken) {
      return taken.rule().position();
    }
    if (step.outcome() instanceof Step.OutOfRange fault) {
      return fault.position();
    }
    if (step.cause() instanceof Cause.Loss loss) {
      return system.channels().get(loss.channel()).position();
    }
    String state = stateBefore(step);
    return step.cause().instance().process().states().stream()
        .filter(each -> each.name().equals(state))
        .findFirst()
        .orElseThrow()
        .position();
  }

  static String describe(Effect effect) {
    return effect instanceof Effect.Sent sent
        ? (sent.message().address() == Address.GROUP ? "broadcasts " : "sends ")
            + sent.message()
            + " via "
            + sent.from().portName()
        : effect.toString();
  }
}
