package dev.tetragen.replay;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.SavedTrace;
import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.source.IoFaults;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Replays a saved trace on generated machines, for a regression test. It is their clock, their
 * connections and their environment; it leaves their observers, and other listeners, to the test.
 *
 * <pre>{@code
 * TraceReplay race = TraceReplay.of(Path.of("src/test/traces/race.json"), Path.of("src/main/tspec"));
 * Terminal terminal = race.add("terminal", clock -> new Terminal(clock, 1) {});
 * race.add("registry", clock -> new Registry(clock) {
 *   protected boolean authorized(int user) { return race.answer("authorized"); }
 * });
 * race.run();
 * assertFalse(terminal.granted());
 * }</pre>
 */
public final class TraceReplay {
  private final SavedTrace saved;
  private final Model model;
  private final SystemDef system;
  private final RecordedAnswers answers;
  private final Map<String, Seat> seats = new HashMap<>();
  private @Nullable Stage stage;

  private TraceReplay(SavedTrace saved, Model model) {
    this.model = model;
    this.system = saved.systemIn(model);
    this.saved = saved.withDefaultsOf(system);
    this.answers = new RecordedAnswers(this.saved);
  }

  /**
   * Reads a trace, and the spec files or folders that the machines were generated from. Imports are
   * found on the class path; with no {@code specs}, the system is too.
   *
   * @throws IllegalArgumentException if the trace is damaged, or the specs have errors or lack its
   *     system
   * @throws UncheckedIOException if a file cannot be read
   */
  public static TraceReplay of(Path trace, Path... specs) {
    try {
      return new TraceReplay(
          TraceFile.read(trace),
          ClassPathSpecs.compile(List.of(specs), Thread.currentThread().getContextClassLoader()));
    } catch (IOException failure) {
      throw new UncheckedIOException(IoFaults.describe(failure), failure);
    }
  }

  /** Makes the machine of an instance, on the clock that it must use, and returns it. */
  public <M extends Machine<?>> M add(String instance, Function<Clock, M> constructor) {
    int index = system.indexOf(instance);
    if (index < 0) {
      throw new IllegalArgumentException(
          system.name() + " has no instance '" + instance + "', only " + system.instances());
    }
    if (system.isMonitor(system.instances().get(index))) {
      throw new IllegalArgumentException(instance + " is a monitor, which has no machine");
    }
    if (seats.containsKey(instance)) {
      throw new IllegalStateException(instance + " already has a machine");
    }
    Seat.Timers timers = new Seat.Timers();
    M machine = constructor.apply(timers);
    seats.put(instance, new Seat(model, system.instances().get(index), machine, timers));
    return machine;
  }

  /**
   * Returns, for a hook to return in its turn, the next answer that this {@code ask} of the running
   * machine gave in the trace. After the last, it repeats that.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The hook's own type fixes T.
  public <T> T answer(String hook) {
    Seat seat =
        Optional.ofNullable(stage)
            .flatMap(Stage::stepping)
            .orElseThrow(() -> new IllegalStateException("only a hook has an answer, in a replay"));
    return (T) answers.next(seat, hook);
  }

  /**
   * Reproduces the finding: takes the steps, the loop of a progress trace once, and checks each
   * against the model. A range fault is the machine's {@link IllegalArgumentException}.
   *
   * @throws AssertionError if the specs no longer have the finding, or at the first step after
   *     which a state, a variable, a timer or a queue is not as in the model
   */
  public void run() {
    Replay replay = Replay.of(saved, system);
    Stage machines = start();
    if (!replay.occurs()) {
      throw new AssertionError(replay.summary() + " For repaired machines, call feed().");
    }
    Simulator simulator = new Simulator(system);
    require(machines.departureFrom(simulator.initial()), "at the start");
    int number = 0;
    for (Step step : replay.trace().steps()) {
      String when = "after step " + ++number + " (" + StepChoice.of(step) + ")";
      require(
          !machines.take(step)
              ? Optional.of("the machine did not take it")
              : step.continues()
                  ? machines
                      .departureFrom(step.after())
                      .filter(any -> !simulator.isBusy(step.after()))
                  : Optional.of("every value fits").filter(any -> !faultsInAMonitor(step)),
          when);
    }
  }

  private boolean faultsInAMonitor(Step step) {
    return system.monitors().stream()
        .anyMatch(monitor -> step.finding().orElseThrow().isAt(monitor.name()));
  }

  private static void require(Optional<String> departure, String when) {
    if (departure.isPresent()) {
      throw new AssertionError("the machines leave the trace " + when + ": " + departure.get());
    }
  }

  /**
   * Gives the same inputs to machines that may behave differently, and checks nothing. A delivery
   * hands over the next message of that type, whatever its fields, after those ahead of it.
   *
   * @return the numbers, from 1, of the steps that were left out: their message was never sent,
   *     their timer did not run, or their spontaneous step was not possible
   */
  public List<Integer> feed() {
    Stage machines = start();
    List<Integer> leftOut = new ArrayList<>();
    for (int index = 0; index < saved.steps().size(); index++) {
      if (!machines.feed(saved.steps().get(index))) {
        leftOut.add(index + 1);
      }
    }
    return List.copyOf(leftOut);
  }

  /** After the steps, delivers what is still under way, and the replies. No timer expires. */
  public void drain() {
    if (stage == null) {
      throw new IllegalStateException("call run() or feed() first");
    }
    stage.drain();
  }

  private Stage start() {
    if (stage != null) {
      throw new IllegalStateException("the steps have been taken; make a new replay");
    }
    List<Seat> ordered = new ArrayList<>();
    for (SystemDef.Instance instance : system.machines()) {
      Seat seat = seats.get(instance.name());
      if (seat == null) {
        throw new IllegalStateException(instance + " has no machine; add one");
      }
      ordered.add(seat);
    }
    stage = new Stage(system, ordered);
    return stage;
  }
}
