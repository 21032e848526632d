package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.checker.result.Fairness;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A saved trace, run again on the interpreter.
 *
 * @param trace the steps that were possible, up to the finding if it occurs
 * @param obstacle why the step after those is not possible, if the finding does not come first
 */
public record Replay(
    SystemDef system, SavedTrace saved, Trace trace, boolean occurs, Optional<String> obstacle) {
  /** Two ways to take the same steps can go on alike if they agree in these. */
  private record Place(SystemState now, Optional<SystemState> loopStart) {}

  /** A way to take the first steps, which shares them with the longer ways. */
  private record Way(Place place, @Nullable Step last, @Nullable Way before) {
    List<Step> steps() {
      Deque<Step> steps = new ArrayDeque<>();
      for (Way way = this; way != null && way.last != null; way = way.before) {
        steps.addFirst(way.last);
      }
      return List.copyOf(steps);
    }
  }

  public static Replay of(SavedTrace read, SystemDef system) {
    SavedTrace saved = read.withDefaultsOf(system);
    Simulator simulator = new Simulator(system);
    // A step can fit two lines of the environment, and only later steps tell which was meant.
    List<Way> ways = List.of(new Way(new Place(simulator.initial(), Optional.empty()), null, null));
    for (int taken = 0; ; taken++) {
      boolean complete = taken == saved.steps().size();
      OptionalInt loop = complete ? saved.loopStart() : OptionalInt.empty();
      for (Way way : ways) {
        if (shows(way, loop, saved.finding(), system)) {
          return new Replay(system, saved, new Trace(way.steps(), loop), true, Optional.empty());
        }
      }
      List<Way> longer = complete ? List.of() : extend(ways, saved, taken, system);
      if (longer.isEmpty()) {
        Trace possible = new Trace(ways.get(0).steps(), OptionalInt.empty());
        Optional<String> obstacle =
            complete
                ? Optional.empty()
                : Optional.of(new Obstacle(system, possible, saved.steps().get(taken)).explain());
        return new Replay(system, saved, possible, false, obstacle);
      }
      ways = longer;
    }
  }

  private static List<Way> extend(List<Way> ways, SavedTrace saved, int index, SystemDef system) {
    StepChoice wanted = saved.steps().get(index);
    Simulator simulator = new Simulator(system, wanted.hooks());
    Map<Place, Way> longer = new LinkedHashMap<>();
    for (Way way : ways) {
      if (way.last != null && !way.last.continues()) {
        continue;
      }
      Optional<SystemState> loopStart =
          saved.loopStart().orElse(-1) == index ? Optional.of(way.place.now) : way.place.loopStart;
      for (Step step : simulator.steps(way.place.now)) {
        if (step.happens() && StepChoice.of(step).equals(wanted)) {
          Place place = new Place(step.after(), loopStart);
          longer.putIfAbsent(place, new Way(place, step, way));
        }
      }
    }
    return List.copyOf(longer.values());
  }

  private static boolean shows(Way way, OptionalInt loop, FindingId finding, SystemDef system) {
    if (loop.isEmpty()) {
      // Only the last step counts for a safety finding.
      return new Trace(Stream.ofNullable(way.last).toList(), loop).shows(finding, system);
    }
    Trace trace = new Trace(way.steps(), loop);
    return trace.shows(finding, system) && Fairness.breach(system, trace).isEmpty();
  }

  /** Says in one sentence whether the finding still occurs, and if not, why. */
  public String summary() {
    int taken = trace.steps().size();
    if (occurs) {
      String when = taken == 0 ? "at the start" : "after step " + taken;
      return "The finding still occurs"
          + (taken < saved.steps().size()
              ? ", already " + when + " of " + saved.steps().size()
              : "")
          + ".";
    }
    return "The finding does not occur: "
        + obstacle
            .map(
                why ->
                    "step "
                        + (taken + 1)
                        + " ("
                        + saved.steps().get(taken)
                        + ") is not possible, because "
                        + why)
            .orElseGet(() -> "every step is possible, but " + difference())
        + ".";
  }

  private String difference() {
    FindingId finding = saved.finding();
    if (finding.kind() == FindingId.Kind.UNEXPECTED || finding.kind() == FindingId.Kind.RANGE) {
      return "none has this finding";
    }
    if (system.claims().stream().noneMatch(claim -> claim.id().equals(finding))) {
      return "the system does not claim " + finding;
    }
    Trace looping = new Trace(trace.steps(), saved.loopStart());
    if (looping.shows(finding, system)) {
      return Fairness.breach(system, looping).orElseThrow();
    }
    return saved.loopStart().isPresent()
        ? "they do not wait for ever"
        : "the claim holds throughout";
  }
}
