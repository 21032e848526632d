package dev.tetragen.reference;

import java.util.List;
import java.util.Set;
import tetra.cad.InterceptionType;
import tetra.cmce.CallPriority;
import tetra.cmce.CallTimeout;
import tetra.network.Constants;
import tetra.ss.Mni;

/**
 * The arguments of a {@code tetra.network.Exchange}.
 *
 * @param network its own network
 * @param networks all networks, whose order shares out the call identifiers
 * @param longestCall how long a call may last
 * @param interception how a restricted call waits
 * @param bypassing the priorities that pass restrictions
 */
public record SwmiSettings(
    Mni network,
    List<Mni> networks,
    CallTimeout longestCall,
    InterceptionType interception,
    Set<CallPriority> bypassing) {
  /** Returns how many call identifiers each network has. */
  public int identifiers() {
    return Constants.MOST_CALLS / networks.size();
  }

  /** Returns the first of this network's. */
  public int firstIdentifier() {
    return 1 + identifiers() * networks.indexOf(network);
  }

  /** Returns the last of them. */
  public int lastIdentifier() {
    return firstIdentifier() + identifiers() - 1;
  }

  /** Returns how many of them one write to the store covers. */
  public int lease() {
    return 1 + identifiers() / 256;
  }

  /** Returns how many of them are kept for pre-emptive calls. */
  public int reserve() {
    return identifiers() / 128;
  }
}
