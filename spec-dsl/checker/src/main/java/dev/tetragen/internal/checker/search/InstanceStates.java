package dev.tetragen.internal.checker.search;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Reaction;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Numbers the states of one instance, and remembers what it does in each. A system has far more
 * states than its instances have, so the interpreter runs for few of its steps.
 */
final class InstanceStates {
  /** A state, with the moves that are known so far. */
  static final class Local {
    final SystemState.InstanceState state;

    /** Equal for two states that no claim can tell apart. */
    final int view;

    /** By source of inputs, then by message. */
    private final Move[][][] moves;

    private Local(SystemState.InstanceState state, int view, int sources) {
      this.state = state;
      this.view = view;
      this.moves = new Move[sources][][];
    }
  }

  private record Stored(Field variable, Need need, List<String> deadIn) {}

  private final StateSpace space;
  private final List<Stored> stored = new ArrayList<>();
  private final List<String> observed;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final Map<List<Object>, Integer> views = new HashMap<>();
  private final Map<List<Object>, OptionalInt> channelsByPort = new HashMap<>();
  private final List<Local> locals = new ArrayList<>();
  private int sources;

  InstanceStates(StateSpace space, int index) {
    this.space = space;
    SystemDef.Instance reduced = space.reduction.system().instances().get(index);
    for (ProcessDef.Variable variable : reduced.process().variables()) {
      String name = variable.field().name();
      stored.add(
          new Stored(
              variable.field(),
              space.reduction.ofVariable(reduced, name),
              space.reduction.deadIn(reduced, name)));
    }
    observed =
        space.system.claims().stream()
            .flatMap(claim -> Stream.concat(Stream.of(claim.condition()), claim.goal().stream()))
            .flatMap(Expr::walk)
            .flatMap(
                part ->
                    part instanceof Expr.Observed variable
                            && variable.instance().equals(reduced.name())
                        ? Stream.of(variable.name())
                        : Stream.empty())
            .distinct()
            .toList();
  }

  /** Makes room for one more source of inputs, before any state is numbered. */
  int addSource() {
    return sources++;
  }

  Local local(int number) {
    return locals.get(number);
  }

  /** The first state with a key stands for all that have it. */
  int numberOf(SystemState.InstanceState state) {
    List<Object> key = new ArrayList<>(List.of(state.state(), state.timers()));
    for (Stored each : stored) {
      if (!each.deadIn.contains(state.state())) {
        Value value = requireNonNull(state.variables().get(each.variable.name()));
        key.add(ReducedKeys.of(each.variable.type(), value, each.need));
      }
    }
    return numbers.computeIfAbsent(
        key,
        unknown -> {
          locals.add(new Local(state, viewOf(state), sources));
          return locals.size() - 1;
        });
  }

  private int viewOf(SystemState.InstanceState state) {
    List<Object> view = new ArrayList<>(List.of(state.state()));
    observed.forEach(name -> view.add(state.variables().getOrDefault(name, Value.absent())));
    return views.computeIfAbsent(view, unknown -> views.size());
  }

  /** Returns the different moves for a message of a source; none if it is saved or not taken. */
  Move[] moves(Local local, StepOrigin source, int message) {
    Move[][] known = local.moves[source.slot()];
    if (known == null || message >= known.length) {
      known = known == null ? new Move[message + 1][] : Arrays.copyOf(known, message + 1);
      local.moves[source.slot()] = known;
    }
    if (known[message] == null) {
      known[message] = interpret(local.state, source.causes().of(local.state, message));
    }
    return known[message];
  }

  private Move[] interpret(SystemState.InstanceState state, List<Cause> causes) {
    Set<Move> moves = new LinkedHashSet<>();
    for (Cause cause : causes) {
      Reaction.forEach(
          cause,
          state,
          space.hooks,
          reaction -> {
            space.budget.checkTime();
            space.coverage.ifPresent(seen -> seen.note(cause, state.state(), reaction.rule()));
            reaction.outcome().ifPresent(outcome -> moves.add(move(cause, reaction, outcome)));
          });
    }
    return moves.toArray(new Move[0]);
  }

  private Move move(Cause cause, Reaction reaction, Step.Outcome outcome) {
    if (outcome instanceof Step.OutOfRange fault && !reaction.passesAPoolLimit(space.system)) {
      return new Move(0, List.of(), List.of(), Optional.of(fault.finding()), true);
    }
    List<Move.Post> posts = new ArrayList<>();
    for (Effect effect : reaction.effects()) {
      if (effect instanceof Effect.Sent sent) {
        channelsByPort
            .computeIfAbsent(
                List.of(sent.from().portName(), sent.message().type()),
                key -> space.system.channelFrom(sent.from(), sent.message().type()))
            .ifPresent(
                channel ->
                    posts.add(
                        new Move.Post(channel, space.lanes[channel].numberOf(sent.message()))));
      }
    }
    Optional<FindingId> finding =
        outcome instanceof Step.Unexpected unexpected
            ? Optional.of(unexpected.finding())
            : Optional.empty();
    List<MonitorMoves.Sighting> sightings =
        outcome instanceof Step.Taken
            ? space.monitors.sightings(cause, reaction.effects())
            : List.of();
    return new Move(numberOf(reaction.after()), posts, sightings, finding, false);
  }
}
