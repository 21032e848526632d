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
record ConstantFolder(Function<Expr, ValueSet> names) {
  /** An expression with the same value and the same faults as the one that it was made from. */
  record Folded(Expr expr, ValueSet shape, boolean canFault) {}

  Folded fold(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return new Folded(expr, ValueSet.of(literal.value()), false);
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
    if (expr instanceof Expr.Quantified quantified) {
      return quantified(quantified);
    }
    if (expr.isName()) {
      return new Folded(expr, names.apply(expr), false);
    }
    if (expr instanceof Expr.Logic logic) {
      return logic(logic);
    }
    if (expr instanceof Expr.Conditional choice) {
      return conditional(choice);
    }
    List<Expr> operands = new ArrayList<>();
    List<ValueSet> shapes = new ArrayList<>();
    boolean canFault = false;
    for (Expr operand : expr.operands()) {
      Folded folded = fold(operand);
      operands.add(folded.expr);
      shapes.add(folded.shape);
      canFault |= folded.canFault;
    }
    ValueSet shape = ValueSetOperations.of(expr, shapes);
    if (expr instanceof Expr.Construct made) {
      boolean checked = made.checked() && !ValidityProof.isCertain(made.type(), shape);
      return new Folded(
          new Expr.Construct(made.type(), operands, checked), shape, canFault || checked);
    }
    if (expr instanceof Expr.Fit && fits(expr.type(), shape)) {
      return new Folded(operands.get(0), shape, canFault);
    }
    return new Folded(expr.with(operands), shape, canFault || expr instanceof Expr.Fit);
  }

  private static boolean fits(Type type, ValueSet shape) {
    if (type instanceof Type.Container container) {
      return shape.longest() <= container.capacity();
    }
    return shape instanceof ValueSet.Few few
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
        right.shape.or(Type.Primitive.BOOL, ValueSet.of(Value.of(decided))),
        left.canFault || right.canFault);
  }

  private Folded quantified(Expr.Quantified expr) {
    Folded container = fold(expr.container());
    ValueSet item = container.shape.part(ValueParts.ITEM);
    Folded condition =
        new ConstantFolder(name -> name.equals(expr.item()) ? item : names.apply(name))
            .fold(expr.condition());
    // Only an item can make `all` false, or `some` true.
    boolean mayBeOther = !item.isNone() && condition.shape.mayBe(!expr.all());
    return new Folded(
        expr.with(List.of(container.expr, condition.expr)),
        ValueSet.truths(expr.all() || mayBeOther, !expr.all() || mayBeOther),
        container.canFault);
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
