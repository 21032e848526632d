package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Observer;
import dev.tetragen.runtime.machine.Port;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One generated machine, driven and watched only through what a user has. */
final class ProbedMachine implements Clock, Observer<Object> {
  /** An input; a message has its port. */
  record Stimulus(Input input, Optional<SystemDef.Endpoint> port, Value message, Address address) {
    static Stimulus of(Cause cause) {
      return cause instanceof Cause.Arrival arrival
          ? new Stimulus(
              cause.input(),
              Optional.of(arrival.to()),
              arrival.message().value(),
              arrival.message().address())
          : new Stimulus(cause.input(), Optional.empty(), Value.absent(), Address.ALONE);
    }
  }

  /** What came of an input; no ending if it was saved, or is a trigger that the state lacks. */
  record Reaction(
      Optional<StateGraph.Ending> ending, List<Effect> effects, SystemState.InstanceState after) {}

  /** A hook was asked, and the answers that were given have run out. */
  static final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient List<Value> answers;

    Unanswered(List<Value> answers) {
      super(null, null, false, false);
      this.answers = answers;
    }
  }

  private final JavaValues java;
  private final SystemDef.Instance instance;
  private final ProcessDef process;
  private final MachineNames names;
  private final Machine<?> machine;
  private final List<Runnable> alarms = new ArrayList<>();
  private final List<Duration> delays = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<StateGraph.Ending> endings = new ArrayList<>();
  private final Deque<Value> answers = new ArrayDeque<>();

  ProbedMachine(JavaValues java, Class<?> probe, MachineNames names, SystemDef.Instance instance) {
    this.java = java;
    this.instance = instance;
    this.process = instance.process();
    this.names = names;
    BiFunction<String, List<?>, Object> hooks = this::hook;
    List<Object> arguments = new ArrayList<>(List.of(hooks, this));
    for (Field parameter : process.parameters()) {
      arguments.add(java.toJava(parameter.type(), instance.arguments().get(parameter.name())));
    }
    machine =
        (Machine<?>)
            JavaValues.reflect(() -> probe.getConstructors()[0].newInstance(arguments.toArray()));
    machine.observe(this);
    for (ProcessDef.PortDef port : process.ports()) {
      for (int peer = 0; peer < port.peers().orElse(1); peer++) {
        SystemDef.Endpoint from = new SystemDef.Endpoint(instance, port, peer);
        port(from).onOutput(message -> sent(from, message));
      }
    }
  }

  Reaction take(Stimulus stimulus, List<Value> given) {
    effects.clear();
    endings.clear();
    answers.addAll(given);
    SystemState.InstanceState before = snapshot();
    try {
      apply(stimulus);
    } catch (IllegalArgumentException refused) {
      assertThat(machine.isStopped()).as("stopped after %s", refused).isTrue();
      return new Reaction(Optional.of(StateGraph.Ending.FAULT), List.copyOf(effects), before);
    }
    assertThat(endings).hasSizeLessThan(2);
    return new Reaction(endings.stream().findFirst(), List.copyOf(effects), snapshot());
  }

  private void apply(Stimulus stimulus) {
    String name = stimulus.input().name();
    if (stimulus.input() instanceof Input.AtPort input) {
      Port port = port(stimulus.port().orElseThrow());
      Message message = (Message) java.toJava(input.message(), stimulus.message());
      if (input instanceof Input.Failure) {
        port.transferFailed(message);
      } else if (stimulus.address() == Address.GROUP) {
        port.deliverToGroup(message);
      } else {
        port.deliver(message);
      }
    } else if (stimulus.input() instanceof Input.Expiry) {
      Runnable alarm =
          alarms.stream().filter(each -> each.toString().equals(name)).findFirst().orElseThrow();
      alarms.remove(alarm);
      alarm.run();
    } else {
      assertThat(call(names.trigger(name))).isEqualTo(!endings.isEmpty());
    }
  }

  /** Returns the duration of each start of a timer so far. */
  List<Duration> delays() {
    return List.copyOf(delays);
  }

  SystemState.InstanceState snapshot() {
    Map<String, Value> variables = new HashMap<>();
    for (ProcessDef.Variable variable : process.variables()) {
      Field field = variable.field();
      variables.put(field.name(), java.fromJava(field.type(), call(names.value(field.name()))));
    }
    String state =
        process.states().stream()
            .map(ProcessDef.State::name)
            .filter(name -> names.state(name).equals(machine.state().name()))
            .findFirst()
            .orElseThrow();
    // Set.of refuses a timer that has two alarms.
    return new SystemState.InstanceState(
        state, variables, Set.of(alarms.stream().map(Runnable::toString).toArray(String[]::new)));
  }

  private Object call(String method) {
    return JavaValues.reflect(() -> machine.getClass().getMethod(method).invoke(machine));
  }

  private Port port(SystemDef.Endpoint end) {
    String name = names.port(end.port().name());
    return (Port)
        (end.port().peers().isEmpty()
            ? call(name)
            : JavaValues.reflect(
                () -> machine.getClass().getMethod(name, int.class).invoke(machine, end.peer())));
  }

  private void sent(SystemDef.Endpoint from, Message message) {
    StructDef type =
        from.port().outputs().stream()
            .filter(each -> java.classOf(each).isInstance(message))
            .findFirst()
            .orElseThrow();
    effects.add(
        new Effect.Sent(
            from,
            new Envelope(
                type, java.fromJava(type, message), Address.of(port(from).isSendingToGroup()))));
  }

  private Object hook(String name, List<?> arguments) {
    if (arguments == null) {
      return instance.answers().get(name);
    }
    ProcessDef.Hook hook =
        process.hooks().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    if (hook.result().isPresent() && answers.isEmpty()) {
      throw new Unanswered(SmallTypes.answersOf(instance, hook).orElseThrow());
    }
    Optional<Value> answer = hook.result().map(type -> answers.remove());
    List<Value> values =
        IntStream.range(0, arguments.size())
            .mapToObj(at -> java.fromJava(hook.parameters().get(at).type(), arguments.get(at)))
            .toList();
    effects.add(new Effect.Called(hook, values, answer));
    return answer.map(value -> java.toJava(hook.result().orElseThrow(), value)).orElse(null);
  }

  @Override
  public Alarm schedule(Duration delay, Runnable task) {
    boolean timedByHandler =
        process
            .statements()
            .anyMatch(
                stmt ->
                    stmt instanceof Stmt.SetTimer set
                        && set.timer().equals(task.toString())
                        && set.delay().isPresent());
    assertThat(process.timers())
        .as("the timers of %s", instance)
        .anyMatch(
            timer ->
                timer.name().equals(task.toString())
                    && (timedByHandler || timer.duration().equals(delay)));
    delays.add(delay);
    alarms.add(task);
    return () -> alarms.remove(task);
  }

  @Override
  public void transition(Object from, Object input, Object to) {
    endings.add(StateGraph.Ending.TAKEN);
  }

  @Override
  public void ignored(Object state, Object input) {
    endings.add(StateGraph.Ending.IGNORED);
  }

  @Override
  public void unexpected(Object state, Object input) {
    endings.add(StateGraph.Ending.UNEXPECTED);
  }
}
