package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.machine.StateGraph.Edge;
import dev.tetragen.conformance.machine.StateGraph.Ending;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Monitoring;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.QueueRules;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.SystemState;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
    for (SystemDef.Instance instance : system.machines()) {
      Class<?> probe = java.load(new Probes(model).binaryName(instance.process()));
      MachineNames names = new MachineNames(java.names(), instance.process());
      instances.add(new Reactions(() -> new ProbedMachine(java, probe, names, instance)));
    }
  }

  Optional<StateGraph> explore(int limit) {
    SystemState initial =
        new SystemState(
            Stream.concat(
                    instances.stream().map(Reactions::initial),
                    new Simulator(system).initial().instances().stream().skip(instances.size()))
                .toList(),
            Collections.nCopies(system.channels().size(), List.of()),
            Collections.nCopies(system.offers().size(), 0),
            Collections.nCopies(system.channels().size(), 0));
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
          Cause cause =
              new Cause.Offered(
                  line, offer.to(), new Envelope(offer.message(), value, offer.address()));
          edges.addAll(handled(state, cause));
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

  /** The rules of a queue are written here from the manual, and not taken from the interpreter. */
  private void queue(SystemState state, int index, List<Edge> edges) {
    SystemDef.Channel channel = system.channels().get(index);
    List<Envelope> queue = state.queues().get(index);
    List<Envelope> ahead = new ArrayList<>();
    for (int place = 0; place < queue.size(); place++) {
      Envelope message = queue.get(place);
      if (message.standing() == Envelope.Standing.FAILED) {
        edges.addAll(
            edges(
                state, new Cause.Report(index, place, channel.from(), message, QueueEvent.REPORT)));
        continue;
      }
      boolean canFail =
          message.standing() == Envelope.Standing.SENT
              && channel.reported().contains(message.type());
      List<Cause> causes = new ArrayList<>();
      if (ahead.stream().allMatch(earlier -> passes(channel, message, earlier))) {
        for (QueueEvent event :
            List.of(
                QueueEvent.DELIVERY, QueueEvent.DUPLICATION, QueueEvent.UNACKNOWLEDGED_DELIVERY)) {
          if (event == QueueEvent.DELIVERY
              || (event == QueueEvent.DUPLICATION
                  ? state.duplicated().get(index) < channel.duplicates()
                  : canFail)) {
            causes.add(
                new Cause.Delivery(index, place, channel.to(), message, event, !ahead.isEmpty()));
          }
        }
      }
      causes.forEach(cause -> edges.addAll(edges(state, cause)));
      Cause delivery =
          new Cause.Delivery(index, place, channel.to(), message, QueueEvent.DELIVERY, false);
      if (reactions(state, delivery).stream().anyMatch(each -> each.ending().isPresent())) {
        ahead.add(message);
      }
      if (channel.lossy()) {
        edges.add(
            loss(state, new Cause.Loss(index, place, channel.to(), message, QueueEvent.LOSS)));
      }
      if (canFail) {
        edges.add(
            loss(
                state,
                new Cause.Loss(index, place, channel.to(), message, QueueEvent.REPORTED_LOSS)));
        edges.addAll(
            handled(
                state,
                new Cause.Report(index, place, channel.from(), message, QueueEvent.EARLY_REPORT)));
      }
    }
  }

  private static boolean passes(SystemDef.Channel channel, Envelope later, Envelope earlier) {
    Optional<BigInteger> own = QueueRules.priority(channel, later);
    Optional<BigInteger> other = QueueRules.priority(channel, earlier);
    return channel.overtaking().any()
        || (own.isPresent() && other.isPresent() && own.get().compareTo(other.get()) > 0);
  }

  private Edge loss(SystemState state, Cause loss) {
    return new Edge(
        state, loss, List.of(), Ending.LOST, after(state, loss, state.instances(), List.of()), "");
  }

  /** For an input that only comes if an {@code on} rule takes it. */
  private List<Edge> handled(SystemState state, Cause cause) {
    return edges(state, cause).stream()
        .filter(edge -> Set.of(Ending.TAKEN, Ending.FAULT, Ending.WAITS).contains(edge.ending()))
        .toList();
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
        SystemState to = after(state, cause, machines, reaction.effects());
        List<SystemDef.Channel> overfilled = overfilledIn(to);
        if (overfilled.isEmpty()) {
          edges.add(
              watched(new Edge(state, cause, reaction.effects(), reaction.ending().get(), to, "")));
        } else if (overfilled.stream().anyMatch(SystemDef.Channel::blocking)) {
          edges.add(new Edge(state, cause, List.of(), Ending.WAITS, state, ""));
        }
      }
    }
    return edges;
  }

  private List<SystemDef.Channel> overfilledIn(SystemState state) {
    return IntStream.range(0, system.channels().size())
        .filter(index -> state.queues().get(index).size() > system.channels().get(index).capacity())
        .mapToObj(system.channels()::get)
        .toList();
  }

  private SystemState after(
      SystemState state,
      Cause cause,
      List<SystemState.InstanceState> machines,
      List<Effect> effects) {
    List<List<Envelope>> queues = new ArrayList<>();
    List<Integer> duplicated = new ArrayList<>(state.duplicated());
    for (int index = 0; index < system.channels().size(); index++) {
      SystemDef.Channel channel = system.channels().get(index);
      List<Envelope> queue = new ArrayList<>(state.queues().get(index));
      if (cause instanceof Cause.Queued queued && queued.channel() == index) {
        Envelope old = queue.remove(queued.place());
        switch (queued.event()) {
          case DUPLICATION -> {
            queue.add(queued.place(), old);
            duplicated.set(index, duplicated.get(index) + 1);
          }
          case UNACKNOWLEDGED_DELIVERY, REPORTED_LOSS ->
              queue.add(
                  queued.place(),
                  new Envelope(old.type(), old.value(), Address.ALONE, Envelope.Standing.FAILED));
          case EARLY_REPORT ->
              queue.add(
                  queued.place(),
                  new Envelope(old.type(), old.value(), old.address(), Envelope.Standing.REPORTED));
          case DELIVERY, LOSS, REPORT -> {}
        }
      }
      for (Effect effect : effects) {
        if (effect instanceof Effect.Sent sent
            && sent.from().equals(channel.from())
            && channel.to().port().inputs().contains(sent.message().type())) {
          queue.add(sent.message());
        }
      }
      queues.add(queue);
    }
    List<Integer> offered = new ArrayList<>(state.offered());
    if (cause instanceof Cause.Offered offer
        && system.offers().get(offer.offer()).limit().isPresent()) {
      offered.set(offer.offer(), offered.get(offer.offer()) + 1);
    }
    return new SystemState(machines, queues, offered, duplicated);
  }

  /** A monitor has no Java, so the interpreter runs it, on what the manual says that it sees. */
  private Edge watched(Edge edge) {
    if (edge.ending() != Ending.TAKEN && edge.ending() != Ending.IGNORED) {
      return edge;
    }
    List<Cause.Seen> seen = new ArrayList<>();
    if (edge.cause() instanceof Cause.Delivery || edge.cause() instanceof Cause.Offered) {
      Cause.Arrival input = (Cause.Arrival) edge.cause();
      see(true, input.to(), input.message(), seen);
    }
    for (Effect effect : edge.effects()) {
      if (effect instanceof Effect.Sent sent) {
        see(false, sent.from(), sent.message(), seen);
      }
    }
    SystemState to = edge.to();
    List<SystemState.InstanceState> all = new ArrayList<>(to.instances());
    for (Cause.Seen message : seen) {
      int index = system.indexOf(message.instance().name());
      Monitoring.Result result = Monitoring.follow(all.get(index), List.of(message));
      if (result.fault().isPresent()) {
        return new Edge(
            edge.from(),
            edge.cause(),
            edge.effects(),
            Ending.FAULT,
            edge.from(),
            StateGraph.UNNAMED);
      }
      all.set(index, result.after());
    }
    return new Edge(
        edge.from(),
        edge.cause(),
        edge.effects(),
        edge.ending(),
        new SystemState(all, to.queues(), to.offered(), to.duplicated()),
        "");
  }

  private void see(
      boolean input, SystemDef.Endpoint port, Envelope message, List<Cause.Seen> seen) {
    system.watches().stream()
        .filter(watch -> watch.ofInput() == input && watch.watched().equals(port))
        .forEach(watch -> seen.add(new Cause.Seen(watch.to(), message)));
  }
}
