package dev.tetragen.runtime.internal;

import dev.tetragen.runtime.machine.Machine;

/**
 * A clock that also sees the steps of every machine that runs on it, whoever made the machine. It
 * is called during the step.
 */
public interface Witness {
  /** The machine has looked at {@code input} in the state {@code from}. */
  void stepped(Machine<?> machine, Enum<?> from, Object input, Handling handling);

  /** The machine has stopped, because it was told to or because a step threw. */
  void stopped(Machine<?> machine);
}
