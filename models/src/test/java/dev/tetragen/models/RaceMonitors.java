package dev.tetragen.models;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Monitoring;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Observer;
import dev.tetragen.runtime.machine.Port;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Shows a system's monitors what its generated machines take and send. A machine does not say which
 * peer an input came from, so each watched port that lists its type is taken to have had it.
 */
final class RaceMonitors {
  private final SystemDef system;
  private final JavaValues java;
  private final Map<String, SystemState.InstanceState> states = new HashMap<>();

  RaceMonitors(SystemDef system, JavaValues java) {
    this.system = system;
    this.java = java;
    SystemState initial = new Simulator(system).initial();
    for (SystemDef.Instance monitor : system.monitors()) {
      states.put(monitor.name(), initial.instances().get(system.indexOf(monitor.name())));
    }
  }

  SystemState.InstanceState stateOf(SystemDef.Instance monitor) {
    return states.get(monitor.name());
  }

  /** A monitor sees a step's input first, but a machine reports it last. */
  void watch(SystemDef.Instance instance, Machine<?> machine) {
    List<Runnable> outputs = new ArrayList<>();
    List<Consumer<Message>> inputs = new ArrayList<>();
    for (SystemDef.Watch watch : system.watches()) {
      if (!watch.watched().instance().name().equals(instance.name())) {
        continue;
      }
      Port port = portOf(machine, watch.watched());
      if (watch.ofInput()) {
        inputs.add(
            message -> {
              if (port.takes(message)) {
                show(watch, message, port.isTakingFromGroup());
              }
            });
      } else {
        port.onOutput(
            message -> {
              boolean toGroup = port.isSendingToGroup();
              outputs.add(() -> show(watch, message, toGroup));
            });
      }
    }
    machine.observe(
        new Observer<Object>() {
          @Override
          public void transition(Object from, Object input, Object to) {
            if (input instanceof Message message) {
              inputs.forEach(each -> each.accept(message));
            }
            outputs.forEach(Runnable::run);
            outputs.clear();
          }
        });
  }

  private void show(SystemDef.Watch watch, Message message, boolean toGroup) {
    for (StructDef type : watch.to().port().inputs()) {
      if (java.load(java.names().binaryName(type)).isInstance(message)) {
        Envelope envelope =
            new Envelope(
                type, java.fromJava(type, message), toGroup ? Address.GROUP : Address.ALONE);
        states.compute(
            watch.to().instance().name(),
            (name, before) ->
                Monitoring.follow(before, List.of(new Cause.Seen(watch.to(), envelope))).after());
      }
    }
  }

  private Port portOf(Machine<?> machine, SystemDef.Endpoint end) {
    String name = new MachineNames(java.names(), end.instance().process()).port(end.port().name());
    return (Port)
        JavaValues.reflect(
            () ->
                end.port().peers().isEmpty()
                    ? machine.getClass().getMethod(name).invoke(machine)
                    : machine.getClass().getMethod(name, int.class).invoke(machine, end.peer()));
  }
}
