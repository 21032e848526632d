package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Expr;
import java.util.List;

/** Gives an expression other operands, in the order of {@link Expr#operands}. */
record WithOperands(List<Expr> operands) implements Expr.Visitor<Expr> {
  @Override
  public Expr literal(Expr.Literal expr) {
    return expr;
  }

  @Override
  public Expr ref(Expr.Ref expr) {
    return expr;
  }

  @Override
  public Expr observed(Expr.Observed expr) {
    return expr;
  }

  @Override
  public Expr inState(Expr.InState expr) {
    return expr;
  }

  @Override
  public Expr member(Expr.Member expr) {
    return new Expr.Member(operands.get(0), expr.field());
  }

  @Override
  public Expr is(Expr.Is expr) {
    return new Expr.Is(operands.get(0), expr.variant());
  }

  @Override
  public Expr as(Expr.As expr) {
    return new Expr.As(operands.get(0), expr.variant());
  }

  @Override
  public Expr inject(Expr.Inject expr) {
    return new Expr.Inject(expr.type(), expr.variant(), operands.get(0));
  }

  @Override
  public Expr construct(Expr.Construct expr) {
    return new Expr.Construct(expr.type(), operands, expr.checked());
  }

  @Override
  public Expr isPresent(Expr.IsPresent expr) {
    return new Expr.IsPresent(operands.get(0));
  }

  @Override
  public Expr unwrap(Expr.Unwrap expr) {
    return new Expr.Unwrap(operands.get(0));
  }

  @Override
  public Expr wrap(Expr.Wrap expr) {
    return new Expr.Wrap(operands.get(0), expr.type());
  }

  @Override
  public Expr fit(Expr.Fit expr) {
    return new Expr.Fit(operands.get(0), expr.type(), expr.subject());
  }

  @Override
  public Expr not(Expr.Not expr) {
    return new Expr.Not(operands.get(0));
  }

  @Override
  public Expr logic(Expr.Logic expr) {
    return new Expr.Logic(expr.connective(), operands.get(0), operands.get(1));
  }

  @Override
  public Expr compare(Expr.Compare expr) {
    return new Expr.Compare(expr.relation(), operands.get(0), operands.get(1));
  }

  @Override
  public Expr sum(Expr.Sum expr) {
    return new Expr.Sum(operands.get(0), expr.subtract(), operands.get(1), expr.type());
  }

  @Override
  public Expr conditional(Expr.Conditional expr) {
    return new Expr.Conditional(operands.get(0), operands.get(1), operands.get(2), expr.type());
  }

  @Override
  public Expr listing(Expr.Listing expr) {
    return new Expr.Listing(operands, expr.type());
  }

  @Override
  public Expr sizeOf(Expr.SizeOf expr) {
    return new Expr.SizeOf(operands.get(0), expr.type());
  }

  @Override
  public Expr contains(Expr.Contains expr) {
    return new Expr.Contains(operands.get(0), operands.get(1));
  }

  @Override
  public Expr lookup(Expr.Lookup expr) {
    return new Expr.Lookup(operands.get(0), operands.get(1), expr.type());
  }

  @Override
  public Expr put(Expr.Put expr) {
    return new Expr.Put(
        operands.get(0), operands.get(1), operands.stream().skip(2).findFirst(), expr.type());
  }
}
