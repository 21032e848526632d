package dev.tetragen.internal.language.simulate;

import static java.util.stream.Collectors.groupingBy;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Runs monitors. It needs only the messages, so it does not matter what made them. */
public final class Monitoring {
  private Monitoring() {}

  /**
   * Returns what each monitor sees of a step in which a rule took the input: that, then the
   * outputs. The monitors come in the system's order.
   */
  public static List<List<Cause.Seen>> sightings(
      SystemDef system, Cause cause, List<Effect> effects) {
    if (system.watches().isEmpty()) {
      return List.of();
    }
    List<Cause.Seen> seen = new ArrayList<>();
    if (cause instanceof Cause.Arrival input && cause.input() instanceof Input.Received) {
      Envelope message =
          new Envelope(input.message().type(), input.message().value(), input.message().address());
      system.watches().stream()
          .filter(watch -> watch.showsInput(input.to(), message.type()))
          .forEach(watch -> seen.add(new Cause.Seen(watch.to(), message)));
    }
    for (Effect effect : effects) {
      if (effect instanceof Effect.Sent sent) {
        SystemDef.Endpoint from = sent.from();
        system.watches().stream()
            .filter(
                watch ->
                    watch.showsOutput(from.instance(), from.port(), sent.message().type())
                        && watch.watched().peer() == from.peer())
            .forEach(watch -> seen.add(new Cause.Seen(watch.to(), sent.message())));
      }
    }
    return List.copyOf(
        seen.stream()
            .collect(
                groupingBy(
                    each -> system.indexOf(each.instance().name()),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }

  /**
   * What a monitor makes of some messages.
   *
   * @param fault named after the state in which it was before the first of them
   */
  public record Result(
      SystemState.InstanceState after, List<Effect> changes, Optional<Step.OutOfRange> fault) {}

  /** Shows one monitor some messages, in order. It passes over those that no rule takes. */
  public static Result follow(SystemState.InstanceState before, List<Cause.Seen> messages) {
    Execution execution =
        new Execution(messages.get(0).instance(), before, new Answers(Hooks.EVERY_ANSWER));
    for (Cause.Seen message : messages) {
      if (execution.select(message).map(execution::handle).orElse(null)
          instanceof Step.OutOfRange fault) {
        return new Result(before, List.of(), Optional.of(fault));
      }
    }
    return new Result(execution.result(), execution.effects(), Optional.empty());
  }

  /** Returns a step as it is once the monitors have seen it. */
  public static Step watched(SystemDef system, Step step) {
    if (!(step.outcome() instanceof Step.Taken) || system.watches().isEmpty()) {
      return step;
    }
    SystemState after = step.after();
    List<Effect> effects = new ArrayList<>(step.effects());
    for (List<Cause.Seen> messages : sightings(system, step.cause(), step.effects())) {
      SystemDef.Instance monitor = messages.get(0).instance();
      int index = system.indexOf(monitor.name());
      SystemState.InstanceState before = after.instances().get(index);
      Result result = follow(before, messages);
      if (result.fault.isPresent()) {
        return new Step(
            step.before(), step.cause(), step.effects(), result.fault.get(), step.before());
      }
      if (!result.after.equals(before)) {
        effects.add(
            new Effect.Noted(monitor, before.state(), result.after.state(), result.changes));
        after = after.withInstance(index, result.after);
      }
    }
    return new Step(step.before(), step.cause(), List.copyOf(effects), step.outcome(), after);
  }
}
