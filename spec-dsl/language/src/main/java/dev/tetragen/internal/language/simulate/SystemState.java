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
 */
public record SystemState(
    List<InstanceState> instances, List<List<Envelope>> queues, List<Integer> offered) {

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
    return new SystemState(replace(instances, index, instance), queues, offered);
  }

  SystemState append(int channel, Envelope message) {
    List<Envelope> longer =
        Stream.concat(queues.get(channel).stream(), Stream.of(message)).toList();
    return new SystemState(instances, replace(queues, channel, longer), offered);
  }

  SystemState remove(int channel, int place) {
    List<Envelope> shorter = new ArrayList<>(queues.get(channel));
    shorter.remove(place);
    return new SystemState(instances, replace(queues, channel, List.copyOf(shorter)), offered);
  }

  SystemState countOffer(int offer) {
    return new SystemState(instances, queues, replace(offered, offer, offered.get(offer) + 1));
  }

  private static <T> List<T> replace(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return List.copyOf(copy);
  }
}
