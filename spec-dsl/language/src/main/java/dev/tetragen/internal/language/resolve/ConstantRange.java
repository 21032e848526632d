package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Operator;
import java.math.BigInteger;
import java.util.List;

/** The range that {@code all}, {@code some} and a system's {@code for} count through. */
final class ConstantRange {
  private ConstantRange() {}

  static boolean isOne(ExprNode node) {
    return node instanceof ExprNode.Binary binary && binary.operator() == Operator.RANGE;
  }

  /** Only a bound that is worked out, as in {@code 1..count}, may leave it empty. */
  static List<Expr> numbers(Scope scope, ExprNode node) {
    FileScope file = scope.file();
    if (!(node instanceof ExprNode.Binary range && isOne(range))) {
      throw file.error(
          Code.WRONG_KIND, node.position(), "this must be a range of constants, as in `0..2`");
    }
    List<BigInteger> ends =
        Abandoned.all(
            List.of(range.left(), range.right()),
            end ->
                Constants.evaluate(file, new ExprResolver(scope).number(end), end.position())
                    .number());
    BigInteger count = ends.get(1).subtract(ends.get(0)).add(BigInteger.ONE);
    boolean isWritten =
        range.left() instanceof ExprNode.Numeral && range.right() instanceof ExprNode.Numeral;
    if (count.signum() < (isWritten ? 1 : 0)) {
      throw file.error(
          Code.OUT_OF_RANGE,
          node.position(),
          "the range " + ends.get(0) + ".." + ends.get(1) + " runs backwards");
    }
    file.requireAtMost(
        Limits.CAPACITY,
        count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue(),
        node.position(),
        "numbers in this range");
    return Ranges.between(ends.get(0), ends.get(1)).values().map(Exprs::number).toList();
  }
}
