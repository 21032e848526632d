package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Port;
import java.util.Map;
import java.util.Set;
import tetra.dl.behaviour.Activation;

/**
 * What a {@link Swmi} needs of the block that it runs. The class of {@code tetra.network.Exchange}
 * has all these methods, and so has that of any block which extends it.
 */
public interface SwmiMachine {
  /** Returns the port to the terminals. */
  Port air();

  /** Returns the port to the other SwMIs. */
  Port isi();

  /** Returns the port to whatever switches speech. */
  Port speech();

  /** Returns the port for news of users, rights and faults. */
  Port operator();

  /** Returns the port that tells who listens to whom. */
  Port audit();

  /** Returns the call identifiers that calls and offers hold. */
  Set<Integer> taken();

  /** Returns the group calls of other SwMIs. */
  Map<Integer, ?> participants();

  /** Returns the requests of DL that are under way. */
  Map<Integer, ? extends Map<Integer, ?>> homes();

  /** Starts from the stored values of the durable variables. */
  void restart(
      int leased,
      Map<Integer, Integer> microphones,
      Map<Integer, Map<Integer, Activation>> visitors,
      int lastPoint,
      Map<Integer, Set<Integer>> taps,
      Map<Integer, Set<Integer>> unconfirmed,
      int lastInvokeId);
}
