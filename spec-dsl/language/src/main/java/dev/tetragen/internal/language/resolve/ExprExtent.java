package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.source.Limits;
import java.util.Map;

/** The size of an expression, in which one constant or argument may stand many times. */
record ExprExtent(long parts, int depth) {
  /** Stops counting once it is too large. {@code parameters} are the extents of the arguments. */
  static ExprExtent of(Expr expr, Map<String, ExprExtent> parameters) {
    ExprExtent argument = expr instanceof Expr.Ref ref ? parameters.get(ref.name()) : null;
    if (argument != null) {
      return argument;
    }
    long parts = 1;
    int depth = 0;
    for (Expr operand : expr.operands()) {
      if (parts > Limits.EXPANSION) {
        break;
      }
      ExprExtent inner = of(operand, parameters);
      parts += inner.parts;
      depth = Math.max(depth, inner.depth);
    }
    return new ExprExtent(parts, depth + 1);
  }

  boolean isTooLarge() {
    return parts > Limits.EXPANSION || depth > Limits.SYNTAX_DEPTH;
  }

  static String complaint(String subject) {
    return "written out, "
        + subject
        + " has more than "
        + Limits.EXPANSION
        + " parts or "
        + Limits.SYNTAX_DEPTH
        + " levels";
  }
}
