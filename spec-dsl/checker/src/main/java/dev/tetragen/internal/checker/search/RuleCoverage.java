package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.source.Position;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The rules that a search came to, by position. */
public final class RuleCoverage {
  private final Set<Position> tried = new HashSet<>();
  private final Set<Position> entered = new HashSet<>();

  /**
   * Returns whether an input of that rule came in one of its states, and no earlier rule took it.
   */
  public boolean tried(Position rule) {
    return tried.contains(rule);
  }

  /** Returns whether that rule matched, or one whose handler has a call of that procedure. */
  public boolean entered(Position ruleOrProcedure) {
    return entered.contains(ruleOrProcedure);
  }

  /** What stands after {@code with} is not tested: a reduced state need not keep it. */
  void note(Cause cause, String state, Optional<Rule> matched) {
    Optional<SystemDef.Endpoint> to =
        cause instanceof Cause.Arrival arrival ? Optional.of(arrival.to()) : Optional.empty();
    for (Rule rule :
        cause.instance().process().rulesFor(cause.input(), to.map(end -> end.port().name()))) {
      if (rule.states().contains(state)
          && rule.listensTo(to.map(SystemDef.Endpoint::peer).orElse(0))) {
        tried.add(rule.position());
        if (matched.map(Rule::position).equals(Optional.of(rule.position()))) {
          // The environment offers only what an `on` rule takes.
          if (rule.kind() == Rule.Kind.ON || !(cause instanceof Cause.Offered)) {
            enter(rule);
          }
          return;
        }
      }
    }
  }

  private void enter(Rule rule) {
    if (entered.add(rule.position())) {
      for (Stmt stmt : rule.statements().toList()) {
        if (stmt instanceof Stmt.Call call) {
          entered.add(call.procedure().position());
        }
      }
    }
  }
}
