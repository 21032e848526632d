package dev.tetragen.internal.language.flatten;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;

/** Makes it a range fault for a loop to have more turns than a system allows. */
final class LoopLimit extends Rewriter {
  private final int turns;

  private LoopLimit(int turns) {
    this.turns = turns;
  }

  static ProcessDef on(ProcessDef process, int turns) {
    return process.withRules(process.rules().stream().map(new LoopLimit(turns)::rule).toList());
  }

  @Override
  public void loop(Stmt.For stmt) {
    Expr items = stmt.container();
    Type.Container type = (Type.Container) items.type();
    // A loop over a parameter has just the turns that it needs.
    if (type.capacity() > turns
        && !(items instanceof Expr.Ref ref && ref.scope() == Expr.Scope.PARAMETER)) {
      items = new Expr.Fit(items, type.withCapacity(turns), "this loop, under `limit loops`,");
    }
    emit(new Stmt.For(stmt.position(), stmt.item(), items, block(stmt.body())));
  }
}
