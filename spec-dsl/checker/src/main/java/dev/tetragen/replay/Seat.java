package dev.tetragen.replay;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.replay.BadTrace;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.language.flatten.Flattening;
import dev.tetragen.internal.language.flatten.MemberState;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.BlockDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.MemberDef;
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
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** For a block, the instance has its flat form instead. */
  private final ProcessDef process;

  Seat(Model model, SystemDef.Instance instance, Machine<?> machine, Timers timers) {
    this.instance = instance;
    this.machine = machine;
    this.timers = timers;
    java = new JavaValues(model, machine.getClass().getClassLoader());
    process =
        model.specs().stream()
            .flatMap(spec -> spec.processes().stream())
            .filter(instance.process()::equals)
            .findFirst()
            .orElseThrow();
    names = new MachineNames(java.names(), process);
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

  /** Takes a restart, with the durable variables as they are now. */
  void upset(String what) {
    if (!what.equals(Flattening.RESTART)) {
      throw new BadTrace("a replay cannot make a member throw, as '" + what + "' needs");
    }
    Object[] stored =
        process.block().orElseThrow().durable().stream()
            .map(each -> call(names.value(each.name())))
            .toArray();
    Method restart =
        Stream.of(generated.getMethods())
            .filter(each -> each.getName().equals(what))
            .findFirst()
            .orElseThrow();
    JavaValues.reflect(() -> Optional.ofNullable(restart.invoke(machine, stored)));
  }

  /**
   * Returns whether the timer ran. The model knows a member by its slot, which {@code before}
   * explains; without that, the members whose timer runs count in the order of their names.
   */
  boolean expire(String timer, Optional<SystemState.InstanceState> before) {
    String own = before.map(state -> timersOf(state).get(timer)).orElseGet(() -> likeliest(timer));
    Runnable expiry = timers.running.remove(own);
    if (expiry != null) {
      expiry.run();
    }
    return expiry != null;
  }

  private String likeliest(String timer) {
    String[] parts = timer.substring(0, Math.max(0, timer.lastIndexOf('['))).split("\\.", 2);
    if (parts.length == 1 || timers.running.containsKey(timer)) {
      return timer;
    }
    List<String> running =
        timers.running.keySet().stream()
            .filter(each -> each.startsWith(parts[0] + "[") && each.endsWith("]." + parts[1]))
            .sorted()
            .toList();
    int slot = Integer.parseInt(timer.substring(timer.lastIndexOf('[') + 1, timer.length() - 1));
    return running.isEmpty() ? timer : running.get(Math.min(slot, running.size() - 1));
  }

  private List<MemberDef> members() {
    return process.block().map(BlockDef::members).orElse(List.of());
  }

  /** Returns the name that the clock has for each timer that runs in the model. */
  private Map<String, String> timersOf(SystemState.InstanceState state) {
    Map<String, String> onTheClock = new HashMap<>();
    state.timers().forEach(name -> onTheClock.put(name, name));
    for (MemberDef member : members()) {
      for (MemberState each : MemberState.of(member, state.variables(), state.timers())) {
        each.timers()
            .forEach((flat, own) -> onTheClock.put(flat, nameOf(member, each) + "." + own));
      }
    }
    return onTheClock;
  }

  private String nameOf(MemberDef member, MemberState state) {
    return IntStream.range(0, state.keys().size())
        .mapToObj(
            place ->
                "[" + java.toJava(member.keys().get(place).type(), state.keys().get(place)) + "]")
        .collect(joining("", member.name(), ""));
  }

  /** Returns whether the machine took the spontaneous step. */
  boolean trigger(String name) {
    return process.triggers().contains(name) && call(names.trigger(name)).equals(true);
  }

  /** Says where the machine is not as the model has it. */
  Optional<String> departureFrom(SystemState.InstanceState expected) {
    Set<String> running = new TreeSet<>(timersOf(expected).values());
    return departure(instance.name(), machine, process, expected.state(), expected.variables())
        .or(
            () ->
                members().stream().flatMap(each -> departure(each, expected).stream()).findFirst())
        .or(
            () ->
                Optional.of(
                        "%s runs the timers %s, not %s"
                            .formatted(instance, new TreeSet<>(timers.running.keySet()), running))
                    .filter(any -> !timers.running.keySet().equals(running)));
  }

  private Optional<String> departure(MemberDef member, SystemState.InstanceState block) {
    Map<String, Machine<?>> machines = new TreeMap<>();
    collect(member.name(), call(names.value(member.name())), machines);
    Map<String, MemberState> expected = new TreeMap<>();
    MemberState.of(member, block.variables(), block.timers())
        .forEach(each -> expected.put(nameOf(member, each), each));
    if (!machines.keySet().equals(expected.keySet())) {
      return Optional.of(
          "%s has the members %s, not %s"
              .formatted(instance, machines.keySet(), expected.keySet()));
    }
    return expected.entrySet().stream()
        .flatMap(
            each ->
                departure(
                    instance + "." + each.getKey(),
                    requireNonNull(machines.get(each.getKey())),
                    member.process(),
                    each.getValue().state(),
                    each.getValue().variables())
                    .stream())
        .findFirst();
  }

  private static void collect(String name, Object view, Map<String, Machine<?>> machines) {
    if (view instanceof Map<?, ?> pool) {
      pool.forEach((key, inner) -> collect(name + "[" + key + "]", inner, machines));
    } else {
      machines.put(name, (Machine<?>) view);
    }
  }

  private Optional<String> departure(
      String subject,
      Machine<?> actual,
      ProcessDef of,
      String expected,
      Map<String, Value> values) {
    MachineNames its = java.names().of(of.name());
    if (!actual.state().name().equals(its.state(expected))) {
      return Optional.of(subject + " is in " + actual.state() + ", not " + its.state(expected));
    }
    Class<?> type = java.load(java.names().binaryName(of));
    for (ProcessDef.Variable variable : of.variables()) {
      Field field = variable.field();
      Value own =
          java.fromJava(
              field.type(),
              JavaValues.reflect(() -> type.getMethod(its.value(field.name())).invoke(actual)));
      Value wanted = requireNonNull(values.get(field.name()));
      if (!own.equals(wanted)) {
        return Optional.of(
            "%s.%s is %s, not %s"
                .formatted(
                    subject,
                    field.name(),
                    ValueText.of(field.type(), own),
                    ValueText.of(field.type(), wanted)));
      }
    }
    return Optional.empty();
  }

  private Object call(String method) {
    return JavaValues.reflect(() -> generated.getMethod(method).invoke(machine));
  }
}
