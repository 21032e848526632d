package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A message on its way through a queue. Steps count from 0.
 *
 * @param effect the index of its sending among the effects of step {@code sent}
 * @param ended the step that lost it, or took it for the last time; the number of steps if it is
 *     still on its way
 * @param touched every step that took it, lost it or reported its failure
 */
record QueuedMessage(
    SystemDef.Channel channel,
    Envelope message,
    int sent,
    int effect,
    int ended,
    List<Integer> touched) {
  /** Returns the flights of a trace, in the order in which they were sent. */
  static List<QueuedMessage> of(SystemDef system, List<Step> steps) {
    List<QueuedMessage> flights = new ArrayList<>();
    List<List<Integer>> queues =
        Stream.<List<Integer>>generate(ArrayList::new).limit(system.channels().size()).toList();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.cause() instanceof Cause.Queued taken) {
        int flight = queues.get(taken.channel()).get(taken.place());
        Optional<Envelope> rest = taken.event().remainsOf(taken.message());
        if (rest.isEmpty()) {
          queues.get(taken.channel()).remove(taken.place());
        }
        QueuedMessage open = flights.get(flight);
        boolean ends = !taken.event().isReport() && taken.event() != QueueEvent.DUPLICATION;
        flights.set(
            flight,
            new QueuedMessage(
                open.channel,
                open.message,
                open.sent,
                open.effect,
                ends ? index : open.ended,
                Stream.concat(open.touched.stream(), Stream.of(index)).toList()));
      }
      for (int effect = 0; effect < step.effects().size(); effect++) {
        if (step.effects().get(effect) instanceof Effect.Sent sent
            && system.channelFrom(sent.from(), sent.message().type()).isPresent()) {
          int channel = system.channelFrom(sent.from(), sent.message().type()).getAsInt();
          queues.get(channel).add(flights.size());
          flights.add(
              new QueuedMessage(
                  system.channels().get(channel),
                  sent.message(),
                  index,
                  effect,
                  steps.size(),
                  List.of()));
        }
      }
    }
    return flights;
  }

  /** Returns the message that the step with that index takes, loses or reports. */
  static QueuedMessage touchedBy(int step, List<QueuedMessage> flights) {
    return flights.stream().filter(each -> each.touched.contains(step)).findFirst().orElseThrow();
  }

  SystemDef.Instance from() {
    return channel.from().instance();
  }

  SystemDef.Instance to() {
    return channel.to().instance();
  }

  /** Two messages cross if they go opposite ways, and each is sent before the other arrives. */
  boolean crosses(QueuedMessage other) {
    return from().equals(other.to())
        && to().equals(other.from())
        && !from().equals(to())
        && sent < other.ended
        && other.sent < ended;
  }
}
