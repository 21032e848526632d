package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes reading an absent value explicit, so that no back end has to: it works out what must hold
 * for an expression to read none, going from left to right and skipping what a connective skips.
 */
final class Presence {
  private static final Presence NOTHING_KNOWN = new Presence(List.of());

  /** A list, since a comparison ends at the first difference and a hash reads the whole. */
  private final List<Expr> known;

  private Presence(List<Expr> known) {
    this.known = known;
  }

  /** Returns the condition under which {@code expr} reads no absent value. */
  static Expr needs(Expr expr) {
    return NOTHING_KNOWN.requirements(expr);
  }

  /** Returns {@code condition}, made false wherever it would read an absent value. */
  static Expr total(Expr condition, Map<Expr, FunctionCall> calls) {
    return NOTHING_KNOWN.guarded(condition, calls);
  }

  private Presence given(Expr fact) {
    if (fact.equals(Expr.Literal.TRUE)) {
      return this;
    }
    List<Expr> more = new ArrayList<>(known);
    more.addAll(Exprs.conjuncts(fact));
    return new Presence(more);
  }

  private Expr guarded(Expr condition, Map<Expr, FunctionCall> calls) {
    if (condition instanceof Expr.Logic logic && logic.connective() == Expr.Connective.AND) {
      Expr left = guarded(logic.left(), calls);
      Expr both = Exprs.and(left, given(left).guarded(logic.right(), calls));
      FunctionCall call = calls.get(condition);
      if (both.equals(condition) || call == null) {
        return both.equals(condition) ? condition : both;
      }
      Expr test = Exprs.and(requirements(condition), call.test());
      return Functions.noted(
          both, new FunctionCall(call.function(), call.arguments(), test, call.eagerIf()), calls);
    }
    return Exprs.and(requirements(condition), condition);
  }

  private Expr requirements(Expr expr) {
    if (expr instanceof Expr.Logic logic) {
      Expr left = requirements(logic.left());
      return Exprs.and(left, given(left).onlyIf(logic.goesOn(), logic.right()));
    }
    if (expr instanceof Expr.Conditional choice) {
      Expr test = choice.condition();
      return Exprs.and(
          requirements(test),
          Exprs.and(onlyIf(test, choice.then()), onlyIf(Exprs.not(test), choice.otherwise())));
    }
    if (expr instanceof Expr.Quantified each) {
      Expr container = requirements(each.container());
      Expr inner = given(container).requirements(each.condition());
      return inner.equals(Expr.Literal.TRUE)
          ? container
          : Exprs.and(container, new Expr.Quantified(true, each.item(), each.container(), inner));
    }
    Expr all = Expr.Literal.TRUE;
    for (Expr operand : expr.operands()) {
      all = Exprs.and(all, given(all).requirements(operand));
    }
    Expr own = own(expr);
    return own.equals(Expr.Literal.TRUE) || given(all).knows(own) ? all : Exprs.and(all, own);
  }

  /** A choice or a closed family that is none of its other variants is the last. */
  private boolean knows(Expr fact) {
    return known.contains(fact)
        || (fact instanceof Expr.Is is
            && is.target().type() instanceof UnionDef union
            && !(union instanceof FamilyDef family && family.open())
            && union.variants().stream()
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
    // An unknown PDU belongs to the outermost family, so the inner one has nothing to give it.
    if (expr instanceof Expr.Inject inject
        && inject.variant().type() instanceof FamilyDef inner
        && inner.open()
        && !(inject.content() instanceof Expr.Inject)) {
      return Exprs.anyOf(
          inner.variants().stream()
              .<Expr>map(each -> new Expr.Is(inject.content(), each))
              .toList());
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
