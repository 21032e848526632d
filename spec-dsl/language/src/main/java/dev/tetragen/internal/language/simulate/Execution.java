package dev.tetragen.internal.language.simulate;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.RangeFault;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.FindingNames;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One instance taking one input. */
final class Execution implements Stmt.Visitor {
  private final SystemDef.Instance instance;
  private final Answers answers;
  private final Map<String, Value> variables;
  private final Set<String> timers;
  private final List<Effect> effects = new ArrayList<>();
  private final Evaluator evaluator = new Evaluator(this::valueOf);
  private Map<String, Value> locals = new HashMap<>();
  private final String start;
  private String state;
  private @Nullable Stmt current;

  Execution(SystemDef.Instance instance, SystemState.InstanceState before, Answers answers) {
    this.instance = instance;
    this.answers = answers;
    this.variables = new HashMap<>(before.variables());
    this.timers = new HashSet<>(before.timers());
    this.start = before.state();
    this.state = start;
  }

  /** Finds the first rule that matches, and binds its names. */
  Optional<Rule> select(Cause cause) {
    Optional<Cause.Arrival> arrival =
        cause instanceof Cause.Arrival message ? Optional.of(message) : Optional.empty();
    if (cause.input() instanceof Input.Expiry expiry) {
      timers.remove(expiry.name());
    }
    for (Rule rule :
        instance.process().rulesFor(cause.input(), arrival.map(each -> each.to().port().name()))) {
      if (!rule.states().contains(state)
          || !rule.listensTo(arrival.map(each -> each.to().peer()).orElse(0))
          || !rule.takes(arrival.map(each -> each.message().address()).orElse(Address.ALONE))
          || (rule.carried().isPresent()
              && !finds(rule.carried().get(), arrival.orElseThrow().message()))) {
        continue;
      }
      rule.binder()
          .ifPresent(name -> locals.put(name.name(), arrival.orElseThrow().message().value()));
      rule.peer()
          .ifPresent(
              name ->
                  locals.put(
                      name.name(),
                      Value.of(
                          arrival.map(each -> each.to().peer()).orElse(cause.input().index()))));
      run(rule.questions());
      if (evaluator.holds(rule.guard())) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  private boolean finds(Carried carried, Envelope message) {
    Optional<Value> found = new Search(carried).first(message.type(), message.value());
    found.ifPresent(value -> carried.binder().ifPresent(name -> locals.put(name.name(), value)));
    return found.isPresent();
  }

  /** Runs a handler, and returns how the step ends. */
  Step.Outcome handle(Rule rule) {

    try {
      run(rule.body());
      return new Step.Taken(rule);
    } catch (RangeFault fault) {
      Stmt at = requireNonNull(current);
      return new Step.OutOfRange(
          FindingId.at(
              FindingId.Kind.RANGE,
              FindingNames.ofFaults(instance.process()).of(at),
              instance.name(),
              start),
          at.position(),
          fault.reason());
    }
  }

  List<Effect> effects() {
    return List.copyOf(effects);
  }

  SystemState.InstanceState result() {
    return new SystemState.InstanceState(state, variables, timers);
  }

  private Value valueOf(Expr name) {
    Expr.Ref ref = (Expr.Ref) name;
    Map<String, Value> scope =
        switch (ref.scope()) {
          case PARAMETER -> instance.arguments();
          case VARIABLE -> variables;
          case LOCAL, FIELD -> locals;
        };
    return requireNonNull(scope.get(ref.name()));
  }

  private void run(List<? extends Stmt> block) {
    for (Stmt stmt : block) {
      current = stmt;
      stmt.accept(this);
    }
  }

  @Override
  public void let(Stmt.Let stmt) {
    locals.put(stmt.local().name(), evaluator.evaluate(stmt.value()));
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    if (evaluator.holds(stmt.when())) {
      List<Value> arguments = evaluator.evaluateAll(stmt.arguments());
      Optional<Value> standing =
          stmt.answer()
              .map(evaluator::evaluate)
              .filter(value -> answers.stands(value, instance, stmt));
      Value answer = standing.orElseGet(() -> answers.next(instance, stmt));
      locals.put(stmt.local().name(), answer);
      if (standing.isEmpty()) {
        effects.add(new Effect.Called(stmt.hook(), arguments, Optional.of(answer)));
      }
    }
  }

  @Override
  public void require(Stmt.Require stmt) {
    if (!evaluator.holds(stmt.condition())) {
      throw new RangeFault(stmt.complaint());
    }
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    Value value = evaluator.evaluate(stmt.value());
    if (!value.equals(variables.put(stmt.variable().name(), value))
        && !stmt.variable().isMadeUp()) {
      effects.add(new Effect.Changed(stmt.variable(), value));
    }
  }

  @Override
  public void send(Stmt.Send stmt) {
    Envelope message =
        new Envelope(
            (StructDef) stmt.message().type(), evaluator.evaluate(stmt.message()), stmt.address());
    Optional<Collection<Value>> chosen =
        stmt.peer()
            .map(evaluator::evaluate)
            .map(to -> stmt.address() == Address.GROUP ? to.elements() : List.of(to));
    for (int peer = 0; peer < stmt.port().peers().orElse(1); peer++) {
      if (chosen.isEmpty() || chosen.get().contains(Value.of(peer))) {
        effects.add(new Effect.Sent(new SystemDef.Endpoint(instance, stmt.port(), peer), message));
      }
    }
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    state = stmt.state();
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    if (stmt.running()) {
      timers.add(stmt.timer());
    } else if (!timers.remove(stmt.timer())) {
      return;
    }
    effects.add(new Effect.TimerSet(stmt.timer(), stmt.running()));
  }

  @Override
  public void branch(Stmt.If stmt) {
    run(evaluator.holds(stmt.condition()) ? stmt.then() : stmt.otherwise());
  }

  @Override
  public void loop(Stmt.For stmt) {
    for (Value item : evaluator.evaluate(stmt.container()).elements()) {
      locals.put(stmt.item().name(), item);
      run(stmt.body());
    }
  }

  @Override
  public void task(Stmt.Task stmt) {
    effects.add(
        new Effect.Called(stmt.hook(), evaluator.evaluateAll(stmt.arguments()), Optional.empty()));
  }

  @Override
  public void call(Stmt.Call stmt) {
    List<Value> arguments = evaluator.evaluateAll(stmt.arguments());
    Map<String, Value> outer = locals;
    locals = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      locals.put(stmt.procedure().parameters().get(index).name(), arguments.get(index));
    }
    run(stmt.procedure().body());
    locals = outer;
  }

  @Override
  public void order(Stmt.Order stmt) {
    throw new IllegalArgumentException("a system has its blocks as ordinary processes");
  }
}
