package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Resolves the statements of a block. A faulty one is reported and left out. */
final class StatementResolver {
  private final ProcessMembers members;
  private final Scope scope;
  private final FileScope file;
  private final Prelude prelude;
  private final ExprResolver exprs;
  private final List<Stmt> out = new ArrayList<>();

  StatementResolver(ProcessMembers members, Scope scope, Prelude prelude) {
    this.members = members;
    this.scope = scope;
    this.file = scope.file();
    this.prelude = prelude;
    this.exprs = new ExprResolver(scope, prelude);
  }

  List<Stmt> block(List<StatementNode> nodes) {
    for (StatementNode node : nodes) {
      if (!file.leniency().succeeds(scope, node, () -> statement(node))) {
        prelude.drain();
        nested(scope.child(), file.leniency().skipped(node, StatementNode.class));
      }
    }
    return List.copyOf(out);
  }

  private List<Stmt> nested(Scope inner, List<StatementNode> nodes) {
    return new StatementResolver(members, inner, prelude).block(nodes);
  }

  /** Adds a statement after the hooks that it asks and the tests that it needs. */
  private void emit(Stmt stmt) {
    stmt.expressions()
        .forEach(expr -> prelude.requirePresent(stmt.position(), expr, stmt.subject()));
    out.addAll(prelude.drain());
    out.add(stmt);
  }

  private void statement(StatementNode node) {
    if (node instanceof StatementNode.IfNode branch) {
      branch(branch);
    } else if (node instanceof StatementNode.MatchNode match) {
      match(match);
    } else if (node instanceof StatementNode.ForNode loop) {
      loop(loop);
    } else if (node instanceof StatementNode.LetNode let) {
      let(let);
    } else if (node instanceof StatementNode.SendNode send) {
      out.addAll(new SendResolver(members, exprs, prelude, send).resolve());
    } else if (node instanceof StatementNode.PostNode post) {
      orders().post(post);
    } else if (node instanceof StatementNode.StartNode start) {
      orders().start(start);
    } else if (node instanceof StatementNode.StopNode stop) {
      orders().stop(stop);
    } else if (node instanceof StatementNode.AssignNode assign) {
      assign(assign);
    } else if (node instanceof StatementNode.CallNode call) {
      call(call);
    } else if (node instanceof StatementNode.SetTimerNode set) {
      setTimer(node.position(), set.timer(), set.index(), set.running(), Optional::empty);
    } else if (node instanceof StatementNode.DelayNode delay) {
      setTimer(
          node.position(),
          delay.timer(),
          delay.index(),
          true,
          () -> Optional.of(Durations.delay(exprs, delay)));
    } else {
      Name state = ((StatementNode.GotoNode) node).state();
      emit(new Stmt.Goto(node.position(), members.require(members.states, state, "state").name()));
    }
  }

  private OrderResolver orders() {
    return new OrderResolver(members, exprs, prelude, out, nodes -> nested(scope.child(), nodes));
  }

  private void branch(StatementNode.IfNode node) {
    Optional<Expr> condition = Abandoned.attempt(() -> exprs.condition(node.condition()));
    out.addAll(prelude.drain());
    List<Stmt> then = nested(scope.child(), node.then());
    List<Stmt> otherwise = nested(scope.child(), node.otherwise());
    out.add(new Stmt.If(node.position(), condition.orElseThrow(Abandoned::new), then, otherwise));
  }

  private void loop(StatementNode.ForNode node) {
    Optional<Expr> container = Abandoned.attempt(() -> exprs.container(node.collection()));
    container.ifPresent(
        known -> prelude.requirePresent(node.position(), known, node.item().text()));
    out.addAll(prelude.drain());
    Scope inner = scope.child();
    Optional<Expr.Ref> item =
        inner.defineLocal(
            node.item(), container.map(known -> ((Type.Container) known.type()).item()));
    List<Stmt> body = nested(inner, node.body());
    out.add(
        new Stmt.For(
            node.position(), item.orElseThrow(Abandoned::new), container.orElseThrow(), body));
  }

  private void let(StatementNode.LetNode node) {
    Optional<Type> declared =
        node.type()
            .flatMap(type -> Abandoned.attempt(() -> new TypeResolver(new Scope(file)).type(type)));
    Optional<Expr> value =
        node.type().isEmpty()
            ? Abandoned.attempt(() -> exprs.inferred(node.value()))
            : declared.flatMap(
                type ->
                    Abandoned.attempt(() -> exprs.coerced(node.value(), type, node.name().text())));
    Optional<Expr.Ref> local =
        scope.defineLocal(node.name(), declared.or(() -> value.map(Expr::type)));
    emit(
        new Stmt.Let(
            node.position(), local.orElseThrow(Abandoned::new), value.orElseThrow(Abandoned::new)));
  }

  private void setTimer(
      Position at,
      Name name,
      Optional<ExprNode> written,
      boolean running,
      Supplier<Optional<Stmt.Delay>> duration) {
    Timers timers =
        members.require(members.timers, scope.inModel(HiddenNames.Group.TIMER, name), "timer");
    Optional<Expr> index = timers.index(exprs, name, written, running);
    if (index.isPresent() && !Exprs.isHarmless(index.get())) {
      Expr.Ref checked = prelude.temporary(timers.name(), timers.indexType());
      emit(new Stmt.Let(at, checked, index.get()));
      index = Optional.of(checked);
    }
    Optional<Stmt.Delay> delay = duration.get();
    delay.ifPresent(given -> prelude.requirePresent(at, given.amount(), timers.name()));
    out.addAll(prelude.drain());
    out.addAll(timers.select(at, index, timer -> new Stmt.SetTimer(at, timer, running, delay)));
  }

  private void assign(StatementNode.AssignNode node) {
    Name name = node.variable();
    offerTargets(name);
    if (scope.value(name).orElse(null) instanceof Expr.Ref ref
        && ref.scope() != Expr.Scope.VARIABLE) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "'" + name + "' is not a `var`, so it cannot be assigned");
    }
    Name inModel =
        scope.value(name).orElse(null) instanceof Expr.Ref ref
            ? new Name(ref.name(), name.position())
            : name;
    Field variable =
        inModel.text().endsWith(WiringResolver.RESULT_SUFFIX)
            ? new Field(
                inModel.text(), scope.value(name).orElseThrow().type(), Notes.NONE, name.position())
            : members.require(members.variables, inModel, "variable").field();
    Expr value =
        node.key().isPresent()
            ? entry(node, variable, node.key().get())
            : exprs.coerced(node.value(), variable.type(), name.text());
    emit(new Stmt.Assign(node.position(), variable, value));
  }

  /** {@code m[k] = v} sets an entry, and {@code m[k] = none} removes it. */
  private Expr entry(StatementNode.AssignNode node, Field variable, ExprNode key) {
    if (!(variable.type() instanceof Type.MapOf map)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          node.variable().position(),
          "only an entry of a map can be assigned, and this is " + variable.type());
    }
    Expr current = new Expr.Ref(Expr.Scope.VARIABLE, variable.name(), map);
    if (node.value() instanceof ExprNode.Word word
        && word.name().text().equals("none")
        && !scope.has(word.name())) {
      return new Expr.Put(current, exprs.sought(key, map.item()), Optional.empty(), map);
    }
    Expr put =
        new Expr.Put(
            current,
            exprs.coerced(key, map.item(), "the key"),
            Optional.of(exprs.coerced(node.value(), map.value(), variable.name())),
            map.withCapacity(map.capacity() + 1));
    return new Expr.Fit(put, map, variable.name());
  }

  /** Until its line is finished, nobody can tell an assignment from a call. */
  private void offerTargets(Name name) {
    if (file.names().isAsked(name)) {
      scope.offer(name, SymbolKind.VARIABLE, SymbolKind.PROCEDURE);
      file.names().offer(name, members.procedures.names());
    }
  }

  private void call(StatementNode.CallNode node) {
    offerTargets(node.name());
    Optional<ProcessDef.Hook> hook = scope.hook(node.name());
    if (hook.isEmpty()) {
      Procedures.Callee callee = members.procedures.called(node.name(), scope);
      emit(
          new Stmt.Call(
              node.position(),
              callee.procedure(),
              arguments(node, callee.parameters(), callee.passedOn())));
    } else if (hook.get().result().isEmpty()) {
      emit(
          new Stmt.Task(
              node.position(), hook.get(), arguments(node, hook.get().parameters(), Map.of())));
    } else {
      throw file.error(
          Code.WRONG_KIND,
          node.position(),
          "the answer of '" + node.name() + "' is not used; a hook with no answer is a `task`");
    }
  }

  private List<Expr> arguments(
      StatementNode.CallNode node, List<Field> parameters, Map<String, Expr> defaults) {
    return exprs.references().arguments(node.name(), parameters, node.arguments(), defaults);
  }

  private void match(StatementNode.MatchNode node) {
    Expr subject = Exprs.read(exprs.inferred(node.subject()));
    prelude.requirePresent(node.position(), subject, "match");
    out.addAll(prelude.drain());
    if (subject.canFault()) {
      Expr.Ref local = prelude.temporary("match", subject.type());
      out.add(new Stmt.Let(node.position(), local, subject));
      subject = local;
    }
    out.addAll(new MatchResolver(scope, node, subject, this::nested).resolve());
  }
}
