package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;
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
  Expr ask(Position position, ProcessDef.Hook hook, List<Expr> arguments) {
    arguments.forEach(argument -> requirePresent(position, argument, hook.name()));
    Expr.Ref answer = temporary(hook.name(), hook.result().orElseThrow());
    statements.add(new Stmt.Ask(position, answer, hook, arguments, Presence.total(reached)));
    return answer;
  }

  /** Returns a local whose name no spec can use. */
  Expr.Ref temporary(String hint, Type type) {
    return new Expr.Ref(Expr.Scope.LOCAL, hint + "$" + ++answers, type);
  }

  void requirePresent(Position position, Expr value, String subject) {
    Expr needs = Presence.needs(value);
    if (!needs.equals(Expr.Literal.TRUE)) {
      statements.add(
          new Stmt.Require(position, Exprs.implies(Presence.total(reached), needs), subject));
    }
  }

  /** Returns the statements so far, and forgets them. */
  List<Stmt> drain() {
    List<Stmt> drained = List.copyOf(statements);
    statements.clear();
    return drained;
  }
}
