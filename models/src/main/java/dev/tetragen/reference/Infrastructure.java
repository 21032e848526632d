package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import java.util.List;
import tetra.dl.behaviour.Bridge;
import tetra.ss.Mni;

/**
 * What lies below a {@link Swmi}. The way to a terminal may lose and repeat PDUs. A way to another
 * SwMI may only lose them.
 */
public interface Infrastructure {
  /** Sends a {@code tetra.cmce.Downlink} to a terminal in this network. */
  void toTerminal(int user, Bits pdu);

  /**
   * Sends a {@code tetra.cmce.Downlink} under a group's address. {@code members} are the terminals
   * that it is for, the caller's among them. By default it is sent to each. So is a PDU that must
   * not reach some member in this network.
   */
  default void toGroup(int group, List<Integer> members, Bits pdu) {
    members.forEach(member -> toTerminal(member, pdu));
  }

  /** Sends a {@code tetra.isi.IsiPdu} to another SwMI. */
  void toSwmi(Mni network, Bits pdu);

  /** Switches a monitoring user into the speech of a call, or out of it. */
  default void bridge(int call, int monitoringUser, Bridge bridge) {}

  /** Returns whether a group call with late entry gets a traffic channel now. */
  default boolean allocateChannel(int call) {
    return true;
  }

  /**
   * Returns whether any member of a group is known to be on this SwMI's site, as a call to it is
   * set up. If not, late entry pages there, or leaves the site out if it is for the original sites
   * only.
   */
  default boolean foundMembers(int group) {
    return true;
  }

  /** Some input was malformed, or not for this SwMI. It has changed nothing. */
  default void dropped(String reason) {}
}
