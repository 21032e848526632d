package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;

/** Measures blocks as the checker's model has them: with each call, and each turn, written out. */
final class BlockExtents {
  /** {@code statements} stops growing just past its limit. */
  record Extent(long statements, int depth, int calls) {}

  private final ToIntFunction<Stmt.For> turns;
  private final IdentityHashMap<List<Stmt>, Extent> procedures = new IdentityHashMap<>();

  BlockExtents(ToIntFunction<Stmt.For> turns) {
    this.turns = turns;
  }

  /** Gives up on the handler or procedure at {@code position} if its block is too large. */
  void check(FileScope file, Position position, List<Stmt> block) {
    Extent extent = of(block);
    file.requireAtMost(Limits.NESTING, extent.calls, position, "calls within each other");
    file.requireAtMost(
        Limits.STATEMENT_DEPTH, extent.depth, position, "arms and blocks within each other");
    file.requireAtMost(
        Limits.STATEMENTS, extent.statements, position, "statements, with the calls written out");
  }

  Extent of(List<Stmt> block) {
    long statements = 0;
    int depth = 0;
    int calls = 0;
    for (Stmt stmt : block) {
      Extent inner = stmt instanceof Stmt.Call call ? called(call) : of(stmt.inner());
      int times = stmt instanceof Stmt.For loop ? turns.applyAsInt(loop) : 1;
      statements =
          Math.min(statements + 1 + times * inner.statements, Limits.STATEMENTS_OF_A_BLOCK + 1);
      depth = Math.max(depth, inner.depth + 1);
      calls = Math.max(calls, inner.calls);
    }
    return new Extent(statements, depth, calls);
  }

  private Extent called(Stmt.Call call) {
    List<Stmt> body = call.procedure().body();
    Extent extent = procedures.get(body);
    if (extent == null) {
      extent = of(body);
      procedures.put(body, extent);
    }
    return new Extent(extent.statements, extent.depth, extent.calls + 1);
  }
}
