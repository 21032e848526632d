package dev.tetragen.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes random steps of a system's model, and the same on its Java, which must keep up. */
public final class Walk {
  private static final int LONGEST_RUN = 200;

  private final Simulator simulator;
  private final Stage stage;
  private final Deque<Effect.Called> asked = new ArrayDeque<>();
  private final List<String> sent = new ArrayList<>();
  private final List<Step> taken = new ArrayList<>();

  /** {@code probes} gives a subclass whose constructor takes a function for its hooks first. */
  public Walk(Model model, SystemDef system, Function<ProcessDef, Class<?>> probes) {
    this.simulator = new Simulator(system);
    List<Seat> seats = new ArrayList<>();
    for (SystemDef.Instance instance : system.machines()) {
      Class<?> probe = probes.apply(instance.process());
      JavaValues java = new JavaValues(model, probe.getClassLoader());
      Seat.Timers clock = new Seat.Timers();
      BiFunction<String, List<?>, Object> hooks =
          (hook, arguments) -> answer(instance, java, hook, arguments);
      List<Object> arguments = new ArrayList<>(List.of(hooks, clock));
      for (Field parameter : instance.process().parameters()) {
        arguments.add(java.toJava(parameter.type(), instance.arguments().get(parameter.name())));
      }
      Object machine =
          JavaValues.reflect(() -> probe.getConstructors()[0].newInstance(arguments.toArray()));
      Seat seat = new Seat(model, instance, (Machine<?>) machine, clock);
      instance.process().ports().stream()
          .filter(Walk::isWritten)
          .forEach(port -> listen(seat, port));
      seats.add(seat);
    }
    this.stage = new Stage(system, seats);
  }

  private static boolean isWritten(ProcessDef.PortDef port) {
    return !port.name().startsWith("(");
  }

  private void listen(Seat seat, ProcessDef.PortDef port) {
    for (int peer = 0; peer < port.peers().orElse(1); peer++) {
      SystemDef.Endpoint end = new SystemDef.Endpoint(seat.instance, port, peer);
      seat.port(end)
          .onOutput(
              message ->
                  port.outputs().stream()
                      .filter(type -> seat.java.classOf(type).isInstance(message))
                      .forEach(
                          type ->
                              sent.add(
                                  end
                                      + " "
                                      + ValueText.of(type, seat.java.fromJava(type, message)))));
    }
  }

  /** Without arguments, a hook with a default asks whether it is open. */
  private Object answer(
      SystemDef.Instance instance, JavaValues java, String hook, List<?> arguments) {
    if (arguments == null) {
      return instance.answers().get(hook);
    }
    Effect.Called call = asked.poll();
    assertThat(call).as(this::story).isNotNull();
    List<Object> expected = new ArrayList<>();
    for (Field parameter : call.hook().parameters()) {
      expected.add(java.toJava(parameter.type(), call.arguments().get(expected.size())));
    }
    assertThat(List.of(hook, arguments))
        .as(this::story)
        .isEqualTo(List.of(call.hook().name(), expected));
    return call.answer()
        .map(value -> java.toJava(call.hook().result().orElseThrow(), value))
        .orElse(null);
  }

  private String story() {
    return "after " + taken.stream().map(StepChoice::of).toList();
  }

  /**
   * Returns the steps of the model. It ends early at a fault, at a bound, or if nothing can happen.
   */
  public List<Step> take(int runs, Random random) {
    SystemState state = simulator.initial();
    for (int count = 0; count < runs; count++) {
      List<Step> run = run(state, random);
      if (run.isEmpty()) {
        break;
      }
      taken.addAll(run);
      List<Effect> effects = run.stream().flatMap(step -> step.effects().stream()).toList();
      effects.stream()
          .flatMap(
              effect -> effect instanceof Effect.Called call ? Stream.of(call) : Stream.empty())
          .filter(call -> run.get(0).cause().instance().process().hooks().contains(call.hook()))
          .forEach(asked::add);
      Step last = run.get(run.size() - 1);
      if (!last.continues()) {
        // The Java goes on after a fault, and may ask what the model did not.
        assertThatThrownBy(() -> stage.take(run.get(0)))
            .as(this::story)
            .isInstanceOfAny(IllegalArgumentException.class, AssertionError.class);
        break;
      }
      sent.clear();
      assertThat(stage.take(run.get(0))).as(this::story).isTrue();
      state = last.after();
      assertThat(stage.departureFrom(state)).as(this::story).isEmpty();
      assertThat(asked).as(this::story).isEmpty();
      assertThat(sent).as(this::story).isEqualTo(outputs(effects));
    }
    return taken;
  }

  private static List<String> outputs(List<Effect> effects) {
    return effects.stream()
        .flatMap(
            effect ->
                effect instanceof Effect.Sent sent && isWritten(sent.from().port())
                    ? Stream.of(sent.from() + " " + sent.message())
                    : Stream.empty())
        .toList();
  }

  private List<Step> run(SystemState start, Random random) {
    List<Step> run = new ArrayList<>();
    SystemState state = start;
    do {
      List<Step> steps =
          simulator.steps(state).stream()
              .filter(step -> step.happens() && !step.cause().input().name().endsWith(".fault"))
              .toList();
      if (steps.isEmpty() || run.size() == LONGEST_RUN) {
        return List.of();
      }
      // Half of the time by input first, since some inputs have far more values than others.
      List<Input> inputs = steps.stream().map(step -> step.cause().input()).distinct().toList();
      Input input = inputs.get(random.nextInt(inputs.size()));
      List<Step> chosen =
          random.nextBoolean()
              ? steps
              : steps.stream().filter(step -> step.cause().input().equals(input)).toList();
      run.add(chosen.get(random.nextInt(chosen.size())));
      state = run.get(run.size() - 1).after();
    } while (run.get(run.size() - 1).continues() && simulator.isBusy(state));
    return run;
  }
}
