package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import java.util.Map;

/** Puts arguments in the place of parameters, and works out what they decide. */
record Substitution(Map<String, Expr> arguments) {
  Expr of(Expr expr) {
    return Constants.fold(
        expr instanceof Expr.Ref parameter && parameter.scope() == Expr.Scope.LOCAL
            ? requireNonNull(arguments.get(parameter.name()))
            : decided(expr.mapOperands(this::of)));
  }

  private static Expr decided(Expr expr) {
    if (expr instanceof Expr.Member member) {
      return Exprs.member(member.target(), member.field());
    }
    if (expr instanceof Expr.Is is
        && is.target() instanceof Expr.Inject made
        && Exprs.isHarmless(made)) {
      return Exprs.truth(made.variant().equals(is.variant()));
    }
    if (expr instanceof Expr.As as && as.target() instanceof Expr.Inject made) {
      return made.variant().equals(as.variant()) ? made.content() : expr;
    }
    if (expr instanceof Expr.IsPresent test && test.target() instanceof Expr.Wrap wrap) {
      return Exprs.isHarmless(wrap) ? Expr.Literal.TRUE : expr;
    }
    if (expr instanceof Expr.Unwrap unwrap && unwrap.target() instanceof Expr.Wrap wrap) {
      return wrap.content();
    }
    if (expr instanceof Expr.Fit fit && fits(fit.value().type(), fit.type())) {
      return fit.value();
    }
    if (expr instanceof Expr.Logic logic && logic.left() instanceof Expr.Literal known) {
      boolean decides = known.value().isTrue() == (logic.connective() == Expr.Connective.OR);
      return decides ? Exprs.truth(logic.connective() != Expr.Connective.AND) : logic.right();
    }
    if (expr instanceof Expr.Conditional choice
        && choice.condition() instanceof Expr.Literal known) {
      return known.value().isTrue() ? choice.then() : choice.otherwise();
    }
    if (expr instanceof Expr.Sum sum) {
      return Exprs.sum(sum.left(), sum.subtract(), sum.right());
    }
    if (expr instanceof Expr.Product product) {
      return Exprs.product(product.left(), product.operation(), product.right());
    }
    if (expr instanceof Expr.SizeOf size) {
      return Exprs.sizeOf(size.container());
    }
    return expr instanceof Expr.Not not ? Exprs.not(not.operand()) : expr;
  }

  private static boolean fits(Type source, Type target) {
    return source instanceof Type.Int number
        ? ((Type.Int) target).values().containsAll(number.values())
        : ((Type.Container) source).capacity() <= ((Type.Container) target).capacity();
  }
}
