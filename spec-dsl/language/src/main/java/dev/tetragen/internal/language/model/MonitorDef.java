package dev.tetragen.internal.language.model;

import java.util.List;

/**
 * A state machine that only watches messages, and holds claims about them.
 *
 * @param process has no outputs, timers or hooks
 * @param claims read the monitor as the instance {@link #SELF}
 */
public record MonitorDef(ProcessDef process, List<SystemDef.Claim> claims) {
  public static final String SELF = "self";

  public QualifiedName name() {
    return process.name();
  }

  /** Returns its claims as a system has them, each named as in {@code screen.NeverBlank}. */
  public List<SystemDef.Claim> claimsOf(String instance) {
    return claims.stream()
        .map(
            claim ->
                new SystemDef.Claim(
                    new FindingId(claim.id().kind(), instance + "." + claim.id().name()),
                    claim.notes(),
                    claim.position(),
                    about(instance, claim.condition()),
                    claim.goal().map(goal -> about(instance, goal))))
        .toList();
  }

  private static Expr about(String instance, Expr expr) {
    if (expr instanceof Expr.Ref own) {
      return new Expr.Observed(instance, own.scope(), own.name(), own.type());
    }
    if (expr instanceof Expr.Observed own) {
      return new Expr.Observed(instance, own.scope(), own.name(), own.type());
    }
    return expr instanceof Expr.InState test
        ? new Expr.InState(instance, test.states())
        : expr.mapOperands(operand -> about(instance, operand));
  }
}
