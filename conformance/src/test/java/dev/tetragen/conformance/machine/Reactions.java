package dev.tetragen.conformance.machine;

import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds out what one instance does with an input. A machine cannot be copied, so each attempt makes
 * a new one and repeats the inputs that first led to the state.
 */
final class Reactions {
  private record Move(ProbedMachine.Stimulus stimulus, List<Value> answers) {}

  private record Question(SystemState.InstanceState state, ProbedMachine.Stimulus stimulus) {}

  private final Supplier<ProbedMachine> machines;
  private final SystemState.InstanceState initial;
  private final Map<SystemState.InstanceState, List<Move>> ways = new HashMap<>();
  private final Map<Question, List<ProbedMachine.Reaction>> known = new HashMap<>();

  Reactions(Supplier<ProbedMachine> machines) {
    this.machines = machines;
    initial = machines.get().snapshot();
    ways.put(initial, List.of());
  }

  SystemState.InstanceState initial() {
    return initial;
  }

  /** Returns a reaction for each sequence of answers that the hooks can give. */
  List<ProbedMachine.Reaction> to(
      ProbedMachine.Stimulus stimulus, SystemState.InstanceState state) {
    return known.computeIfAbsent(
        new Question(state, stimulus), question -> attempt(state, new Move(stimulus, List.of())));
  }

  private List<ProbedMachine.Reaction> attempt(SystemState.InstanceState state, Move move) {
    ProbedMachine machine = machines.get();
    List<Move> way = ways.get(state);
    way.forEach(earlier -> machine.take(earlier.stimulus, earlier.answers));
    try {
      ProbedMachine.Reaction reaction = machine.take(move.stimulus, move.answers);
      ways.putIfAbsent(reaction.after(), plus(way, move));
      return List.of(reaction);
    } catch (ProbedMachine.Unanswered asked) {
      return asked.answers.stream()
          .map(answer -> new Move(move.stimulus, plus(move.answers, answer)))
          .flatMap(longer -> attempt(state, longer).stream())
          .toList();
    }
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
