package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.QueueRules;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Numbers the messages of one channel, and the contents that its queue can have. */
final class QueueStates {
  static final int EMPTY = 0;

  /** A node of a tree, whose children are one message longer. 0 is a link yet to be made. */
  private static final class Content {
    final int[] messages;

    /** By event, then by place: the content afterwards, plus 1. */
    final Map<QueueEvent, int[]> after = new EnumMap<>(QueueEvent.class);

    int[] longer = new int[0];

    Content(int[] messages) {
      this.messages = messages;
    }
  }

  final SystemDef.Channel channel;
  private final SystemDef system;
  private final int index;
  private final Reduction reduction;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<Envelope> messages = new ArrayList<>();
  private final List<Optional<BigInteger>> priorities = new ArrayList<>();
  private final List<Content> contents = new ArrayList<>(List.of(new Content(new int[0])));

  QueueStates(SystemDef system, int index, Reduction reduction) {
    this.channel = system.channels().get(index);
    this.system = system;
    this.index = index;
    this.reduction = reduction;
  }

  /** The first message with a key stands for all that have it. */
  int numberOf(Envelope message) {
    Need need = reduction.ofMessage(channel.to(), message.type());
    return numbers.computeIfAbsent(
        List.of(
            message.type(),
            ReducedKeys.of(message.type(), message.value(), need),
            reduction.addressOf(channel.to(), message.type(), message.address()),
            message.standing()),
        key -> {
          messages.add(message);
          priorities.add(QueueRules.priority(channel, message));
          return messages.size() - 1;
        });
  }

  Envelope message(int number) {
    return messages.get(number);
  }

  Optional<BigInteger> priority(int message) {
    return priorities.get(message);
  }

  Cause cause(QueueEvent event, int message) {
    return Cause.Queued.of(system, index, 0, messages.get(message), event, false);
  }

  int[] messagesIn(int content) {
    return contents.get(content).messages;
  }

  int append(int content, int message) {
    Content shorter = contents.get(content);
    if (message >= shorter.longer.length) {
      shorter.longer = Arrays.copyOf(shorter.longer, messages.size());
    }
    if (shorter.longer[message] == 0) {
      int[] all = Arrays.copyOf(shorter.messages, shorter.messages.length + 1);
      all[shorter.messages.length] = message;
      shorter.longer[message] = contents.size();
      contents.add(new Content(all));
    }
    return shorter.longer[message];
  }

  int after(int content, QueueEvent event, int place) {
    Content before = contents.get(content);
    int[] known = before.after.get(event);
    if (known == null) {
      known = new int[before.messages.length];
      before.after.put(event, known);
    }
    if (known[place] == 0) {
      int result = EMPTY;
      for (int other = 0; other < before.messages.length; other++) {
        int message = before.messages[other];
        Optional<Integer> kept =
            other == place
                ? event.remainsOf(messages.get(message)).map(this::numberOf)
                : Optional.of(message);
        result = kept.isPresent() ? append(result, kept.get()) : result;
      }
      known[place] = result + 1;
    }
    return known[place] - 1;
  }
}
