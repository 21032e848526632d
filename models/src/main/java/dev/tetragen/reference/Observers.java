package dev.tetragen.reference;

import dev.tetragen.reference.internal.time.Agenda;
import dev.tetragen.runtime.internal.Handling;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.TransferFailure;
import dev.tetragen.runtime.machine.Trigger;
import dev.tetragen.runtime.machine.Witness;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The observers of one SwMI or terminal. It turns the machines' steps into news for them. */
final class Observers implements Witness {
  private final Agenda agenda;
  private List<NetworkObserver> all = List.of();
  private @Nullable Steps steps;

  Observers(Agenda agenda) {
    this.agenda = agenda;
  }

  void add(NetworkObserver observer) {
    List<NetworkObserver> more = new ArrayList<>(all);
    more.add(Objects.requireNonNull(observer, "observer"));
    all = more;
    steps = steps == null ? new Steps() : steps;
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
    if (steps != null && handling != Handling.SAVED) {
      steps.report(machine, from, input, handling);
      steps.audit(machine);
    }
  }

  @Override
  public void stopped(Machine<?> machine) {
    if (steps != null) {
      steps.audit(machine);
    }
  }

  /** Made only for the first observer, so that a terminal with none stays small. */
  private final class Steps {
    private final Map<Machine<?>, Long> numbers = new WeakHashMap<>();
    private final IdentityHashMap<Machine<?>, List<Listening>> listenings = new IdentityHashMap<>();
    private long made;

    void report(Machine<?> machine, Enum<?> from, Object input, Handling handling) {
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

    void audit(Machine<?> machine) {
      List<Listening> before = listenings.getOrDefault(machine, List.of());
      List<Listening> now = Listenings.in(machine);
      if (now.isEmpty()) {
        listenings.remove(machine);
      } else {
        listenings.put(machine, now);
      }
      before.stream()
          .filter(old -> !now.contains(old))
          .forEach(old -> tell(observer -> observer.listeningEnded(old)));
      now.stream()
          .filter(fresh -> !before.contains(fresh))
          .forEach(fresh -> tell(observer -> observer.listeningBegan(fresh)));
    }
  }
}
