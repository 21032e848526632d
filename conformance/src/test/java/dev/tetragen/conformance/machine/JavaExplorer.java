package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.machine.StateGraph.Edge;
import dev.tetragen.conformance.machine.StateGraph.Ending;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Explores the generated machines of a system. It plays the connections and the environment, and
 * reads no rule: what an input does, and whether it is saved, is for the Java to say.
 */
final class JavaExplorer {
  private final SystemDef system;
  private final List<Reactions> instances = new ArrayList<>();

  /** {@code loader} has the classes of {@link Probes#withGenerated}. */
  JavaExplorer(Model model, SystemDef system, ClassLoader loader) {
    this.system = system;
    JavaValues java = new JavaValues(model, loader);
    for (SystemDef.Instance instance : system.instances()) {
      Class<?> probe = java.load(new Probes(model).binaryName(instance.process()));
      MachineNames names = new MachineNames(java.names(), instance.process());
      instances.add(new Reactions(() -> new ProbedMachine(java, probe, names, instance)));
    }
  }

  Optional<StateGraph> explore(int limit) {
    SystemState initial =
        new SystemState(
            instances.stream().map(Reactions::initial).toList(),
            Collections.nCopies(system.channels().size(), List.of()),
            Collections.nCopies(system.offers().size(), 0));
    return StateGraph.explore(initial, this::steps, limit);
  }

  private List<Edge> steps(SystemState state) {
    List<Edge> edges = new ArrayList<>();
    for (int channel = 0; channel < system.channels().size(); channel++) {
      queue(state, channel, edges);
    }
    for (int line = 0; line < system.offers().size(); line++) {
      SystemDef.Offer offer = system.offers().get(line);
      if (state.offered().get(line) < offer.limit().orElse(Integer.MAX_VALUE)) {
        for (Value value : offer.values()) {
          Cause cause = new Cause.Offered(line, offer.to(), new Envelope(offer.message(), value));
          edges(state, cause).stream()
              .filter(edge -> edge.ending() == Ending.TAKEN || edge.ending() == Ending.FAULT)
              .forEach(edges::add);
        }
      }
    }
    for (SystemDef.Instance instance : system.instances()) {
      Stream.<Input>concat(
              state.instances().get(system.indexOf(instance.name())).timers().stream()
                  .map(Input.Expiry::new),
              instance.process().triggers().stream().map(Input.Spontaneous::new))
          .forEach(input -> edges.addAll(edges(state, new Cause.Internal(instance, input))));
    }
    return edges;
  }

  private void queue(SystemState state, int index, List<Edge> edges) {
    SystemDef.Channel channel = system.channels().get(index);
    List<Envelope> queue = state.queues().get(index);
    for (int place = 0; place < queue.size(); place++) {
      Cause delivery = new Cause.Delivery(index, place, channel.to(), queue.get(place));
      edges.addAll(edges(state, delivery));
      if (reactions(state, delivery).stream().anyMatch(each -> each.ending().isPresent())) {
        break;
      }
    }
    for (int place = 0; channel.lossy() && place < queue.size(); place++) {
      Cause loss = new Cause.Loss(index, place, channel.to(), queue.get(place));
      SystemState after = after(state, loss, state.instances(), List.of()).orElseThrow();
      edges.add(new Edge(state, loss, List.of(), Ending.LOST, after, ""));
    }
  }

  private List<ProbedMachine.Reaction> reactions(SystemState state, Cause cause) {
    int index = system.indexOf(cause.instance().name());
    return instances.get(index).to(ProbedMachine.Stimulus.of(cause), state.instances().get(index));
  }

  private List<Edge> edges(SystemState state, Cause cause) {
    List<Edge> edges = new ArrayList<>();
    for (ProbedMachine.Reaction reaction : reactions(state, cause)) {
      List<SystemState.InstanceState> machines = new ArrayList<>(state.instances());
      machines.set(system.indexOf(cause.instance().name()), reaction.after());
      if (reaction.ending().isEmpty()) {
        assertThat(machines).as("after an input that was not taken").isEqualTo(state.instances());
      } else if (reaction.ending().get() == Ending.FAULT) {
        edges.add(
            new Edge(state, cause, reaction.effects(), Ending.FAULT, state, StateGraph.UNNAMED));
      } else {
        after(state, cause, machines, reaction.effects())
            .map(to -> new Edge(state, cause, reaction.effects(), reaction.ending().get(), to, ""))
            .ifPresent(edges::add);
      }
    }
    return edges;
  }

  /** Returns the next state, unless a queue would be overfilled. */
  private Optional<SystemState> after(
      SystemState state,
      Cause cause,
      List<SystemState.InstanceState> machines,
      List<Effect> effects) {
    List<List<Envelope>> queues = new ArrayList<>();
    for (int index = 0; index < system.channels().size(); index++) {
      SystemDef.Channel channel = system.channels().get(index);
      List<Envelope> queue = new ArrayList<>(state.queues().get(index));
      if (cause instanceof Cause.Queued queued && queued.channel() == index) {
        queue.remove(queued.place());
      }
      for (Effect effect : effects) {
        if (effect instanceof Effect.Sent sent && sent.from().equals(channel.from())) {
          queue.add(sent.message());
        }
      }
      if (queue.size() > channel.capacity()) {
        return Optional.empty();
      }
      queues.add(queue);
    }
    List<Integer> offered = new ArrayList<>(state.offered());
    if (cause instanceof Cause.Offered offer
        && system.offers().get(offer.offer()).limit().isPresent()) {
      offered.set(offer.offer(), offered.get(offer.offer()) + 1);
    }
    return Optional.of(new SystemState(machines, queues, offered));
  }
}
