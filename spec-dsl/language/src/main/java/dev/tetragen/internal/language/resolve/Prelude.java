package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The statements that must run before an expression: the hooks that it asks, and tests for absent
 * values. Moving them out keeps expressions free of side effects.
 */
final class Prelude {
  private final List<Stmt> statements = new ArrayList<>();
  private Expr reached = Expr.Literal.TRUE;
  private int answers;

  /** Resolves a part that is evaluated only if {@code condition} holds. */
  Expr onlyIf(Expr condition, Supplier<Expr> part) {
    Expr outer = reached;
    reached = Exprs.and(outer, condition);
    try {
      return part.get();
    } finally {
      reached = outer;
    }
  }

  /** Calls a hook, and returns the local that holds its answer. */
  Expr ask(Position position, AskedHook asked, List<Expr> arguments) {
    ProcessDef.Hook hook = asked.hook();
    arguments.forEach(argument -> requirePresent(position, argument, hook.name()));
    Expr when = Presence.total(reached, Map.of());
    Map<String, Expr> locals = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      locals.put(hook.parameters().get(index).name(), arguments.get(index));
    }
    if (!asked.questions().isEmpty()) {
      arguments.stream()
          .filter(Expr::canFault)
          .forEach(argument -> evaluate(position, hook.name(), argument, when));
    }
    Substitution given = new Substitution(locals);
    for (Stmt.Ask inner : asked.questions()) {
      locals.put(
          inner.local().name(),
          add(
              inner.position(),
              inner.hook(),
              inner.arguments().stream().map(given::of).toList(),
              Exprs.and(when, given.of(inner.when())),
              inner.answer().map(given::of)));
    }
    return add(position, hook, arguments, when, asked.answer().map(given::of));
  }

  /** Lets an argument that does not fit fault before the answer hands it to another hook. */
  private void evaluate(Position position, String subject, Expr argument, Expr when) {
    Expr value = argument;
    if (!when.equals(Expr.Literal.TRUE)) {
      Expr present =
          argument.type() instanceof Type.Maybe
              ? argument
              : new Expr.Wrap(argument, new Type.Maybe(argument.type()));
      value = new Expr.Conditional(when, present, Exprs.none(present.type()), present.type());
    }
    statements.add(new Stmt.Let(position, temporary(subject, value.type()), value));
  }

  private Expr add(
      Position position,
      ProcessDef.Hook hook,
      List<Expr> arguments,
      Expr when,
      Optional<Expr> answer) {
    Expr.Ref local = temporary(hook.name(), hook.result().orElseThrow());
    statements.add(new Stmt.Ask(position, local, hook, arguments, when, answer));
    return local;
  }

  /** Returns a local whose name no spec can use. */
  Expr.Ref temporary(String hint, Type type) {
    return new Expr.Ref(Expr.Scope.LOCAL, hint + "$" + ++answers, type);
  }

  void requirePresent(Position position, Expr value, String subject) {
    Expr needs = Presence.needs(value);
    if (!needs.equals(Expr.Literal.TRUE)) {
      statements.add(
          new Stmt.Require(
              position, Exprs.implies(Presence.total(reached, Map.of()), needs), subject));
    }
  }

  /** As {@link #drain}, without the tests that the conditions around a call have made already. */
  List<Stmt> drainUnproven() {
    return drain().stream()
        .filter(
            stmt ->
                !(stmt instanceof Stmt.Require test
                    && test.condition() instanceof Expr.Logic logic
                    && logic.connective() == Expr.Connective.IMPLIES
                    && Exprs.conjuncts(logic.left()).containsAll(Exprs.conjuncts(logic.right()))))
        .toList();
  }

  /** Returns the statements so far, and forgets them. */
  List<Stmt> drain() {
    List<Stmt> drained = List.copyOf(statements);
    statements.clear();
    return drained;
  }
}
