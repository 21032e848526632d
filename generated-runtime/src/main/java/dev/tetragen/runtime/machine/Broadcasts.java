package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.internal.Internal;
import dev.tetragen.runtime.internal.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Hands the broadcasts of a port to the host, or else to the listeners of each recipient. */
@Internal
public final class Broadcasts {
  private final List<? extends Port> peers;
  private final List<BiConsumer<? super Message, ? super Set<Integer>>> listeners =
      new ArrayList<>();

  /** Serves {@code peers}, which are in the order of their numbers. */
  @Internal
  public Broadcasts(List<? extends Port> peers) {
    this.peers = peers;
  }

  /** Passes each later broadcast to {@code listener}. */
  @Internal
  public void listen(BiConsumer<? super Message, ? super Set<Integer>> listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Sends to every peer. */
  @Internal
  public void send(Message message) {
    send(message, IntStream.range(0, peers.size()).boxed().toList());
  }

  /** Sends to the peers with these numbers. A number that no peer has is passed over. */
  @Internal
  public void send(Message message, Collection<? extends Number> group) {
    List<Integer> known = new ArrayList<>(group.size());
    for (Number number : group) {
      if (number.longValue() >= 0 && number.longValue() < peers.size()) {
        known.add(number.intValue());
      }
    }
    firstPeer().machine().broadcast(this, message, Values.setOf(known));
  }

  Port firstPeer() {
    return peers.get(0);
  }

  void tell(Message message, Set<Integer> recipients) {
    if (listeners.isEmpty()) {
      recipients.forEach(peer -> peers.get(peer).emitToGroup(message));
    }
    for (int index = 0; index < listeners.size(); index++) {
      listeners.get(index).accept(message, recipients);
    }
  }
}
