package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.internal.Internal;

/**
 * A clock that also sees the steps of every machine that runs on it, whoever made the machine. It
 * is called during the step.
 */
@Internal
public interface Witness {
  /** The machine has looked at {@code input} in the state {@code from}. */
  void stepped(Machine<?> machine, Enum<?> from, Object input, Handling handling);
}
