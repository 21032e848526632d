package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.SystemDef;
import java.math.BigInteger;
import java.util.Optional;

/** Says what can happen next in a queue, for the interpreter and for every search that runs it. */
public final class QueueRules {
  /** A queue in one state of its system. Places count from 0. */
  public interface Contents {
    int size();

    Envelope at(int place);

    /** Returns whether the receiver would save that message now. */
    boolean isSaved(int place);

    /** Returns {@link QueueRules#priority} of that message. */
    Optional<BigInteger> priorityAt(int place);
  }

  /** Hears of each event. */
  @FunctionalInterface
  public interface Listener {
    /** {@code overtakes} if a delivery passes a message that is not saved. */
    void possible(QueueEvent event, int place, boolean overtakes);
  }

  private QueueRules() {}

  /** {@code duplicated} is the number of copies that the channel has made so far. */
  public static void forEach(
      SystemDef.Channel channel, Contents queue, int duplicated, Listener listener) {
    deliveries(channel, queue, duplicated < channel.duplicates(), listener);
    if (!channel.lossy() && channel.reported().isEmpty()) {
      return;
    }
    for (int place = 0; place < queue.size(); place++) {
      Envelope message = queue.at(place);
      if (message.standing() == Envelope.Standing.FAILED) {
        listener.possible(QueueEvent.REPORT, place, false);
      } else if (channel.lossy()) {
        listener.possible(QueueEvent.LOSS, place, false);
      }
      if (canFail(channel, message)) {
        listener.possible(QueueEvent.REPORTED_LOSS, place, false);
        listener.possible(QueueEvent.EARLY_REPORT, place, false);
      }
    }
  }

  private static void deliveries(
      SystemDef.Channel channel, Contents queue, boolean mayDuplicate, Listener listener) {
    boolean overtakes = false;
    BigInteger highest = BigInteger.ZERO;
    for (int place = 0; place < queue.size(); place++) {
      if (queue.at(place).standing() == Envelope.Standing.FAILED || queue.isSaved(place)) {
        continue;
      }
      Optional<BigInteger> priority = queue.priorityAt(place);
      if (!overtakes
          || channel.overtaking().any()
          || (priority.isPresent() && priority.get().compareTo(highest) > 0)) {
        listener.possible(QueueEvent.DELIVERY, place, overtakes);
        if (mayDuplicate) {
          listener.possible(QueueEvent.DUPLICATION, place, overtakes);
        }
        if (canFail(channel, queue.at(place))) {
          listener.possible(QueueEvent.UNACKNOWLEDGED_DELIVERY, place, overtakes);
        }
      }
      if (priority.isEmpty() && !channel.overtaking().any()) {
        return;
      }
      overtakes = true;
      highest = highest.max(priority.orElse(highest));
    }
  }

  private static boolean canFail(SystemDef.Channel channel, Envelope message) {
    return message.standing() == Envelope.Standing.SENT
        && channel.reported().contains(message.type());
  }

  /**
   * Returns the number that the function after {@code overtaking by} gives, if it takes the
   * message.
   */
  public static Optional<BigInteger> priority(SystemDef.Channel channel, Envelope message) {
    return Optional.ofNullable(channel.overtaking().priorities().get(message.type()))
        .map(priority -> new Evaluator(name -> message.value()).evaluate(priority).number());
  }
}
