package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import java.util.Optional;

/** Makes an expression into one of a wanted type, with a check where it may not fit. */
record Coercion(FileScope file, Position position, String subject) {
  Expr to(Expr expr, Type target) {
    if (expr.type().equals(target)) {
      return expr;
    }
    if (target instanceof Type.Maybe maybe) {
      if (Exprs.isNone(expr)) {
        return Exprs.none(maybe);
      }
      Expr wrapped = new Expr.Wrap(to(Exprs.read(expr), maybe.content()), maybe);
      return expr.type() instanceof Type.Maybe
          ? new Expr.Conditional(new Expr.IsPresent(expr), wrapped, Exprs.none(maybe), maybe)
          : wrapped;
    }
    if (Exprs.isNone(expr)) {
      throw file.error(
          Code.TYPE_MISMATCH, position, subject + " is not optional, so it cannot be none");
    }
    Expr value = Exprs.read(expr);
    return convert(value, target)
        .orElseThrow(
            () ->
                file.error(
                    Code.TYPE_MISMATCH,
                    position,
                    subject + " must be " + target + ", not " + value.type()));
  }

  private Optional<Expr> convert(Expr value, Type target) {
    Type source = value.type();
    if (source.equals(target)) {
      return Optional.of(value);
    }
    if (source instanceof Type.Int from && target instanceof Type.Int to) {
      return Optional.of(to.values().containsAll(from.values()) ? value : checked(value, target));
    }
    if (source instanceof Type.Int
        && target instanceof EnumDef enumeration
        && value instanceof Expr.Literal code) {
      checked(value, new Type.Int(enumeration.codes()));
      return Optional.of(new Expr.Literal(code.value(), enumeration));
    }
    if (source instanceof Type.Container from
        && target instanceof Type.Container to
        && from.withCapacity(to.capacity()).equals(to)) {
      return Optional.of(from.capacity() <= to.capacity() ? value : checked(value, target));
    }
    return target instanceof UnionDef union ? inject(value, union) : Optional.empty();
  }

  /** A constant is checked now, and anything else when it is worked out. */
  private Expr checked(Expr value, Type target) {
    Expr fit = new Expr.Fit(value, target, subject);
    if (!value.isConstant()) {
      return fit;
    }
    Value known = Constants.evaluate(file, fit, position);
    return known instanceof Value.Num number ? Exprs.number(number.value()) : value;
  }

  /** Wraps a value as a variant of {@code union}, through any inner families. */
  static Optional<Expr> inject(Expr value, UnionDef union) {
    for (UnionDef.Variant variant : union.variants()) {
      Optional<Expr> content =
          variant.type().equals(value.type())
              ? Optional.of(value)
              : variant.type() instanceof UnionDef inner ? inject(value, inner) : Optional.empty();
      if (content.isPresent()) {
        return Optional.of(new Expr.Inject(union, variant, content.get()));
      }
    }
    return Optional.empty();
  }
}
