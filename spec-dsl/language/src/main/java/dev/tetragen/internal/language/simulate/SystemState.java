package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One state of a system. Each list is in the order of the system's own.
 *
 * @param offered how many steps each line of the environment has taken, if it has a limit
 * @param duplicated how many copies each channel has made
 */
public record SystemState(
    List<InstanceState> instances,
    List<List<Envelope>> queues,
    List<Integer> offered,
    List<Integer> duplicated) {

  public record InstanceState(String state, Map<String, Value> variables, Set<String> timers) {
    public InstanceState {
      variables = Map.copyOf(variables);
      timers = Set.copyOf(timers);
    }
  }

  /** Returns whether every queue is empty and no timer runs. */
  public boolean isSettled() {
    return queues.stream().allMatch(List::isEmpty)
        && instances.stream().allMatch(instance -> instance.timers.isEmpty());
  }

  SystemState withInstance(int index, InstanceState instance) {
    return new SystemState(replace(instances, index, instance), queues, offered, duplicated);
  }

  SystemState append(int channel, Envelope message) {
    List<Envelope> longer =
        Stream.concat(queues.get(channel).stream(), Stream.of(message)).toList();
    return new SystemState(instances, replace(queues, channel, longer), offered, duplicated);
  }

  SystemState after(Cause.Queued cause) {
    int channel = cause.channel();
    List<Envelope> queue = new ArrayList<>(queues.get(channel));
    cause
        .event()
        .remainsOf(queue.remove(cause.place()))
        .ifPresent(rest -> queue.add(cause.place(), rest));
    return new SystemState(
        instances,
        replace(queues, channel, List.copyOf(queue)),
        offered,
        cause.event() == QueueEvent.DUPLICATION
            ? replace(duplicated, channel, duplicated.get(channel) + 1)
            : duplicated);
  }

  SystemState countOffer(int offer) {
    return new SystemState(
        instances, queues, replace(offered, offer, offered.get(offer) + 1), duplicated);
  }

  private static <T> List<T> replace(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return List.copyOf(copy);
  }
}
