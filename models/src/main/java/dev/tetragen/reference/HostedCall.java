package dev.tetragen.reference;

import static java.util.Objects.requireNonNull;

import dev.tetragen.runtime.machine.Port;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import tetra.cad.behaviour.Restriction;
import tetra.ss.BasicServiceInformation;

/** What the two machines of a call that this SwMI controls have in common. */
sealed interface HostedCall permits HostedIndividualCall, HostedGroupCall {
  int CALLER = 0;
  int CONSULTED = 63;

  /** Returns its identifier, also once it has ended. */
  int firstIdentifier();

  /** Returns the identifier that its parties know, which is 0 until they have one. */
  int call();

  boolean isStopped();

  Optional<Restriction> restrictionOn(int called, BasicServiceInformation service, int area);

  Map<Integer, Integer> members();

  Map<Integer, Integer> users();

  Map<Integer, Integer> desks();

  OptionalInt desk();

  int called();

  int area();

  BasicServiceInformation service();

  /** Returns whether it has been put through openly. */
  boolean started();

  Port party(int seat);

  Port dispatcher(int desk);

  Port watch();

  Port restrictions();

  Port authority();

  /** Returns every seat that anyone can ever have in it. */
  Set<Integer> seats();

  /** Returns the users and the group for whose sake it may be monitored. */
  Set<Integer> parties();

  /** Returns the user whose microphone AL has opened, or is opening. */
  OptionalInt overheard();

  /** Returns the users who listen to that. */
  List<Integer> listeners();

  default int caller() {
    return requireNonNull(members().get(CALLER));
  }

  default int userAt(int seat) {
    return requireNonNull(users().get(seat));
  }

  /** A member who is being consulted as a dispatcher is in the later seat. */
  static Optional<Integer> seatOf(int user, Map<Integer, Integer> users) {
    return users.entrySet().stream()
        .filter(entry -> entry.getValue() == user)
        .map(Map.Entry::getKey)
        .max(Comparator.naturalOrder());
  }
}
