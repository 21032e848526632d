package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.RangeFault;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.TypeNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves expressions whose values must be known when the spec is read. */
final class Constants {
  private Constants() {}

  /** Returns a checked constant expression; one of a simple type is folded to a literal. */
  static Expr expression(Scope scope, ExprNode node, Optional<Type> type, String subject) {
    ExprResolver resolver = new ExprResolver(scope);
    Expr expr =
        type.isPresent() ? resolver.coerced(node, type.get(), subject) : resolver.inferred(node);
    if (ExprExtent.of(expr, Map.of()).isTooLarge()) {
      throw scope.file().error(Code.LIMIT, node.position(), ExprExtent.complaint(subject));
    }
    return literalIfSimple(expr, evaluate(scope.file(), expr, node.position()));
  }

  /** Works out a constant, so that it needs no check. One that would fault stays as it is. */
  static Expr fold(Expr expr) {
    if (expr instanceof Expr.Literal || !expr.isConstant()) {
      return expr;
    }
    try {
      if (!Evaluator.constant(Presence.needs(expr)).isTrue()) {
        return expr;
      }
      Value value = Evaluator.constant(expr);
      if (expr instanceof Expr.Construct made) {
        return new Expr.Construct(made.type(), made.arguments(), false);
      }
      return literalIfSimple(expr instanceof Expr.Fit fit ? fit.value() : expr, value);
    } catch (RangeFault ifEverReached) {
      return expr;
    }
  }

  private static Expr literalIfSimple(Expr expr, Value value) {
    if (value instanceof Value.Num number && expr.type() instanceof Type.Int) {
      return Exprs.number(number.value());
    }
    boolean simple = expr.type() instanceof EnumDef || expr.type() instanceof Type.Primitive;
    return simple ? new Expr.Literal(value, expr.type()) : expr;
  }

  static Value value(Scope scope, ExprNode node, Type type, String subject) {
    return Evaluator.constant(expression(scope, node, Optional.of(type), subject));
  }

  static Value evaluate(FileScope file, Expr expr, Position position) {
    if (!expr.isConstant()) {
      throw file.error(Code.WRONG_KIND, position, "this must be a constant");
    }
    try {
      if (!Evaluator.constant(Presence.needs(expr)).isTrue()) {
        throw file.error(Code.OUT_OF_RANGE, position, "this reads a value that is absent");
      }
      return Evaluator.constant(expr);
    } catch (RangeFault fault) {
      throw file.error(Code.OUT_OF_RANGE, position, fault.reason());
    }
  }

  static BigInteger number(FileScope file, ExprNode node, Ranges allowed, String subject) {
    return value(new Scope(file), node, new Type.Int(allowed), subject).number();
  }

  /** Returns the values of a number or an enum that lie in the intervals. */
  static Ranges ranges(FileScope file, List<TypeNode.Interval> intervals, Type type) {
    List<Ranges.Range> parts = new ArrayList<>();
    for (TypeNode.Interval interval : intervals) {
      BigInteger low = value(new Scope(file), interval.low(), type, "the bound").number();
      BigInteger high = value(new Scope(file), interval.high(), type, "the bound").number();
      if (low.compareTo(high) > 0) {
        throw file.error(
            Code.OUT_OF_RANGE,
            interval.low().position(),
            "the range " + low + ".." + high + " is empty");
      }
      parts.add(new Ranges.Range(low, high));
    }
    return new Ranges(parts).intersect(type.numbers().orElseThrow());
  }

  static int integer(FileScope file, ExprNode node, int min, int max, String subject) {
    return integer(new Scope(file), node, min, max, subject);
  }

  static int integer(Scope scope, ExprNode node, int min, int max, String subject) {
    return value(scope, node, new Type.Int(Ranges.between(min, max)), subject).number().intValue();
  }
}
