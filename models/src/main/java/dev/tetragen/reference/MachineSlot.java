package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Observer;
import dev.tetragen.runtime.machine.Port;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one machine of its kind in a terminal. One that has failed gives way to a new one. */
final class MachineSlot<S extends Enum<S>, M extends Machine<S>> implements Observer<S> {
  private final Supplier<M> constructor;
  private final Function<M, Port> app;
  private final Function<M, Port> air;
  private final BiConsumer<Port, Port> wiring;
  private @Nullable M machine;
  private @Nullable S idle;
  private long steps;

  MachineSlot(
      Supplier<M> constructor,
      Function<M, Port> app,
      Function<M, Port> air,
      BiConsumer<Port, Port> wiring) {
    this.constructor = constructor;
    this.app = app;
    this.air = air;
    this.wiring = wiring;
  }

  M machine() {
    M present = machine;
    if (present == null || present.isStopped()) {
      present = constructor.get();
      present.observe(this);
      wiring.accept(app.apply(present), air.apply(present));
      machine = present;
      idle = present.state();
    }
    return present;
  }

  Port app() {
    return app.apply(machine());
  }

  Port air() {
    return air.apply(machine());
  }

  boolean isBusy() {
    return machine().state() != idle;
  }

  /** Returns how many inputs it has taken. */
  long steps() {
    return steps;
  }

  @Override
  public void transition(S from, Object input, S to) {
    steps++;
  }
}
