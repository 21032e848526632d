package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
      if (!Abandoned.succeeds(() -> statement(node))) {
        prelude.drain();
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
    } else if (node instanceof StatementNode.AssignNode assign) {
      assign(assign);
    } else if (node instanceof StatementNode.CallNode call) {
      call(call);
    } else if (node instanceof StatementNode.SetTimerNode set) {
      emit(
          new Stmt.SetTimer(
              node.position(),
              members.require(members.timers, set.timer(), "timer").name(),
              set.running(),
              Optional.empty()));
    } else if (node instanceof StatementNode.DelayNode delay) {
      delay(delay);
    } else {
      Name state = ((StatementNode.GotoNode) node).state();
      emit(new Stmt.Goto(node.position(), members.require(members.states, state, "state").name()));
    }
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

  private void delay(StatementNode.DelayNode node) {
    String timer = members.require(members.timers, node.timer(), "timer").name();
    Stmt.Delay delay = Durations.delay(exprs, node);
    prelude.requirePresent(node.position(), delay.amount(), timer);
    emit(new Stmt.SetTimer(node.position(), timer, true, Optional.of(delay)));
  }

  private void assign(StatementNode.AssignNode node) {
    Name name = node.variable();
    if (scope.value(name).orElse(null) instanceof Expr.Ref ref
        && ref.scope() != Expr.Scope.VARIABLE) {
      throw file.error(
          Code.WRONG_KIND,
          name.position(),
          "'" + name + "' is not a `var`, so it cannot be assigned");
    }
    Field variable = members.require(members.variables, name, "variable").field();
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

  private void call(StatementNode.CallNode node) {
    Optional<ProcessDef.Hook> hook = scope.hook(node.name());
    if (hook.isEmpty()) {
      ProcessDef.Procedure procedure = members.procedures.called(node.name(), scope);
      emit(new Stmt.Call(node.position(), procedure, arguments(node, procedure.parameters())));
    } else if (hook.get().result().isEmpty()) {
      emit(new Stmt.Task(node.position(), hook.get(), arguments(node, hook.get().parameters())));
    } else {
      throw file.error(
          Code.WRONG_KIND,
          node.position(),
          "the answer of '" + node.name() + "' is not used; a hook with no answer is a `task`");
    }
  }

  private List<Expr> arguments(StatementNode.CallNode node, List<Field> parameters) {
    return exprs.references().arguments(node.name(), parameters, node.arguments(), Map.of());
  }

  private void match(StatementNode.MatchNode node) {
    Expr subject = Exprs.read(exprs.inferred(node.subject()));
    prelude.requirePresent(node.position(), subject, "match");
    out.addAll(prelude.drain());
    if (subject.canFault()) {
      Expr.Ref local = prelude.temporary("subject", subject.type());
      out.add(new Stmt.Let(node.position(), local, subject));
      subject = local;
    }
    out.addAll(new MatchResolver(scope, node, subject, this::nested).resolve());
  }
}
