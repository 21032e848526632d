package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Machine;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tetra.al.behaviour.AlMonitoredCall;
import tetra.combined.IndividualCall;
import tetra.dl.behaviour.Presence;
import tetra.network.OpenGroupCall;

/** Reads from a machine's variables who is listening through it now. */
final class Listenings {
  private static final int CALLER = 0;
  private static final int CALLED = 1;

  private Listenings() {}

  static List<Listening> in(Machine<?> machine) {
    if (machine.isStopped()) {
      return List.of();
    } else if (machine instanceof AlMonitoredCall offer) {
      return discreet(offer);
    } else if (machine instanceof IndividualCall call) {
      return ambienceCall(call);
    }
    return machine instanceof OpenGroupCall call ? speechItem(call) : List.of();
  }

  private static List<Listening> discreet(AlMonitoredCall offer) {
    if (offer.presence() == Presence.OUT) {
      return List.of();
    }
    int call = offer.offer().orElseThrow().callReference();
    boolean intrudes = offer.presence() != Presence.HEARING;
    return offer.covered().stream()
        .sorted()
        .map(
            subject -> {
              Right right =
                  intrudes && offer.intrudable().contains(subject) ? Right.INTRUDE : Right.MONITOR;
              return new Listening(offer.servedUser(), subject, right, call);
            })
        .toList();
  }

  /** A second party hears nothing while it is being called. */
  private static List<Listening> ambienceCall(IndividualCall call) {
    if (!call.ambience() || call.talker().isEmpty()) {
      return List.of();
    }
    Stream<Integer> others =
        call.users().entrySet().stream()
            .filter(seat -> call.included() && seat.getKey() > CALLED)
            .map(Map.Entry::getValue)
            .sorted();
    return Stream.concat(Stream.ofNullable(call.users().get(CALLER)), others)
        .distinct()
        .map(listener -> new Listening(listener, call.called(), Right.LISTEN, call.call()))
        .toList();
  }

  private static List<Listening> speechItem(OpenGroupCall call) {
    if (call.servedUser().isEmpty() || call.talker().isEmpty()) {
      return List.of();
    }
    int listener = call.servedUser().getAsInt();
    return Stream.ofNullable(call.users().get(call.talker().getAsInt()))
        .map(subject -> new Listening(listener, subject, Right.LISTEN, call.call()))
        .toList();
  }
}
