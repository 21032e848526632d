package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes reading an absent value explicit, so that no back end has to: it works out what must hold
 * for an expression to read none, going from left to right and skipping what a connective skips.
 */
final class Presence {
  private final Set<Expr> known;

  private Presence(Set<Expr> known) {
    this.known = known;
  }

  /** Returns the condition under which {@code expr} reads no absent value. */
  static Expr needs(Expr expr) {
    return new Presence(Set.of()).requirements(expr);
  }

  /** Returns {@code condition}, made false wherever it would read an absent value. */
  static Expr total(Expr condition) {
    return new Presence(Set.of()).guarded(condition);
  }

  private Presence given(Expr fact) {
    Set<Expr> more = new HashSet<>(known);
    more.addAll(Exprs.conjuncts(fact));
    return new Presence(more);
  }

  private Expr guarded(Expr condition) {
    if (condition instanceof Expr.Logic logic && logic.connective() == Expr.Connective.AND) {
      Expr left = guarded(logic.left());
      return Exprs.and(left, given(left).guarded(logic.right()));
    }
    return Exprs.and(requirements(condition), condition);
  }

  private Expr requirements(Expr expr) {
    if (expr instanceof Expr.Logic logic) {
      Expr left = requirements(logic.left());
      Expr goesOn =
          logic.connective() == Expr.Connective.OR ? Exprs.not(logic.left()) : logic.left();
      return Exprs.and(left, given(left).onlyIf(goesOn, logic.right()));
    }
    if (expr instanceof Expr.Conditional choice) {
      Expr test = choice.condition();
      return Exprs.and(
          requirements(test),
          Exprs.and(onlyIf(test, choice.then()), onlyIf(Exprs.not(test), choice.otherwise())));
    }
    Expr all = Expr.Literal.TRUE;
    for (Expr operand : expr.operands()) {
      all = Exprs.and(all, given(all).requirements(operand));
    }
    Expr own = own(expr);
    return given(all).knows(own) ? all : Exprs.and(all, own);
  }

  /** A choice that is none of its other alternatives is the last. */
  private boolean knows(Expr fact) {
    return known.contains(fact)
        || (fact instanceof Expr.Is is
            && is.target().type() instanceof ChoiceDef choice
            && choice.variants().stream()
                .allMatch(
                    other ->
                        other.equals(is.variant())
                            || known.contains(Exprs.not(new Expr.Is(is.target(), other)))));
  }

  private Expr onlyIf(Expr condition, Expr part) {
    return Exprs.implies(condition, given(condition).requirements(part));
  }

  private static Expr own(Expr expr) {
    if (expr instanceof Expr.Unwrap unwrap) {
      return new Expr.IsPresent(unwrap.target());
    }
    if (expr instanceof Expr.As as) {
      return new Expr.Is(as.target(), as.variant());
    }
    if (!(expr instanceof Expr.Lookup lookup)) {
      return Expr.Literal.TRUE;
    }
    if (lookup.container().type() instanceof Type.MapOf) {
      return new Expr.Contains(lookup.container(), lookup.key());
    }
    Expr below =
        new Expr.Compare(Expr.Relation.LESS, lookup.key(), Exprs.sizeOf(lookup.container()));
    return ((Type.Int) lookup.key().type()).values().min().signum() < 0
        ? Exprs.and(
            new Expr.Compare(Expr.Relation.AT_LEAST, lookup.key(), Exprs.number(BigInteger.ZERO)),
            below)
        : below;
  }
}
