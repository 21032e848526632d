package dev.tetragen.reference;

import dev.tetragen.runtime.Bits;
import tetra.ss.Mni;

/**
 * Sees what a {@link Swmi} or a {@link Terminal} does, in order, on its thread. If a method throws,
 * the work goes on, and the exception reaches whoever called in.
 */
public interface NetworkObserver {
  /** A terminal's PDU, as it is sent or arrives. The SSI is 0 if the terminal does not know it. */
  default void uplink(int user, Bits pdu) {}

  /** A PDU to a user or a group, likewise. The SSI is 0 if the terminal is not told it. */
  default void downlink(int address, Bits pdu) {}

  /** A PDU between two SwMIs, as it is sent or arrives. */
  default void betweenSwmis(Mni from, Mni to, Bits pdu) {}

  /** A rule of one of the machines took an input. */
  default void transition(Transition transition) {}

  /** Some input was malformed or misdirected, or its machine had no rule for it. */
  default void dropped(String reason) {}

  /** Somebody starts to listen. Only the SwMI that controls the call knows. */
  default void listeningBegan(Listening listening) {}

  /** That listening is over. */
  default void listeningEnded(Listening listening) {}
}
