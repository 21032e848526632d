package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;

/** What makes a step happen. */
public sealed interface Cause {
  /** Returns the instance that takes the step, or that a lost message was meant for. */
  SystemDef.Instance instance();

  Input input();

  /** A message that comes to a port. */
  sealed interface Arrival extends Cause {
    SystemDef.Endpoint to();

    Envelope message();

    @Override
    default SystemDef.Instance instance() {
      return to().instance();
    }

    @Override
    default Input input() {
      return new Input.Received(message().type());
    }
  }

  /** The message at a place in the queue of the channel with that index. */
  sealed interface Queued extends Arrival {
    int channel();

    int place();
  }

  record Delivery(int channel, int place, SystemDef.Endpoint to, Envelope message)
      implements Queued {}

  /** A message that vanishes instead. */
  record Loss(int channel, int place, SystemDef.Endpoint to, Envelope message) implements Queued {}

  /** A message from the line of the environment with that index. */
  record Offered(int offer, SystemDef.Endpoint to, Envelope message) implements Arrival {}

  /** An expiry or a spontaneous step. */
  record Internal(SystemDef.Instance instance, Input input) implements Cause {}
}
