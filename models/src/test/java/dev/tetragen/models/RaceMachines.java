package dev.tetragen.models;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.VirtualClock;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.matcher.ElementMatchers;

/** The generated machines of a system, with its arguments and hooks that answer as in a trace. */
final class RaceMachines {
  private static final int FAIR_ROUNDS = 100;
  private static final ClassLoader LOADER = RaceMachines.class.getClassLoader();
  private static final JavaValues JAVA = new JavaValues(Library.MODEL, LOADER);

  final TraceReplay replay;

  /** Runs the timers that never run in the trace, which only a guarded machine starts. */
  final VirtualClock supervision = new VirtualClock();

  private final List<Runnable> tracedTimers = new ArrayList<>();
  private final SystemDef system;
  private final Map<String, Machine<?>> machines = new HashMap<>();
  private final RaceMonitors monitors;

  /** {@code system} is that of the race, or one with the same instances. */
  RaceMachines(Race race, SystemDef system) throws IOException {
    this.replay = TraceReplay.of(race.trace());
    this.system = system;
    List<Step> steps = race.replay().trace().steps();
    monitors = new RaceMonitors(system, JAVA);
    for (SystemDef.Instance instance : system.machines()) {
      int index = race.system().indexOf(instance.name());
      Set<String> traced = new HashSet<>();
      steps.forEach(step -> traced.addAll(step.after().instances().get(index).timers()));
      Machine<?> machine =
          replay.add(instance.name(), clock -> create(instance, split(traced, clock)));
      machines.put(instance.name(), machine);
      monitors.watch(instance, machine);
    }
  }

  private Clock split(Set<String> traced, Clock ofTrace) {
    return (delay, timer) -> {
      if (!traced.contains(timer.toString())) {
        return supervision.schedule(delay, timer);
      }
      Runnable expiry =
          new Runnable() {
            @Override
            public void run() {
              tracedTimers.remove(this);
              timer.run();
            }

            @Override
            public String toString() {
              return timer.toString();
            }
          };
      Clock.Alarm alarm = ofTrace.schedule(delay, expiry);
      tracedTimers.add(expiry);
      return () -> {
        tracedTimers.remove(expiry);
        alarm.cancel();
      };
    };
  }

  /** Goes on fairly after the trace, for a while or until a progress claim has its goal. */
  void awaitGoal(FindingId finding) {
    for (int round = 0; round < FAIR_ROUNDS && breaks(finding); round++) {
      tracedTimers.stream().findFirst().ifPresent(Runnable::run);
      replay.drain();
    }
  }

  private Machine<?> create(SystemDef.Instance instance, Clock clock) {
    List<Object> arguments = new ArrayList<>(List.of(clock));
    for (Field parameter : instance.process().parameters()) {
      arguments.add(JAVA.toJava(parameter.type(), instance.arguments().get(parameter.name())));
    }
    MachineNames names = new MachineNames(JAVA.names(), instance.process());
    String[] answered =
        instance.answers().keySet().stream().map(names::hook).toArray(String[]::new);
    Class<?> subclass =
        new ByteBuddy()
            .subclass(JAVA.load(JAVA.names().binaryName(instance.process())))
            .method(ElementMatchers.isAbstract().or(ElementMatchers.namedOneOf(answered)))
            .intercept(InvocationHandlerAdapter.of(hooks(instance)))
            .make()
            .load(LOADER)
            .getLoaded();
    Constructor<?> withEveryParameter =
        Arrays.stream(subclass.getConstructors())
            .filter(each -> each.getParameterCount() == arguments.size())
            .findFirst()
            .orElseThrow();
    return (Machine<?>)
        JavaValues.reflect(() -> withEveryParameter.newInstance(arguments.toArray()));
  }

  /** An {@code ask} that the system fixes needs no answer in the trace. A task does nothing. */
  private InvocationHandler hooks(SystemDef.Instance instance) {
    MachineNames names = new MachineNames(JAVA.names(), instance.process());
    return (machine, method, arguments) -> {
      for (ProcessDef.Hook hook : instance.process().hooks()) {
        if (hook.result().isPresent() && names.hook(hook.name()).equals(method.getName())) {
          List<Value> allowed = instance.answers().getOrDefault(hook.name(), List.of());
          return allowed.size() == 1
              ? JAVA.toJava(hook.result().get(), allowed.get(0))
              : replay.<Object>answer(hook.name());
        }
      }
      return null;
    };
  }

  /** Returns whether a claim is false of the machines now, or still waits for its goal. */
  boolean breaks(FindingId finding) {
    SystemDef.Claim claim =
        system.claims().stream()
            .filter(each -> each.id().equals(finding))
            .findFirst()
            .orElseThrow(() -> new AssertionError(system.name() + " does not claim " + finding));
    SystemState now =
        new SystemState(
            system.instances().stream().map(this::stateOf).toList(),
            List.of(),
            List.of(),
            List.of());
    Simulator simulator = new Simulator(system);
    boolean condition = simulator.holds(claim.condition(), now);
    return claim.goal().map(goal -> condition && !simulator.holds(goal, now)).orElse(!condition);
  }

  private SystemState.InstanceState stateOf(SystemDef.Instance instance) {
    if (system.isMonitor(instance)) {
      return monitors.stateOf(instance);
    }
    Machine<?> machine = machines.get(instance.name());
    ProcessDef process = instance.process();
    MachineNames names = new MachineNames(JAVA.names(), process);
    Map<String, Value> variables = new HashMap<>();
    for (ProcessDef.Variable variable : process.variables()) {
      Field field = variable.field();
      Object value =
          JavaValues.reflect(
              () -> machine.getClass().getMethod(names.value(field.name())).invoke(machine));
      variables.put(field.name(), JAVA.fromJava(field.type(), value));
    }
    String state =
        process.states().stream()
            .map(ProcessDef.State::name)
            .filter(name -> names.state(name).equals(machine.state().name()))
            .findFirst()
            .orElseThrow();
    return new SystemState.InstanceState(state, variables, Set.of());
  }
}
