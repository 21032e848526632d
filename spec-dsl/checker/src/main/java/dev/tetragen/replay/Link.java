package dev.tetragen.replay;

import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One direction of a connection between two machines. It holds each message until told. */
final class Link {
  final SystemDef.Channel channel;

  private final Seat sender;
  private final Seat receiver;
  private final List<Envelope> queue = new ArrayList<>();

  /** What was delivered only to let a later message through; the trace may yet come to it. */
  private final List<String> early = new ArrayList<>();

  Link(SystemDef.Channel channel, Seat sender, Seat receiver) {
    this.channel = channel;
    this.sender = sender;
    this.receiver = receiver;
    Port port = sender.port(channel.from());
    port.onOutput(
        message ->
            channel.messages().stream()
                .filter(type -> sender.java.classOf(type).isInstance(message))
                .forEach(
                    type ->
                        queue.add(
                            new Envelope(
                                type,
                                sender.java.fromJava(type, message),
                                Address.of(port.isSendingToGroup())))));
  }

  List<Envelope> queue() {
    return List.copyOf(queue);
  }

  /** Returns the machine that an event gives an input, or whose input it loses. */
  Seat seatOf(QueueEvent event) {
    return event.isReport() ? sender : receiver;
  }

  void apply(QueueEvent event, int place) {
    Envelope message = queue.remove(place);
    event.remainsOf(message).ifPresent(rest -> queue.add(place, rest));
    if (event.isReport()) {
      sender
          .port(channel.from())
          .transferFailed((Message) sender.java.toJava(message.type(), message.value()));
    } else if (!event.isLoss()) {
      receiver.deliver(channel.to(), message);
    }
  }

  /** Returns what ends the transfer of the first message. */
  QueueEvent nextEvent() {
    return hasFailed(queue.get(0)) ? QueueEvent.REPORT : QueueEvent.DELIVERY;
  }

  /**
   * Takes a saved step with a message of its name, whatever the fields, and returns whether there
   * is one. A delivery that does not overtake comes after those of the messages ahead.
   */
  boolean feed(StepChoice step) {
    QueueEvent event = step.event();
    boolean delivers = !event.isLoss() && !event.isReport();
    if (event == QueueEvent.DELIVERY && early.remove(step.input())) {
      return true;
    }
    boolean overtakes = step.marks().contains(StepChoice.Mark.OVERTAKES);
    List<Integer> places =
        IntStream.range(0, queue.size())
            .filter(
                place ->
                    nameAt(place).equals(step.input())
                        && hasFailed(queue.get(place)) == (event == QueueEvent.REPORT))
            .boxed()
            .toList();
    if (places.isEmpty()) {
      return false;
    }
    int place = places.contains(step.place()) ? step.place() : places.get(0);
    if (overtakes) {
      // It may have passed a message of its own name.
      place =
          places.stream().filter(each -> step.isAbout(queue.get(each))).findFirst().orElse(place);
    }
    for (int ahead = 0; delivers && !overtakes && ahead < place; ) {
      if (hasFailed(queue.get(ahead))) {
        ahead++;
      } else {
        early.add(nameAt(ahead));
        apply(QueueEvent.DELIVERY, ahead);
        place--;
      }
    }
    apply(event, place);
    return true;
  }

  private static boolean hasFailed(Envelope message) {
    return message.standing() == Envelope.Standing.FAILED;
  }

  private String nameAt(int place) {
    return queue.get(place).type().toString();
  }
}
