package dev.tetragen.reference;

import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.TransferFailure;
import dev.tetragen.runtime.machine.Trigger;
import dev.tetragen.runtime.machine.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** The observers of one SwMI or terminal. It turns the machines' steps into news for them. */
final class Observers implements Witness {
  private final Agenda agenda;
  private final Map<Machine<?>, Long> numbers = new WeakHashMap<>(0);
  private List<NetworkObserver> all = List.of();
  private long made;

  Observers(Agenda agenda) {
    this.agenda = agenda;
  }

  void add(NetworkObserver observer) {
    List<NetworkObserver> more = new ArrayList<>(all);
    more.add(Objects.requireNonNull(observer, "observer"));
    all = more;
    agenda.showStepsTo(this);
  }

  /** An observer's exception must not stop the machine that is in mid-step. */
  void tell(Consumer<NetworkObserver> news) {
    for (NetworkObserver observer : all) {
      try {
        news.accept(observer);
      } catch (RuntimeException failure) {
        agenda.throwLater(failure);
      }
    }
  }

  @Override
  public void stepped(Machine<?> machine, Enum<?> from, Object input, Handling handling) {
    if (handling == Handling.SAVED) {
      return;
    }
    String process = from.getDeclaringClass().getEnclosingClass().getSimpleName();
    if (handling != Handling.UNEXPECTED || input instanceof TransferFailure) {
      long number = numbers.computeIfAbsent(machine, first -> ++made);
      Transition transition =
          new Transition(process, number, from.name(), input, machine.state().name());
      tell(observer -> observer.transition(transition));
    } else if (!(input instanceof Trigger)) {
      String reason = process + " has no rule in " + from.name() + " for " + input;
      tell(observer -> observer.dropped(reason));
    }
  }
}
