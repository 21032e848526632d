package dev.tetragen.reference;

import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Observer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The machines of one kind that are at work. Each is dropped once it is idle, or has failed. */
final class Instances<K, S extends Enum<S>, M extends Machine<S>> {
  private final Map<K, M> machines = new LinkedHashMap<>();
  private final Agenda agenda;
  private final Predicate<M> idle;
  private final Consumer<M> onDropped;
  private long steps;

  Instances(Agenda agenda, S idle) {
    this(agenda, machine -> machine.state() == idle, machine -> {});
  }

  Instances(Agenda agenda, Predicate<M> idle, Consumer<M> onDropped) {
    this.agenda = agenda;
    this.idle = idle;
    this.onDropped = onDropped;
  }

  Optional<M> find(K key) {
    return Optional.ofNullable(machines.get(key));
  }

  /** Returns the machine for {@code key}. A new one is kept only if this task puts it to work. */
  M get(K key, Supplier<M> constructor) {
    return find(key).orElseGet(() -> add(key, constructor.get()));
  }

  List<M> all() {
    return List.copyOf(machines.values());
  }

  int size() {
    return machines.size();
  }

  /** Returns how many inputs the machines have taken. */
  long steps() {
    return steps;
  }

  private M add(K key, M machine) {
    // A step may be followed by those of saved messages, so look only when the task has ended.
    Runnable sweep =
        () -> {
          if ((machine.isStopped() || idle.test(machine)) && machines.remove(key, machine)) {
            onDropped.accept(machine);
          }
        };
    machine.observe(
        new Observer<S>() {
          @Override
          public void transition(S from, Object input, S to) {
            steps++;
            agenda.next(sweep);
          }

          @Override
          public void failed() {
            agenda.next(sweep);
          }
        });
    machines.put(key, machine);
    agenda.next(sweep);
    return machine;
  }
}
