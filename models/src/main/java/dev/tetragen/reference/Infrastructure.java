package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import tetra.dl.behaviour.Bridge;
import tetra.ss.Mni;

/** What lies below a {@link Swmi}. A way may lose PDUs, but must not reorder or repeat them. */
public interface Infrastructure {
  /** Sends a {@code tetra.cmce.Downlink} to a terminal in this network. */
  void toTerminal(int user, Bits pdu);

  /** Sends a {@code tetra.isi.IsiPdu} to another SwMI. */
  void toSwmi(Mni network, Bits pdu);

  /** Switches a monitoring user into the speech of a call, or out of it. */
  default void bridge(int call, int monitoringUser, Bridge bridge) {}

  /** Returns whether a group call with late entry gets a traffic channel now. */
  default boolean allocateChannel(int call) {
    return true;
  }

  /** Some input was malformed, or not for this SwMI. It has changed nothing. */
  default void dropped(String reason) {}
}
