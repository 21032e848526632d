package dev.tetragen.internal.generator.reduce;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works forwards from the first state and the environment, and gives a system with the same states
 * and steps, whose rules are cut down to what can happen in it.
 */
final class Specializer {
  /** A way for an input to arrive; {@code to} is empty for a timer or a spontaneous step. */
  private record Arrival(Optional<SystemDef.Endpoint> to, Address address, ValueSet message) {
    String source() {
      return to + " " + address;
    }
  }

  private record Situation(Input input, String source, String state) {}

  private final SystemDef system;
  private final PossibleValues possible;

  private Specializer(SystemDef system) {
    this.system = system;
    this.possible = new PossibleValues(system);
  }

  static SystemDef specialize(SystemDef system) {
    return new Specializer(system).run();
  }

  private SystemDef run() {
    List<SystemDef.Instance> instances;
    int version;
    // Only a round that finds nothing new has worked from all that is possible.
    do {
      version = possible.version();
      instances = system.instances().stream().map(this::instance).toList();
    } while (version != possible.version());
    ConstantFolder claims = new ConstantFolder(this::observe);
    return Copies.system(
        system,
        instances,
        channel ->
            channel.from().port().outputs().stream()
                .filter(message -> !possible.queued(channel.to(), message).isNone())
                .toList(),
        SystemDef.Channel::overtaking,
        system.claims().stream()
            .map(claim -> Copies.claim(claim, expr -> claims.fold(expr).expr()))
            .toList());
  }

  private ValueSet observe(Expr name) {
    if (!(name instanceof Expr.Observed observed)) {
      return ValueSet.any();
    }
    SystemDef.Instance instance = system.instances().get(system.indexOf(observed.instance()));
    return observed.scope() == Expr.Scope.PARAMETER
        ? ValueSet.of(requireNonNull(instance.arguments().get(observed.name())))
        : possible.variable(instance.name(), observed.name());
  }

  private SystemDef.Instance instance(SystemDef.Instance instance) {
    Set<Situation> taken = new HashSet<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : instance.process().rules()) {
      rule(instance, rule, taken).ifPresent(rules::add);
    }
    return Copies.instance(
        instance,
        state -> possible.mayBeIn(instance, state),
        timer -> possible.mayRun(instance, timer),
        variable -> true,
        rules);
  }

  /** {@code taken} has the situations that earlier rules always take, and gets this one's. */
  private Optional<Rule> rule(SystemDef.Instance instance, Rule rule, Set<Situation> taken) {
    List<Arrival> arrivals = arrivals(instance, rule);
    List<Situation> open = new ArrayList<>();
    for (String state : rule.states()) {
      if (possible.mayBeIn(instance, state)) {
        arrivals.forEach(each -> open.add(new Situation(rule.input(), each.source(), state)));
      }
    }
    open.removeAll(taken);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    HandlerFolder handler = new HandlerFolder(system, instance, possible);
    ValueSet carries = bind(rule, arrivals, handler);
    if (!carries.mayBe(true)) {
      return Optional.empty();
    }
    List<Stmt> questions = handler.fold(rule.questions());
    ConstantFolder.Folded guard = handler.fold(rule.guard());
    if (!guard.shape().mayBe(true)) {
      return Optional.empty();
    }
    if (!carries.mayBe(false) && !guard.shape().mayBe(false)) {
      taken.addAll(open);
    }
    List<Stmt> body = handler.fold(rule.body());
    handler.store();
    if (rule.input() instanceof Input.Received received) {
      arrivals.forEach(arrival -> showToMonitors(arrival, received.message()));
    }
    List<Stmt> all = Stream.concat(questions.stream(), body.stream()).toList();
    return Optional.of(
        Copies.rule(
            rule,
            open.stream().map(Situation::state).distinct().toList(),
            rule.carried()
                .filter(inner -> carries.mayBe(false) || isRead(inner, guard.expr(), all)),
            rule.binder(),
            questions,
            guard.expr(),
            body));
  }

  private void showToMonitors(Arrival arrival, StructDef type) {
    system.watches().stream()
        .filter(watch -> watch.showsInput(arrival.to.orElseThrow(), type))
        .forEach(watch -> possible.send(watch.to(), type, arrival.address, arrival.message));
  }

  private static boolean isRead(Carried carried, Expr guard, List<Stmt> block) {
    return carried.binder().isPresent()
        && Stream.concat(
                Stream.of(guard), Stmt.walk(block).flatMap(stmt -> stmt.expressions().stream()))
            .flatMap(Expr::walk)
            .anyMatch(
                part ->
                    part instanceof Expr.Ref ref
                        && ref.name().equals(carried.binder().orElseThrow().name()));
  }

  private List<Arrival> arrivals(SystemDef.Instance instance, Rule rule) {
    if (!(rule.input() instanceof Input.AtPort received)) {
      return rule.input() instanceof Input.Expiry expiry
              && !possible.mayRun(instance, expiry.name())
          ? List.of()
          : List.of(new Arrival(Optional.empty(), Address.ALONE, ValueSet.none()));
    }
    StructDef type = received.message();
    List<Arrival> arrivals = new ArrayList<>();
    for (SystemDef.Channel channel : system.channels()) {
      if (received instanceof Input.Failure) {
        if (channel.reported().contains(type) && hears(instance, rule, channel.from())) {
          arrivals.add(arrival(channel.from(), Address.ALONE, possible.queued(channel.to(), type)));
        }
      } else if (hears(instance, rule, channel.to())) {
        Stream.of(Address.values())
            .filter(address -> rule.takes(address) && possible.maySend(channel.to(), type, address))
            .forEach(
                address ->
                    arrivals.add(
                        arrival(channel.to(), address, possible.queued(channel.to(), type))));
      }
    }
    for (SystemDef.Offer offer : system.offers()) {
      if (received.equals(new Input.Received(offer.message()))
          && hears(instance, rule, offer.to())
          && rule.takes(offer.address())) {
        arrivals.add(arrival(offer.to(), offer.address(), ValueSet.of(type, offer.values())));
      }
    }
    for (SystemDef.Watch watch : system.watches()) {
      for (Address address : Address.values()) {
        if (hears(instance, rule, watch.to())
            && rule.takes(address)
            && possible.maySend(watch.to(), type, address)) {
          arrivals.add(arrival(watch.to(), address, possible.queued(watch.to(), type)));
        }
      }
    }
    arrivals.removeIf(each -> each.message.isNone());
    return arrivals;
  }

  private static Arrival arrival(SystemDef.Endpoint to, Address address, ValueSet message) {
    return new Arrival(Optional.of(to), address, message);
  }

  static boolean hears(SystemDef.Instance instance, Rule rule, SystemDef.Endpoint to) {
    return to.is(instance.name(), rule.port().orElse(to.port().name()))
        && rule.listensTo(to.peer());
  }

  /** Defines the names in a rule's head, and returns whether the message holds what it must. */
  private static ValueSet bind(Rule rule, List<Arrival> arrivals, HandlerFolder handler) {
    if (!(rule.input() instanceof Input.AtPort received)) {
      rule.peer()
          .ifPresent(index -> handler.define(index, ValueSet.of(Value.of(rule.input().index()))));
      return ValueSet.truths(true, false);
    }
    StructDef type = received.message();
    ValueSet message =
        arrivals.stream()
            .map(Arrival::message)
            .reduce(ValueSet.none(), (all, one) -> all.or(type, one));
    rule.binder().ifPresent(binder -> handler.define(binder, message));
    List<Value> peers =
        arrivals.stream().map(each -> Value.of(each.to.orElseThrow().peer())).toList();
    rule.peer().ifPresent(peer -> handler.define(peer, ValueSet.of(peer.type(), peers)));
    if (rule.carried().isEmpty()) {
      return ValueSet.truths(true, false);
    }
    Carried carried = rule.carried().get();
    ValueSet found = found(carried, type, message);
    carried.binder().ifPresent(binder -> handler.define(binder, found));
    return ValueSet.truths(!found.isNone(), !alwaysHolds(carried, type, message));
  }

  private static ValueSet found(Carried carried, Type type, ValueSet value) {
    if (value.isNone() || type.present().equals(carried.type())) {
      return value.present();
    }
    return ValueParts.holding(carried, type).entrySet().stream()
        .map(part -> found(carried, part.getValue(), value.part(part.getKey())))
        .reduce(ValueSet.none(), (all, one) -> all.or(carried.type(), one));
  }

  private static boolean alwaysHolds(Carried carried, Type type, ValueSet value) {
    if (value.mayBeAbsent() || type.present().equals(carried.type())) {
      return !value.mayBeAbsent();
    }
    Map<String, Type> holding = ValueParts.holding(carried, type);
    Predicate<String> holds =
        part ->
            holding.containsKey(part) && alwaysHolds(carried, holding.get(part), value.part(part));
    if (type.present() instanceof UnionDef) {
      return ValueParts.typesOf(type).keySet().stream()
          .allMatch(variant -> value.part(variant).isNone() || holds.test(variant));
    }
    return (type.present() instanceof StructDef || value.shortest() > 0)
        && holding.keySet().stream().anyMatch(holds);
  }
}
