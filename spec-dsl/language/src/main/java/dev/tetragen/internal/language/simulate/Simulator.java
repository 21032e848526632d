package dev.tetragen.internal.language.simulate;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives the first state of a system, the steps from any state, and what holds in it. */
public final class Simulator {
  private final SystemDef system;

  public Simulator(SystemDef system) {
    this.system = system;
  }

  public SystemState initial() {
    List<SystemState.InstanceState> instances = new ArrayList<>();
    for (SystemDef.Instance instance : system.instances()) {
      Evaluator parameters = Evaluator.overFields(instance.arguments());
      Map<String, Value> variables = new HashMap<>();
      for (ProcessDef.Variable variable : instance.process().variables()) {
        variables.put(variable.field().name(), parameters.evaluate(variable.initial()));
      }
      instances.add(new SystemState.InstanceState(instance.process().start(), variables, Set.of()));
    }
    return new SystemState(
        List.copyOf(instances),
        Collections.nCopies(system.channels().size(), List.of()),
        Collections.nCopies(system.offers().size(), 0));
  }

  /** Returns every step from {@code state}, those that a full queue blocks included. */
  public List<Step> steps(SystemState state) {
    List<Step> steps = new ArrayList<>();
    for (Cause cause : causes(state)) {
      Answers answers = new Answers();
      do {
        step(state, cause, answers).ifPresent(steps::add);
      } while (answers.advance());
    }
    return steps;
  }

  public boolean holds(Expr claim, SystemState state) {
    return new Evaluator(name -> observe(name, state)).holds(claim);
  }

  /** Returns the invariants and settled claims that fail here, and the reachable ones that hold. */
  public List<FindingId> claimsMetIn(SystemState state) {
    return system.claims().stream()
        .filter(
            claim ->
                switch (claim.id().kind()) {
                  case INVARIANT -> !holds(claim.condition(), state);
                  case SETTLED -> state.isSettled() && !holds(claim.condition(), state);
                  case REACHABLE -> holds(claim.condition(), state);
                  default -> false;
                })
        .map(SystemDef.Claim::id)
        .toList();
  }

  /** Returns the value of an Observed or an InState. */
  public Value observe(Expr name, SystemState state) {
    if (name instanceof Expr.InState test) {
      return Value.of(
          test.states().contains(state.instances().get(system.indexOf(test.instance())).state()));
    }
    Expr.Observed observed = (Expr.Observed) name;
    int index = system.indexOf(observed.instance());
    Map<String, Value> scope =
        observed.scope() == Expr.Scope.PARAMETER
            ? system.instances().get(index).arguments()
            : state.instances().get(index).variables();
    return requireNonNull(scope.get(observed.name()));
  }

  private List<Cause> causes(SystemState state) {
    List<Cause> causes = new ArrayList<>();
    for (int channel = 0; channel < system.channels().size(); channel++) {
      addQueueCauses(state, channel, causes);
    }
    for (int index = 0; index < system.offers().size(); index++) {
      SystemDef.Offer offer = system.offers().get(index);
      if (offer.limit().isEmpty() || state.offered().get(index) < offer.limit().getAsInt()) {
        for (Value value : offer.values()) {
          causes.add(new Cause.Offered(index, offer.to(), new Envelope(offer.message(), value)));
        }
      }
    }
    for (SystemDef.Instance instance : system.instances()) {
      for (ProcessDef.TimerDef timer : instance.process().timers()) {
        if (stateOf(instance, state).timers().contains(timer.name())) {
          causes.add(new Cause.Internal(instance, new Input.Expiry(timer.name())));
        }
      }
      for (String trigger : instance.process().triggers()) {
        causes.add(new Cause.Internal(instance, new Input.Spontaneous(trigger)));
      }
    }
    return causes;
  }

  private void addQueueCauses(SystemState state, int index, List<Cause> causes) {
    SystemDef.Channel channel = system.channels().get(index);
    List<Envelope> queue = state.queues().get(index);
    IntStream.range(0, queue.size())
        .mapToObj(place -> new Cause.Delivery(index, place, channel.to(), queue.get(place)))
        .filter(delivery -> !isSaved(delivery, state))
        .findFirst()
        .ifPresent(causes::add);
    for (int place = 0; channel.lossy() && place < queue.size(); place++) {
      causes.add(new Cause.Loss(index, place, channel.to(), queue.get(place)));
    }
  }

  /** No answer can decide this: the resolver keeps hooks out of the guards around a save. */
  private boolean isSaved(Cause cause, SystemState state) {
    return new Execution(cause.instance(), stateOf(cause.instance(), state), new Answers())
        .select(cause)
        .filter(rule -> rule.kind() == Rule.Kind.SAVE)
        .isPresent();
  }

  private SystemState.InstanceState stateOf(SystemDef.Instance instance, SystemState state) {
    return state.instances().get(system.indexOf(instance.name()));
  }

  private Optional<Step> step(SystemState before, Cause cause, Answers answers) {
    SystemState after = consume(before, cause);
    if (cause instanceof Cause.Loss) {
      return Optional.of(new Step(before, cause, List.of(), new Step.Lost(), after));
    }
    SystemDef.Instance instance = cause.instance();
    Execution execution = new Execution(instance, stateOf(instance, before), answers);
    Optional<Rule> rule = execution.select(cause);
    boolean needsHandler =
        cause instanceof Cause.Offered || cause.input() instanceof Input.Spontaneous;
    if (needsHandler && rule.filter(found -> found.kind() == Rule.Kind.ON).isEmpty()) {
      return Optional.empty();
    }
    Step.Outcome outcome = rule.map(execution::handle).orElseGet(() -> unexpected(cause, before));
    if (outcome instanceof Step.OutOfRange) {
      return Optional.of(new Step(before, cause, execution.effects(), outcome, before));
    }
    after = after.withInstance(system.indexOf(instance.name()), execution.result());
    for (Effect effect : execution.effects()) {
      OptionalInt channel =
          effect instanceof Effect.Sent sent
              ? system.channelFrom(sent.from())
              : OptionalInt.empty();
      if (channel.isPresent()) {
        int index = channel.getAsInt();
        after = after.append(index, ((Effect.Sent) effect).message());
        if (after.queues().get(index).size() > system.channels().get(index).capacity()) {
          return Optional.of(new Step(before, cause, List.of(), new Step.Blocked(), before));
        }
      }
    }
    return Optional.of(new Step(before, cause, execution.effects(), outcome, after));
  }

  private Step.Outcome unexpected(Cause cause, SystemState before) {
    return new Step.Unexpected(
        FindingId.at(
            FindingId.Kind.UNEXPECTED,
            cause.input().name(),
            cause.instance().name(),
            stateOf(cause.instance(), before).state()));
  }

  private SystemState consume(SystemState state, Cause cause) {
    if (cause instanceof Cause.Queued queued) {
      return state.remove(queued.channel(), queued.place());
    }
    return cause instanceof Cause.Offered offered
            && system.offers().get(offered.offer()).limit().isPresent()
        ? state.countOffer(offered.offer())
        : state;
  }
}
