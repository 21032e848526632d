package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Simplifies expressions: what has one value becomes a literal, and a check that cannot fail goes.
 *
 * @param names gives the shape of each Ref, Observed and InState
 */
record Folder(Function<Expr, Shape> names) {
  /** An expression with the same value and the same faults as the one that it was made from. */
  record Folded(Expr expr, Shape shape, boolean canFault) {}

  Folded fold(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return new Folded(expr, Shape.of(literal.value()), false);
    }
    Folded folded = simplified(expr);
    Optional<Value> only = folded.canFault ? Optional.empty() : folded.shape.only();
    return only.isPresent()
        ? new Folded(new Expr.Literal(only.get(), expr.type()), folded.shape, false)
        : folded;
  }

  List<Expr> foldAll(List<Expr> exprs) {
    return exprs.stream().map(expr -> fold(expr).expr).toList();
  }

  private Folded simplified(Expr expr) {
    if (expr instanceof Expr.Ref || expr instanceof Expr.Observed || expr instanceof Expr.InState) {
      return new Folded(expr, names.apply(expr), false);
    }
    if (expr instanceof Expr.Logic logic) {
      return logic(logic);
    }
    if (expr instanceof Expr.Conditional choice) {
      return conditional(choice);
    }
    List<Expr> operands = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    boolean canFault = false;
    for (Expr operand : expr.operands()) {
      Folded folded = fold(operand);
      operands.add(folded.expr);
      shapes.add(folded.shape);
      canFault |= folded.canFault;
    }
    Shape shape = Outcomes.of(expr, shapes);
    if (expr instanceof Expr.Construct made) {
      boolean checked = made.checked() && !Validity.isCertain(made.type(), shape);
      return new Folded(
          new Expr.Construct(made.type(), operands, checked), shape, canFault || checked);
    }
    if (expr instanceof Expr.Fit && fits(expr.type(), shape)) {
      return new Folded(operands.get(0), shape, canFault);
    }
    return new Folded(
        expr.accept(new WithOperands(operands)), shape, canFault || expr instanceof Expr.Fit);
  }

  private static boolean fits(Type type, Shape shape) {
    if (type instanceof Type.Container container) {
      return shape.longest() <= container.capacity();
    }
    return shape instanceof Shape.Few few
        && few.values().stream()
            .allMatch(value -> ((Type.Int) type).values().contains(value.number()));
  }

  private Folded logic(Expr.Logic logic) {
    boolean goesOn = logic.connective() != Expr.Connective.OR;
    boolean decided = logic.connective() != Expr.Connective.AND;
    Folded left = fold(logic.left());
    if (!left.canFault && !left.shape.mayBe(goesOn)) {
      return fold(decided ? Expr.Literal.TRUE : Expr.Literal.FALSE);
    }
    Folded right = fold(logic.right());
    if (!left.canFault && !left.shape.mayBe(!goesOn)) {
      return right;
    }
    if (right.expr.equals(goesOn ? Expr.Literal.TRUE : Expr.Literal.FALSE) && goesOn != decided) {
      return left;
    }
    return new Folded(
        new Expr.Logic(logic.connective(), left.expr, right.expr),
        right.shape.or(Type.Primitive.BOOL, Shape.of(Value.of(decided))),
        left.canFault || right.canFault);
  }

  private Folded conditional(Expr.Conditional choice) {
    Folded test = fold(choice.condition());
    if (!test.canFault && !(test.shape.mayBe(true) && test.shape.mayBe(false))) {
      return fold(test.shape.mayBe(true) ? choice.then() : choice.otherwise());
    }
    Folded then = fold(choice.then());
    Folded otherwise = fold(choice.otherwise());
    return new Folded(
        new Expr.Conditional(test.expr, then.expr, otherwise.expr, choice.type()),
        then.shape.or(choice.type(), otherwise.shape),
        test.canFault || then.canFault || otherwise.canFault);
  }
}
