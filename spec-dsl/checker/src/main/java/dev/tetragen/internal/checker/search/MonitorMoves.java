package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Monitoring;
import dev.tetragen.internal.language.simulate.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers what each monitor makes of what it sees in a step. */
final class MonitorMoves {
  /** The messages that one monitor sees in one step. Equal ones are the same object. */
  static final class Sighting {
    private final int monitor;
    private final List<Cause.Seen> messages;
    private final Map<Integer, Result> byState = new HashMap<>();

    private Sighting(int monitor, List<Cause.Seen> messages) {
      this.monitor = monitor;
      this.messages = messages;
    }
  }

  private record Result(int after, Optional<FindingId> fault) {}

  private final SystemDef system;
  private final Reduction reduction;
  private final InstanceStates[] instances;
  private final Map<List<List<Object>>, Sighting> known = new HashMap<>();

  MonitorMoves(SystemDef system, Reduction reduction, InstanceStates[] instances) {
    this.system = system;
    this.reduction = reduction;
    this.instances = instances;
  }

  /** The first messages with a key stand for all that have it. */
  List<Sighting> sightings(Cause cause, List<Effect> effects) {
    return Monitoring.sightings(system, cause, effects).stream()
        .map(
            messages ->
                known.computeIfAbsent(
                    messages.stream().map(this::keyOf).toList(),
                    key ->
                        new Sighting(system.indexOf(messages.get(0).instance().name()), messages)))
        .toList();
  }

  private List<Object> keyOf(Cause.Seen seen) {
    Envelope message = seen.message();
    return List.of(
        seen.to().toString(),
        message.type(),
        message.address(),
        ReducedKeys.of(
            message.type(), message.value(), reduction.ofMessage(seen.to(), message.type())));
  }

  /**
   * Moves the monitors in {@code row} on, and returns the range fault of the first that has one.
   */
  Optional<FindingId> follow(List<Sighting> sightings, int[] row) {
    for (Sighting sighting : sightings) {
      Result result =
          sighting.byState.computeIfAbsent(
              row[sighting.monitor], state -> interpret(sighting, state));
      if (result.fault.isPresent()) {
        return result.fault;
      }
      row[sighting.monitor] = result.after;
    }
    return Optional.empty();
  }

  private Result interpret(Sighting sighting, int state) {
    InstanceStates monitor = instances[sighting.monitor];
    Monitoring.Result result = Monitoring.follow(monitor.local(state).state, sighting.messages);
    return new Result(
        monitor.numberOf(result.after()), result.fault().map(Step.OutOfRange::finding));
  }
}
