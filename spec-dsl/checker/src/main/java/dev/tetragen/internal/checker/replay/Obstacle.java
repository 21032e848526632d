package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import java.util.List;
import java.util.Optional;

/** Works out why a saved step is not possible after {@code possible}. */
record Obstacle(SystemDef system, Trace possible, StepChoice wanted) {
  String explain() {
    if (!possible.steps().stream().allMatch(Step::continues)) {
      return "a range fault has ended the behaviour";
    }
    int index = system.indexOf(wanted.instance());
    if (index < 0) {
      return "the system has no instance '" + wanted.instance() + "'";
    }
    Simulator simulator = new Simulator(system, wanted.hooks());
    SystemState state = possible.lastState(simulator);
    List<Step> alike =
        simulator.steps(state).stream()
            .filter(step -> StepChoice.of(step).hasInputOf(wanted))
            .toList();
    if (!alike.isEmpty()) {
      return otherOutcome(alike);
    }
    String where = wanted.instance() + ", in " + state.instances().get(index).state() + ",";
    return switch (wanted.kind()) {
      case TIMER -> "that timer is not running";
      case SPONTANEOUS -> where + " has no such step that it can take now";
      case ENVIRONMENT -> notOffered(state).orElse(where + " has no `on` rule that takes it now");
      case MESSAGE, LOSS -> notQueued(state, simulator);
      case FAILURE -> where + " can get no such failure report now";
    };
  }

  private String otherOutcome(List<Step> alike) {
    if (!alike.stream().allMatch(Step::happens)) {
      return "it would overfill a queue";
    }
    List<String> asked =
        StepChoice.of(alike.get(0)).answers().stream().map(StepChoice.Answer::hook).toList();
    return "its answers "
        + wanted.answers()
        + " do not fit: the step now asks "
        + (asked.isEmpty() ? "no hook" : String.join(", ", asked));
  }

  private boolean isWanted(SystemDef.Endpoint port) {
    return port.toString().equals(wanted.instance() + "." + wanted.port());
  }

  private Optional<String> notOffered(SystemState state) {
    String reason = "no line of the environment offers it";
    for (int line = 0; line < system.offers().size(); line++) {
      SystemDef.Offer offer = system.offers().get(line);
      if (isWanted(offer.to())
          && offer.values().stream()
              .anyMatch(
                  value -> wanted.isAbout(new Envelope(offer.message(), value, offer.address())))) {
        if (state.offered().get(line) < offer.limit().orElse(Integer.MAX_VALUE)) {
          return Optional.empty();
        }
        reason = "the environment has used up its `at most " + offer.limit().getAsInt() + "`";
      }
    }
    return Optional.of(reason);
  }

  private String notQueued(SystemState state, Simulator simulator) {
    int index = system.channels().stream().map(each -> isWanted(each.to())).toList().indexOf(true);
    if (index < 0) {
      return "nothing sends to " + wanted.instance() + "." + wanted.port();
    }
    SystemDef.Channel channel = system.channels().get(index);
    if (wanted.event() == QueueEvent.LOSS && !channel.lossy()) {
      return "the connection is not lossy";
    }
    if (wanted.event() == QueueEvent.DUPLICATION
        && state.duplicated().get(index) >= channel.duplicates()) {
      return "the connection makes no more duplicates";
    }
    if (wanted.marks().contains(StepChoice.Mark.FAILS)
        && channel.reported().stream().noneMatch(type -> type.toString().equals(wanted.input()))) {
      return "the connection reports no failure of it";
    }
    List<Envelope> queue = state.queues().get(index);
    int place = queue.stream().map(wanted::isAbout).toList().indexOf(true);
    if (place < 0 || wanted.kind() == StepChoice.Kind.LOSS) {
      return "the queue to " + channel.to() + (queue.isEmpty() ? " is empty" : " holds " + queue);
    }
    for (Step step : simulator.steps(state)) {
      if (step.cause() instanceof Cause.Delivery next
          && next.channel() == index
          && next.place() <= place) {
        return next.place() < place
            ? next.message() + " is ahead of it in the queue"
            : "the queue to " + channel.to() + " cannot deliver it in that way";
      }
    }
    return wanted.instance() + " saves it";
  }
}
