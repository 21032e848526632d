package dev.tetragen.replay;

import dev.tetragen.internal.checker.replay.BadTrace;
import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.language.flatten.Flattening;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machines of a system and the links between them, on which the steps of a trace are taken. */
final class Stage {
  private static final int MOST_DELIVERIES = 100_000;

  private final SystemDef system;
  private final List<Seat> seats;
  private final List<Link> links;
  private @Nullable Seat stepping;

  /** {@code seats} is in the order of the system's instances. */
  Stage(SystemDef system, List<Seat> seats) {
    this.system = system;
    this.seats = seats;
    links =
        system.channels().stream()
            .takeWhile(each -> each.role() == SystemDef.Channel.Role.CONNECTION)
            .map(each -> new Link(each, seat(each.from().instance()), seat(each.to().instance())))
            .toList();
  }

  private Seat seat(SystemDef.Instance instance) {
    return seats.get(system.indexOf(instance.name()));
  }

  /** Returns the machine that was last given an input. Links keep any other from running. */
  Optional<Seat> stepping() {
    return Optional.ofNullable(stepping);
  }

  /**
   * Takes a step of the model. Saved messages wait in the link: a machine would take them as soon
   * as it could, which is only one of the orders that the model allows. A block makes a whole run
   * at its first step.
   */
  boolean take(Step step) {
    if (!(step.cause() instanceof Cause.Queued queued)) {
      int index = system.indexOf(step.cause().instance().name());
      return feed(StepChoice.of(step), Optional.of(step.before().instances().get(index)));
    }
    if (system.channels().get(queued.channel()).isUrgent()) {
      return true;
    }
    Link link = links.get(queued.channel());
    stepping = seat(queued.instance());
    link.apply(queued.event(), queued.place());
    return true;
  }

  /** Says where the machines or their queues are not as the model has them. */
  Optional<String> departureFrom(SystemState expected) {
    Stream<String> machines =
        IntStream.range(0, seats.size())
            .boxed()
            .flatMap(at -> seats.get(at).departureFrom(expected.instances().get(at)).stream());
    Stream<String> queues =
        IntStream.range(0, links.size())
            .filter(at -> !links.get(at).queue().equals(expected.queues().get(at)))
            .mapToObj(
                at ->
                    "the queue to %s holds %s, not %s"
                        .formatted(
                            links.get(at).channel.to(),
                            links.get(at).queue(),
                            expected.queues().get(at)));
    return Stream.concat(machines, queues).findFirst();
  }

  /** Gives a machine the input of a saved step, and returns whether that was there to give. */
  boolean feed(StepChoice step) {
    return system.channels().stream().anyMatch(each -> each.isUrgent() && isFor(step, each.to()))
        || feed(step, Optional.empty());
  }

  private boolean feed(StepChoice step, Optional<SystemState.InstanceState> before) {
    int index = system.indexOf(step.instance());
    if (index < 0) {
      throw new BadTrace(system.name() + " has no instance '" + step.instance() + "'");
    }
    Seat seat = seats.get(index);
    Optional<Link> link =
        links.stream()
            .filter(
                each ->
                    isFor(
                        step,
                        step.kind() == StepChoice.Kind.FAILURE
                            ? each.channel.from()
                            : each.channel.to()))
            .findFirst();
    stepping = seat;
    return switch (step.kind()) {
      case TIMER -> seat.expire(step.input(), before);
      case SPONTANEOUS -> seat.trigger(step.input());
      case ENVIRONMENT -> offer(seat, step);
      case MESSAGE, LOSS, FAILURE -> link.isPresent() && link.get().feed(step);
    };
  }

  private static boolean isFor(StepChoice step, SystemDef.Endpoint port) {
    return port.toString().equals(step.instance() + "." + step.port());
  }

  private boolean offer(Seat seat, StepChoice step) {
    for (SystemDef.Offer offer : system.offers()) {
      for (Value value : offer.values()) {
        Envelope message = new Envelope(offer.message(), value, offer.address());
        if (isFor(step, offer.to()) && step.isAbout(message)) {
          if (step.port().equals(Flattening.CONTROL)) {
            seat.upset(step.input());
          } else {
            seat.deliver(offer.to(), message);
          }
          return true;
        }
      }
    }
    throw new BadTrace(
        "the environment of "
            + system.name()
            + " does not offer "
            + step.subject()
            + " to "
            + step.instance());
  }

  /** Delivers until nothing is under way, a message from each link in turn. */
  void drain() {
    for (int round = 0; links.stream().anyMatch(link -> !link.queue().isEmpty()); round++) {
      if (round == MOST_DELIVERIES) {
        throw new AssertionError("the machines still send after " + round + " deliveries");
      }
      for (Link link : links) {
        if (!link.queue().isEmpty()) {
          stepping = link.seatOf(link.nextEvent());
          link.apply(link.nextEvent(), 0);
        }
      }
    }
  }
}
