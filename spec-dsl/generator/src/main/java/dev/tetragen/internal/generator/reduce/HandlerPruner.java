package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Carried;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goes through a rule from its end. It notes what the rule reads, and gives the rule without what
 * has no effect on anything that is read.
 */
final class HandlerPruner implements Stmt.Visitor {
  /**
   * What the rest of the step does.
   *
   * @param live the variables that it may read, or leave to a state that may, as they are now
   * @param replaced the variables that it certainly assigns
   */
  private record Rest(Map<String, Need> locals, Set<String> live, Set<String> replaced) {
    Rest copy() {
      return new Rest(new HashMap<>(locals), new HashSet<>(live), new HashSet<>(replaced));
    }

    void merge(Rest otherWay) {
      otherWay.locals.forEach((name, need) -> locals.merge(name, need, Need::and));
      live.addAll(otherWay.live);
      replaced.retainAll(otherWay.replaced);
    }
  }

  private final SystemDef system;
  private final SystemDef.Instance instance;
  private final NeededValues reads;
  private final Rule rule;
  private final Set<String> liveAfterwards = new HashSet<>();
  private final ExpressionPruner expressions = new ExpressionPruner(this::read);
  private Rest rest = new Rest(new HashMap<>(), new HashSet<>(), new HashSet<>());
  private Deque<Stmt> kept = new ArrayDeque<>();

  HandlerPruner(SystemDef system, SystemDef.Instance instance, NeededValues reads, Rule rule) {
    this.system = system;
    this.instance = instance;
    this.reads = reads;
    this.rule = rule;
  }

  Rule prune() {
    Stream.concat(
            rule.states().stream(),
            rule.statements()
                .flatMap(
                    stmt -> stmt instanceof Stmt.Goto to ? Stream.of(to.state()) : Stream.of()))
        .forEach(state -> liveAfterwards.addAll(reads.liveIn(instance.name(), state)));
    List<Stmt> body = prune(rule.body());
    Expr guard = expressions.prune(rule.guard(), Need.WHOLE);
    List<Stmt> questions = prune(rule.questions());
    rule.states().forEach(state -> reads.keepAlive(instance.name(), state, rest.live));
    if (rule.input() instanceof Input.AtPort input) {
      readMessage(input.message());
    }
    return Copies.rule(
        rule,
        rule.states(),
        rule.carried().map(old -> new Carried(old.type(), ifRead(old.binder()), old.holders())),
        ifRead(rule.binder()),
        questions,
        guard,
        body);
  }

  private Optional<Expr.Ref> ifRead(Optional<Expr.Ref> binder) {
    return binder.filter(local -> rest.locals.containsKey(local.name()));
  }

  private Need needOf(Optional<Expr.Ref> binder) {
    return binder.map(local -> rest.locals.get(local.name())).orElse(Need.NOTHING);
  }

  private void readMessage(StructDef message) {
    Need need =
        needOf(rule.binder())
            .and(rule.carried().map(carried -> toFind(carried, message)).orElse(Need.NOTHING));
    if (rule.input() instanceof Input.Failure) {
      // A report is made from the message in the queue.
      system.channels().stream()
          .filter(
              each ->
                  each.reported().contains(message)
                      && Specializer.hears(instance, rule, each.from()))
          .forEach(each -> reads.readMessage(each.to(), message, need));
      return;
    }
    Stream.concat(
            system.channels().stream().map(SystemDef.Channel::to),
            system.offers().stream().map(SystemDef.Offer::to))
        .filter(to -> Specializer.hears(instance, rule, to))
        .forEach(to -> reads.readMessage(to, message, need));
    for (SystemDef.Watch watch : system.watches()) {
      if (watch.shows(message) && Specializer.hears(instance, rule, watch.to())) {
        reads.readMessage(watch.to(), message, need);
        if (watch.ofInput()) {
          reads.readMessage(watch.watched(), message, need);
        }
      }
    }
  }

  private Need toFind(Carried carried, Type type) {
    if (type.present().equals(carried.type())) {
      return needOf(carried.binder()).and(Need.OUTLINE);
    }
    return ValueParts.holding(carried, type).entrySet().stream()
        .map(part -> toFind(carried, part.getValue()).within(part.getKey()))
        .reduce(Need.OUTLINE, Need::and);
  }

  private void read(Expr name, Need need) {
    Expr.Ref ref = (Expr.Ref) name;
    if (ref.scope() == Expr.Scope.VARIABLE) {
      reads.readVariable(instance.name(), ref.name(), need);
      rest.live.add(ref.name());
    } else {
      rest.locals.merge(ref.name(), need, Need::and);
    }
  }

  /** Returns what is read of a local that is defined here, and so does not exist before. */
  private Need define(String local) {
    return Optional.ofNullable(rest.locals.remove(local)).orElse(Need.NOTHING);
  }

  private List<Stmt> prune(List<? extends Stmt> block) {
    Deque<Stmt> outer = kept;
    kept = new ArrayDeque<>();
    for (int index = block.size() - 1; index >= 0; index--) {
      block.get(index).accept(this);
    }
    List<Stmt> pruned = List.copyOf(kept);
    kept = outer;
    return pruned;
  }

  private List<Expr> unread(List<Expr> exprs) {
    return exprs.stream().map(expr -> expressions.prune(expr, Need.NOTHING)).toList();
  }

  private static boolean canFault(Stmt stmt) {
    return stmt.expressions().stream().anyMatch(Expr::canFault);
  }

  /** Keeps only the range faults of a statement, as a task that is named like them. */
  private void drop(Stmt stmt) {
    if (canFault(stmt)) {
      ProcessDef.Hook hook =
          new ProcessDef.Hook(
              stmt.subject(), rule.notes(), stmt.position(), List.of(), Optional.empty());
      kept.push(new Stmt.Task(stmt.position(), hook, unread(stmt.expressions())));
    }
  }

  @Override
  public void let(Stmt.Let stmt) {
    Need need = define(stmt.local().name());
    if (need.isNothing()) {
      drop(stmt);
    } else {
      kept.push(new Stmt.Let(stmt.position(), stmt.local(), expressions.prune(stmt.value(), need)));
    }
  }

  @Override
  public void ask(Stmt.Ask stmt) {
    Need need = define(stmt.local().name());
    if (!need.isNothing() || canFault(stmt)) {
      kept.push(
          new Stmt.Ask(
              stmt.position(),
              stmt.local(),
              stmt.hook(),
              unread(stmt.arguments()),
              expressions.prune(stmt.when(), Need.WHOLE),
              stmt.answer().map(answer -> expressions.prune(answer, need))));
    }
  }

  @Override
  public void require(Stmt.Require stmt) {
    kept.push(
        new Stmt.Require(
            stmt.position(), expressions.prune(stmt.condition(), Need.WHOLE), stmt.subject()));
  }

  @Override
  public void assign(Stmt.Assign stmt) {
    String name = stmt.variable().name();
    boolean readLater = rest.live.remove(name);
    boolean lastWord = rest.replaced.add(name);
    if (readLater || (lastWord && liveAfterwards.contains(name))) {
      Expr value = expressions.prune(stmt.value(), reads.ofVariable(instance.name(), name));
      kept.push(new Stmt.Assign(stmt.position(), stmt.variable(), value));
    } else {
      drop(stmt);
    }
  }

  @Override
  public void send(Stmt.Send stmt) {
    ValueSet peers =
        stmt.address() == Address.ALONE && stmt.peer().orElse(null) instanceof Expr.Literal known
            ? ValueSet.of(known.value())
            : ValueSet.any();
    StructDef type = (StructDef) stmt.message().type();
    Stream<SystemDef.Endpoint> receivers =
        system.channels().stream()
            .filter(each -> each.from().is(instance.name(), stmt.port().name()))
            .filter(each -> each.carries(type) && peers.mayBe(Value.of(each.from().peer())))
            .map(SystemDef.Channel::to);
    Stream<SystemDef.Endpoint> monitors =
        system.watches().stream()
            .filter(
                each ->
                    each.showsOutput(instance, stmt.port(), type)
                        && peers.mayBe(Value.of(each.watched().peer())))
            .map(SystemDef.Watch::to);
    Optional<Need> need =
        Stream.concat(receivers, monitors).map(to -> reads.ofMessage(to, type)).reduce(Need::and);
    if (need.isEmpty()) {
      drop(stmt);
      return;
    }
    kept.push(
        new Stmt.Send(
            stmt.position(),
            // An unread message keeps its type, by which a queue knows it.
            need.get().isNothing() && !stmt.message().canFault()
                ? new Expr.Literal(Value.absent(), stmt.message().type())
                : expressions.prune(stmt.message(), need.get()),
            stmt.port(),
            stmt.peer()
                .map(
                    peer ->
                        expressions.prune(
                            peer,
                            stmt.address() == Address.GROUP
                                ? Need.WHOLE.within(ValueParts.ITEM)
                                : Need.WHOLE)),
            stmt.address()));
  }

  @Override
  public void goTo(Stmt.Goto stmt) {
    reads.liveIn(instance.name(), stmt.state()).stream()
        .filter(variable -> !rest.replaced.contains(variable))
        .forEach(rest.live::add);
    kept.push(stmt);
  }

  @Override
  public void setTimer(Stmt.SetTimer stmt) {
    kept.push(stmt);
  }

  @Override
  public void branch(Stmt.If stmt) {
    Rest after = rest.copy();
    List<Stmt> then = prune(stmt.then());
    Rest beforeThen = rest;
    rest = after;
    List<Stmt> otherwise = prune(stmt.otherwise());
    rest.merge(beforeThen);
    if (then.isEmpty() && otherwise.isEmpty()) {
      drop(stmt);
    } else {
      Expr condition = expressions.prune(stmt.condition(), Need.WHOLE);
      kept.push(new Stmt.If(stmt.position(), condition, then, otherwise));
    }
  }

  @Override
  public void loop(Stmt.For stmt) {
    Rest after;
    List<Stmt> body;
    Need item;
    do {
      after = rest.copy();
      body = prune(stmt.body());
      item = define(stmt.item().name());
      rest.merge(after);
    } while (!rest.equals(after));
    if (body.isEmpty()) {
      drop(stmt);
    } else {
      Expr container = expressions.prune(stmt.container(), item.within(ValueParts.ITEM));
      kept.push(new Stmt.For(stmt.position(), stmt.item(), container, body, stmt.turns()));
    }
  }

  @Override
  public void task(Stmt.Task stmt) {
    drop(stmt);
  }

  @Override
  public void call(Stmt.Call stmt) {
    Map<String, Need> outer = rest.locals;
    rest = new Rest(new HashMap<>(), rest.live, rest.replaced);
    List<Stmt> body = prune(stmt.procedure().body());
    List<Need> needs =
        stmt.procedure().parameters().stream().map(each -> define(each.name())).toList();
    rest = new Rest(outer, rest.live, rest.replaced);
    if (body.isEmpty()) {
      drop(stmt);
      return;
    }
    List<Expr> arguments =
        IntStream.range(0, needs.size())
            .mapToObj(index -> expressions.prune(stmt.arguments().get(index), needs.get(index)))
            .toList();
    kept.push(Copies.call(stmt, arguments, body));
  }

  @Override
  public void order(Stmt.Order stmt) {
    throw new IllegalArgumentException("a system has its blocks as ordinary processes");
  }
}
