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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Gives the first state of a system, the steps from any state, and what holds in it. */
public final class Simulator {
  private final SystemDef system;
  private final Hooks hooks;

  public Simulator(SystemDef system) {
    this(system, Hooks.EVERY_ANSWER);
  }

  public Simulator(SystemDef system, Hooks hooks) {
    this.system = system;
    this.hooks = hooks;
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
        Collections.nCopies(system.offers().size(), 0),
        Collections.nCopies(system.channels().size(), 0));
  }

  /** Returns every step from {@code state}, those that a full queue blocks included. */
  public List<Step> steps(SystemState state) {
    List<Step> steps = new ArrayList<>();
    visitSteps(state, steps::add);
    return steps;
  }

  /** Returns the first of {@link #steps} that is {@code wanted}, and works out no later one. */
  public Optional<Step> firstStep(SystemState state, Predicate<Step> wanted) {
    return visitSteps(state, wanted.negate());
  }

  /** Returns the step at which {@code goOn} said no. An interrupt cancels it: answers multiply. */
  private Optional<Step> visitSteps(SystemState state, Predicate<Step> goOn) {
    for (Cause cause : causes(state)) {
      Answers answers = new Answers(hooks);
      do {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        Optional<Step> step = step(state, cause, answers);
        if (step.isPresent() && !goOn.test(step.get())) {
          return step;
        }
      } while (answers.advance());
    }
    return Optional.empty();
  }

  public boolean holds(Expr claim, SystemState state) {
    return new Evaluator(name -> observe(name, state)).holds(claim);
  }

  /** Returns the invariants and settled claims that fail here, and the reachable ones that hold. */
  public List<FindingId> claimsMetIn(SystemState state) {
    if (isBusy(state)) {
      return List.of();
    }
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

  /** Returns whether a block is within a run. No claim is judged in such a state. */
  public boolean isBusy(SystemState state) {
    return !urgentCauses(state).isEmpty();
  }

  private List<Cause> urgentCauses(SystemState state) {
    List<Cause> causes = new ArrayList<>();
    for (int channel = 0; causes.isEmpty() && channel < system.channels().size(); channel++) {
      if (system.channels().get(channel).isUrgent()) {
        addQueueCauses(state, channel, causes);
      }
    }
    return causes;
  }

  private List<Cause> causes(SystemState state) {
    List<Cause> causes = urgentCauses(state);
    if (!causes.isEmpty()) {
      return causes;
    }
    for (int channel = 0; channel < system.channels().size(); channel++) {
      addQueueCauses(state, channel, causes);
    }
    for (int index = 0; index < system.offers().size(); index++) {
      SystemDef.Offer offer = system.offers().get(index);
      if (offer.limit().isEmpty() || state.offered().get(index) < offer.limit().getAsInt()) {
        for (Value value : offer.values()) {
          causes.add(
              new Cause.Offered(
                  index, offer.to(), new Envelope(offer.message(), value, offer.address())));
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
    QueueRules.Contents contents =
        new QueueRules.Contents() {
          @Override
          public int size() {
            return queue.size();
          }

          @Override
          public Envelope at(int place) {
            return queue.get(place);
          }

          @Override
          public boolean isSaved(int place) {
            return Simulator.this.isSaved(
                Cause.Queued.of(system, index, place, at(place), QueueEvent.DELIVERY, false),
                state);
          }

          @Override
          public Optional<BigInteger> priorityAt(int place) {
            return QueueRules.priority(channel, at(place));
          }
        };
    QueueRules.forEach(
        channel,
        contents,
        state.duplicated().get(index),
        (event, place, overtakes) ->
            causes.add(Cause.Queued.of(system, index, place, queue.get(place), event, overtakes)));
  }

  /** No answer can decide this: the resolver keeps hooks out of the guards around a save. */
  private boolean isSaved(Cause cause, SystemState state) {
    return new Execution(cause.instance(), stateOf(cause.instance(), state), new Answers(hooks))
        .select(cause)
        .filter(rule -> rule.kind() == Rule.Kind.SAVE)
        .isPresent();
  }

  public SystemState.InstanceState stateOf(SystemDef.Instance instance, SystemState state) {
    return state.instances().get(system.indexOf(instance.name()));
  }

  private Optional<Step> step(SystemState before, Cause cause, Answers answers) {
    SystemState after = consume(before, cause);
    if (cause instanceof Cause.Loss) {
      return Optional.of(new Step(before, cause, List.of(), new Step.Lost(), after));
    }
    SystemDef.Instance instance = cause.instance();
    Reaction reaction = Reaction.of(cause, stateOf(instance, before), answers);
    if (reaction.outcome().isEmpty()) {
      return Optional.empty();
    }
    Step.Outcome outcome = reaction.outcome().get();
    if (outcome instanceof Step.OutOfRange && !reaction.passesAPoolLimit(system)) {
      return Optional.of(new Step(before, cause, reaction.effects(), outcome, before));
    }
    after = after.withInstance(system.indexOf(instance.name()), reaction.after());
    List<SystemDef.Channel> overfilled = new ArrayList<>();
    for (Effect effect : reaction.effects()) {
      OptionalInt channel =
          effect instanceof Effect.Sent sent
              ? system.channelFrom(sent.from(), sent.message().type())
              : OptionalInt.empty();
      if (channel.isPresent()) {
        int index = channel.getAsInt();
        after = after.append(index, ((Effect.Sent) effect).message());
        if (after.queues().get(index).size() > system.channels().get(index).capacity()) {
          overfilled.add(system.channels().get(index));
        }
      }
    }
    if (overfilled.isEmpty()) {
      return Optional.of(
          Monitoring.watched(system, new Step(before, cause, reaction.effects(), outcome, after)));
    }
    boolean waits = overfilled.stream().anyMatch(SystemDef.Channel::blocking);
    return Optional.of(
        new Step(
            before, cause, List.of(), waits ? new Step.Waiting() : new Step.Blocked(), before));
  }

  private SystemState consume(SystemState state, Cause cause) {
    if (cause instanceof Cause.Queued queued) {
      return state.after(queued);
    }
    return cause instanceof Cause.Offered offered
            && system.offers().get(offered.offer()).limit().isPresent()
        ? state.countOffer(offered.offer())
        : state;
  }
}
