package dev.tetragen.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.cad.InterceptionType;
import tetra.cmce.CallPriority;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.Mni;

/** What the parts of one SwMI share. */
record SwmiContext(
    Mni network,
    Agenda agenda,
    Directory directory,
    Infrastructure infrastructure,
    Authority authority,
    Store store,
    InterceptionType interception,
    Set<CallPriority> bypassing,
    CallIdentifiers identifiers) {

  /** A call has 64 seats, of which the caller and a dispatcher take two. */
  static final int MOST_MEMBERS = 62;

  /** Returns the user or group of any network that an address names. No short number does. */
  Optional<Integer> resolve(Address address) {
    if (address instanceof Address.Local local) {
      return directory.homeOf(local.ssi()).map(home -> local.ssi());
    } else if (address instanceof Address.Full full) {
      return directory.homeOf(full.ssi()).filter(full.extension()::equals).map(home -> full.ssi());
    }
    return Optional.empty();
  }

  /** The same, for this network's own. */
  Optional<Integer> own(Address address) {
    return resolve(address).filter(this::isOwn);
  }

  boolean isOwn(int identity) {
    return directory.homeOf(identity).filter(network::equals).isPresent();
  }

  boolean isHere(int user) {
    return directory.locationOf(user).filter(network::equals).isPresent();
  }

  boolean isUser(int identity) {
    return directory.locationOf(identity).isPresent();
  }

  boolean isGroup(int identity) {
    return !directory.membersOf(identity).isEmpty();
  }

  /** An authority that throws denies. The exception is thrown again in a task of its own. */
  boolean allows(int user, Right right, int subject) {
    try {
      return authority.allows(user, right, subject);
    } catch (RuntimeException failure) {
      agenda.run(
          () -> {
            throw failure;
          });
      return false;
    }
  }

  /** Returns whether a user has one of some rights over a subject, if there is such a subject. */
  Access access(int user, Optional<Integer> subject, Right... rights) {
    if (subject.isEmpty()) {
      return Access.NO_SUCH_IDENTITY;
    }
    return Arrays.stream(rights).anyMatch(right -> allows(user, right, subject.get()))
        ? Access.GRANTED
        : Access.DENIED;
  }

  /**
   * Gives the seats from 1 on to the members who are here and may be called, but for the caller. A
   * call with a {@code bypass} reaches restricted members too.
   */
  Map<Integer, Integer> seatMembers(
      int group, int caller, BasicServiceInformation service, boolean bypass) {
    Map<Integer, Integer> seats = new HashMap<>();
    directory.membersOf(group).stream()
        .filter(member -> member != caller && isHere(member))
        .filter(member -> bypass || !new Screening(this).bars(caller, member, service))
        .limit(MOST_MEMBERS)
        .forEach(member -> seats.put(seats.size() + 1, member));
    return seats;
  }
}
