package dev.tetragen.replay;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Port;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** A user's machine in the place of an instance, reached by the spec's names. */
final class Seat {
  /** A clock on which a timer expires when it is told to. */
  static final class Timers implements Clock {
    private final Map<String, Runnable> running = new HashMap<>();

    @Override
    public Alarm schedule(Duration delay, Runnable task) {
      running.put(task.toString(), task);
      return () -> running.remove(task.toString(), task);
    }
  }

  final SystemDef.Instance instance;
  final JavaValues java;

  private final Machine<?> machine;
  private final Timers timers;
  private final MachineNames names;
  private final Class<?> generated;

  Seat(Model model, SystemDef.Instance instance, Machine<?> machine, Timers timers) {
    this.instance = instance;
    this.machine = machine;
    this.timers = timers;
    java = new JavaValues(model, machine.getClass().getClassLoader());
    names = new MachineNames(java.names(), instance.process());
    generated = java.load(java.names().binaryName(instance.process()));
    if (!generated.isInstance(machine)) {
      throw new IllegalArgumentException(instance + " must extend " + generated.getName());
    }
  }

  Port port(SystemDef.Endpoint end) {
    String name = names.port(end.port().name());
    return (Port)
        (end.port().peers().isEmpty()
            ? call(name)
            : JavaValues.reflect(
                () -> generated.getMethod(name, int.class).invoke(machine, end.peer())));
  }

  void deliver(SystemDef.Endpoint to, Envelope envelope) {
    Message message = (Message) java.toJava(envelope.type(), envelope.value());
    if (envelope.address() == Address.GROUP) {
      port(to).deliverToGroup(message);
    } else {
      port(to).deliver(message);
    }
  }

  /** Returns whether the timer ran. */
  boolean expire(String timer) {
    Runnable expiry = timers.running.remove(timer);
    if (expiry != null) {
      expiry.run();
    }
    return expiry != null;
  }

  /** Returns whether the machine took the spontaneous step. */
  boolean trigger(String name) {
    return instance.process().triggers().contains(name) && call(names.trigger(name)).equals(true);
  }

  /** Says where the machine is not as the model has it. */
  Optional<String> departureFrom(SystemState.InstanceState expected) {
    String state = names.state(expected.state());
    if (!machine.state().name().equals(state)) {
      return Optional.of(instance + " is in " + machine.state() + ", not " + state);
    }
    for (ProcessDef.Variable variable : instance.process().variables()) {
      Field field = variable.field();
      Value own = java.fromJava(field.type(), call(names.value(field.name())));
      Value wanted = requireNonNull(expected.variables().get(field.name()));
      if (!own.equals(wanted)) {
        return Optional.of(
            "%s.%s is %s, not %s"
                .formatted(
                    instance,
                    field.name(),
                    ValueText.of(field.type(), own),
                    ValueText.of(field.type(), wanted)));
      }
    }
    return timers.running.keySet().equals(expected.timers())
        ? Optional.empty()
        : Optional.of(
            "%s runs the timers %s, not %s"
                .formatted(
                    instance,
                    new TreeSet<>(timers.running.keySet()),
                    new TreeSet<>(expected.timers())));
  }

  private Object call(String method) {
    return JavaValues.reflect(() -> generated.getMethod(method).invoke(machine));
  }
}
