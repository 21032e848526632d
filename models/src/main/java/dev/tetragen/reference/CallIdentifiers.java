package dev.tetragen.reference;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.ss.Mni;

/**
 * Hands out call identifiers. Each network has a range of its own, so an identifier tells which
 * SwMI controls its call. They go round, so that one comes back as late as it can: the repair of
 * the races that need a reused identifier.
 */
final class CallIdentifiers {
  static final int NO_CALL = 0;
  private static final int LARGEST = 16383;

  private final List<Mni> networks;
  private final int share;
  private final int first;
  private final BitSet used = new BitSet();
  private int next;

  CallIdentifiers(List<Mni> networks, Mni own) {
    this.networks = List.copyOf(networks);
    share = LARGEST / networks.size();
    first = 1 + share * networks.indexOf(own);
  }

  OptionalInt take() {
    int free = used.nextClearBit(next);
    if (free >= share) {
      free = used.nextClearBit(0);
    }
    if (free >= share) {
      return OptionalInt.empty();
    }
    used.set(free);
    next = free + 1;
    return OptionalInt.of(first + free);
  }

  void release(int identifier) {
    used.clear(identifier - first);
  }

  Optional<Mni> ownerOf(int identifier) {
    int index = Math.floorDiv(identifier - 1, share);
    return index >= 0 && index < networks.size()
        ? Optional.of(networks.get(index))
        : Optional.empty();
  }
}
