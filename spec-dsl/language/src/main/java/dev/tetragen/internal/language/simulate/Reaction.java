package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.FindingNames;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What one instance does with one input, whatever the rest of its system holds.
 *
 * @param rule the first that matches
 * @param outcome nothing if the input is saved, or need not come and no handler takes it
 */
public record Reaction(
    Optional<Rule> rule,
    Optional<Step.Outcome> outcome,
    List<Effect> effects,
    SystemState.InstanceState after) {

  /** Hands over the reaction for each sequence of answers to hooks. */
  public static void forEach(
      Cause cause, SystemState.InstanceState before, Hooks hooks, Consumer<Reaction> receiver) {
    Answers answers = new Answers(hooks);
    do {
      receiver.accept(of(cause, before, answers));
    } while (answers.advance());
  }

  static Reaction of(Cause cause, SystemState.InstanceState before, Answers answers) {
    Execution execution = new Execution(cause.instance(), before, answers);
    Optional<Rule> rule = execution.select(cause);
    Optional<Rule.Kind> kind = rule.map(Rule::kind);
    boolean needsHandler =
        cause instanceof Cause.Offered
            || cause.input() instanceof Input.Spontaneous
            // An early report that changes nothing would only rule out a later one.
            || (cause instanceof Cause.Report report && report.event() == QueueEvent.EARLY_REPORT);
    if (kind.equals(Optional.of(Rule.Kind.SAVE))
        || (needsHandler && !kind.equals(Optional.of(Rule.Kind.ON)))) {
      return new Reaction(rule, Optional.empty(), List.of(), before);
    }
    Step.Outcome outcome =
        rule.map(execution::handle)
            .orElseGet(
                () -> cause instanceof Cause.Report ? new Step.Lost() : unexpected(cause, before));
    return new Reaction(rule, Optional.of(outcome), execution.effects(), execution.result());
  }

  private static Step.Outcome unexpected(Cause cause, SystemState.InstanceState before) {
    return new Step.Unexpected(
        FindingId.at(
            FindingId.Kind.UNEXPECTED,
            FindingNames.ofInputs(cause.instance().process()).of(cause.input()),
            cause.instance().name(),
            before.state()));
  }

  /** Returns whether it has started a member that the model has no room for, before any fault. */
  public boolean passesAPoolLimit(SystemDef system) {
    return effects.stream()
        .anyMatch(
            effect ->
                effect instanceof Effect.Sent sent
                    && system.channels().stream()
                        .anyMatch(each -> each.limitsAPool() && each.from().equals(sent.from())));
  }
}
