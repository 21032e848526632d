package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.SystemDef;

/** What makes a step happen. */
public sealed interface Cause {
  /** Returns the instance that takes the step, or that a lost message was meant for. */
  SystemDef.Instance instance();

  Input input();

  /** A message, or a report about one, that comes to a port. */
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

    QueueEvent event();

    /**
     * Returns the cause for an event that {@link QueueRules} allows in the channel with that index.
     */
    static Queued of(
        SystemDef system,
        int channel,
        int place,
        Envelope message,
        QueueEvent event,
        boolean overtakes) {
      SystemDef.Channel link = system.channels().get(channel);
      if (event.isReport()) {
        return new Report(channel, place, link.from(), message, event);
      }
      return event.isLoss()
          ? new Loss(channel, place, link.to(), message, event)
          : new Delivery(channel, place, link.to(), message, event, overtakes);
    }
  }

  /** A message that is delivered; it {@code overtakes} if it passes one that is not saved. */
  record Delivery(
      int channel,
      int place,
      SystemDef.Endpoint to,
      Envelope message,
      QueueEvent event,
      boolean overtakes)
      implements Queued {}

  /** A message that vanishes instead. */
  record Loss(int channel, int place, SystemDef.Endpoint to, Envelope message, QueueEvent event)
      implements Queued {}

  /** A report to the port that sent the message, that its transfer has failed. */
  record Report(int channel, int place, SystemDef.Endpoint to, Envelope message, QueueEvent event)
      implements Queued {
    @Override
    public Input input() {
      return new Input.Failure(message.type());
    }
  }

  /** A message from the line of the environment with that index. */
  record Offered(int offer, SystemDef.Endpoint to, Envelope message) implements Arrival {}

  /** A message that a monitor sees at its port, within the step of another instance. */
  record Seen(SystemDef.Endpoint to, Envelope message) implements Arrival {}

  /** An expiry or a spontaneous step. */
  record Internal(SystemDef.Instance instance, Input input) implements Cause {}
}
