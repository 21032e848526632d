package dev.tetragen.reference;

import java.util.List;
import java.util.Optional;
import tetra.ss.Mni;

/**
 * The networks, their users and their groups. All connected SwMIs must get the same answers. An SSI
 * names one user or group across all of them, and is never 0.
 */
public interface Directory {
  /** Returns the networks, always the same: their order shares out the call identifiers. */
  List<Mni> networks();

  /** Returns the home network of a user or a group, if there is one with that SSI. */
  Optional<Mni> homeOf(int identity);

  /** Returns the network that a user is in now. It is empty for anything but a user. */
  Optional<Mni> locationOf(int user);

  /**
   * Returns the members of a group, which can be called only if they are at most 5,000. It is empty
   * for anything but a group.
   */
  List<Integer> membersOf(int group);

  /** Returns the user or group that a user means by a short number. By default that is nobody. */
  default Optional<Integer> shortNumberOf(int user, int number) {
    return Optional.empty();
  }
}
