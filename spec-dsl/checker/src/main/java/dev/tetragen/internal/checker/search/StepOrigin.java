package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.List;

/**
 * Where the inputs of an instance come from: a queue, a line of the environment, a timer or a
 * spontaneous step.
 *
 * @param slot its number among those of the instance
 * @param duty its number among the system's queues and timers, to which fairness applies
 */
record StepOrigin(int instance, int slot, int duty, Causes causes) {
  static final int NO_DUTY = -1;

  /** Only a queue tells messages apart: any other source has just message 0. */
  @FunctionalInterface
  interface Causes {
    List<Cause> of(SystemState.InstanceState state, int message);
  }
}
