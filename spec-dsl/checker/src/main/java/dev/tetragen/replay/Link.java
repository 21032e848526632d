package dev.tetragen.replay;

import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.runtime.Message;
import java.util.ArrayList;
import java.util.List;

/** One direction of a connection between two machines. It holds each message until told. */
final class Link {
  final SystemDef.Channel channel;

  private final Seat receiver;
  private final List<Envelope> queue = new ArrayList<>();

  /** What was delivered only to let a later message through; the trace may yet come to it. */
  private final List<String> early = new ArrayList<>();

  Link(SystemDef.Channel channel, Seat sender, Seat receiver) {
    this.channel = channel;
    this.receiver = receiver;
    sender
        .port(channel.from())
        .onOutput(
            message ->
                channel.from().port().outputs().stream()
                    .filter(type -> sender.java.classOf(type).isInstance(message))
                    .forEach(
                        type ->
                            queue.add(new Envelope(type, sender.java.fromJava(type, message)))));
  }

  List<Envelope> queue() {
    return List.copyOf(queue);
  }

  void lose(int place) {
    queue.remove(place);
  }

  void deliver(int place) {
    Envelope message = queue.remove(place);
    receiver
        .port(channel.to())
        .deliver((Message) receiver.java.toJava(message.type(), message.value()));
  }

  /** Delivers in order up to the first message of that name, and returns whether there is one. */
  boolean deliverThrough(String message) {
    if (early.remove(message)) {
      return true;
    }
    int place = names().indexOf(message);
    for (int ahead = place; ahead >= 0; ahead--) {
      if (ahead > 0) {
        early.add(names().get(0));
      }
      deliver(0);
    }
    return place >= 0;
  }

  /**
   * Loses a message of that name, the one at {@code place} if it can, and returns whether it did.
   */
  boolean loseNamed(String message, int place) {
    List<String> names = names();
    int found =
        place < names.size() && names.get(place).equals(message) ? place : names.indexOf(message);
    if (found >= 0) {
      lose(found);
    }
    return found >= 0;
  }

  private List<String> names() {
    return queue.stream().map(each -> each.type().toString()).toList();
  }
}
