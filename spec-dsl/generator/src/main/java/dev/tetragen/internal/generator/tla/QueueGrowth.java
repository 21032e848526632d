package dev.tetragen.internal.generator.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a step has sent so far. */
final class QueueGrowth {
  /** The length of a queue is {@code start}, and one more for each of the conditions that holds. */
  private record Growth(Tla start, List<Tla> conditions) {}

  private final Map<Integer, Growth> grown = new TreeMap<>();

  void addAll(QueueGrowth other) {
    grown.putAll(other.grown);
  }

  /**
   * Notes that a channel, which is now {@code queue}, gets a message if {@code condition} holds.
   */
  void grow(int channel, Tla queue, Tla condition) {
    Growth before = grown.getOrDefault(channel, new Growth(Tla.call("Len", queue), List.of()));
    List<Tla> conditions = Stream.concat(before.conditions.stream(), Stream.of(condition)).toList();
    grown.put(channel, new Growth(before.start, conditions));
  }

  /** Returns the headings that keep the step from overfilling a queue. */
  List<String> bounds(Translation context) {
    List<String> headings = new ArrayList<>();
    grown.forEach(
        (channel, growth) -> {
          int room = context.system.channels().get(channel).capacity();
          StringBuilder length = new StringBuilder(growth.start.text());
          for (Tla condition : growth.conditions) {
            if (condition.equals(Tla.TRUE)) {
              room--;
            } else {
              length.append(" + ").append(condition.choose(Tla.simple(1), Tla.simple(0)).operand());
            }
          }
          String tooLong = "IF " + length + " > " + room;
          if (context.system.channels().get(channel).blocking()) {
            // First, since a step that waits overfills no other queue.
            headings.add(0, tooLong + " THEN UNCHANGED vars ELSE");
          } else {
            Tla name = Tla.string(context.names.queue(channel).text());
            headings.add(tooLong + " THEN Full(" + name + ") ELSE");
          }
        });
    return headings;
  }
}
