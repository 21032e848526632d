package dev.tetragen.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import tetra.cad.InterceptionType;
import tetra.requests.Access;
import tetra.ss.Address;
import tetra.ss.Mni;

/** What the parts of one SwMI share. */
record Context(
    Mni network,
    Agenda agenda,
    Directory directory,
    Infrastructure infrastructure,
    Authority authority,
    Store store,
    InterceptionType interception,
    Identifiers identifiers) {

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

  boolean allows(int user, Right right, int subject) {
    return authority.allows(user, right, subject);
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

  /** Gives the members of a group who are here, but for the caller, the seats from 1 on. */
  Map<Integer, Integer> seatMembers(int group, int caller) {
    Map<Integer, Integer> seats = new HashMap<>();
    directory.membersOf(group).stream()
        .filter(member -> member != caller && isHere(member))
        .limit(Directory.MOST_MEMBERS)
        .forEach(member -> seats.put(seats.size() + 1, member));
    return seats;
  }
}
