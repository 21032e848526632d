package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A message on its way through a queue. Steps count from 0.
 *
 * @param effect the index of its sending among the effects of step {@code sent}
 * @param ended the step that took or lost it; the number of steps if it is still queued
 */
record Flight(SystemDef.Channel channel, Envelope message, int sent, int effect, int ended) {
  /** Returns the flights of a trace, in the order in which they were sent. */
  static List<Flight> of(SystemDef system, List<Step> steps) {
    List<Flight> flights = new ArrayList<>();
    List<List<Integer>> queues =
        Stream.<List<Integer>>generate(ArrayList::new).limit(system.channels().size()).toList();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (step.cause() instanceof Cause.Queued taken) {
        int flight = queues.get(taken.channel()).remove(taken.place());
        Flight open = flights.get(flight);
        flights.set(flight, new Flight(open.channel, open.message, open.sent, open.effect, index));
      }
      for (int effect = 0; effect < step.effects().size(); effect++) {
        if (step.effects().get(effect) instanceof Effect.Sent sent
            && system.channelFrom(sent.from()).isPresent()) {
          int channel = system.channelFrom(sent.from()).getAsInt();
          queues.get(channel).add(flights.size());
          flights.add(
              new Flight(
                  system.channels().get(channel), sent.message(), index, effect, steps.size()));
        }
      }
    }
    return flights;
  }

  SystemDef.Instance from() {
    return channel.from().instance();
  }

  SystemDef.Instance to() {
    return channel.to().instance();
  }

  /** Two messages cross if they go opposite ways, and each is sent before the other arrives. */
  boolean crosses(Flight other) {
    return from().equals(other.to())
        && to().equals(other.from())
        && !from().equals(to())
        && sent < other.ended
        && other.sent < ended;
  }
}
