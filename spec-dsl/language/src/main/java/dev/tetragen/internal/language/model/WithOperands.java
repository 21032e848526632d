package dev.tetragen.internal.language.model;

import java.util.function.UnaryOperator;

/** Copies an expression, and changes its operands in the order of evaluation. */
record WithOperands(UnaryOperator<Expr> change) implements Expr.Visitor<Expr> {
  private Expr of(Expr operand) {
    return change.apply(operand);
  }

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
    return new Expr.Member(of(expr.target()), expr.field());
  }

  @Override
  public Expr is(Expr.Is expr) {
    return new Expr.Is(of(expr.target()), expr.variant());
  }

  @Override
  public Expr as(Expr.As expr) {
    return new Expr.As(of(expr.target()), expr.variant());
  }

  @Override
  public Expr inject(Expr.Inject expr) {
    return new Expr.Inject(expr.type(), expr.variant(), of(expr.content()));
  }

  @Override
  public Expr construct(Expr.Construct expr) {
    return new Expr.Construct(
        expr.type(), expr.arguments().stream().map(change).toList(), expr.checked());
  }

  @Override
  public Expr isPresent(Expr.IsPresent expr) {
    return new Expr.IsPresent(of(expr.target()));
  }

  @Override
  public Expr unwrap(Expr.Unwrap expr) {
    return new Expr.Unwrap(of(expr.target()));
  }

  @Override
  public Expr wrap(Expr.Wrap expr) {
    return new Expr.Wrap(of(expr.content()), expr.type());
  }

  @Override
  public Expr fit(Expr.Fit expr) {
    return new Expr.Fit(of(expr.value()), expr.type(), expr.subject());
  }

  @Override
  public Expr not(Expr.Not expr) {
    return new Expr.Not(of(expr.operand()));
  }

  @Override
  public Expr logic(Expr.Logic expr) {
    return new Expr.Logic(expr.connective(), of(expr.left()), of(expr.right()));
  }

  @Override
  public Expr compare(Expr.Compare expr) {
    return new Expr.Compare(expr.relation(), of(expr.left()), of(expr.right()));
  }

  @Override
  public Expr sum(Expr.Sum expr) {
    return new Expr.Sum(of(expr.left()), expr.subtract(), of(expr.right()), expr.type());
  }

  @Override
  public Expr product(Expr.Product expr) {
    return new Expr.Product(of(expr.left()), expr.operation(), of(expr.right()), expr.type());
  }

  @Override
  public Expr conditional(Expr.Conditional expr) {
    return new Expr.Conditional(
        of(expr.condition()), of(expr.then()), of(expr.otherwise()), expr.type());
  }

  @Override
  public Expr listing(Expr.Listing expr) {
    return new Expr.Listing(expr.items().stream().map(change).toList(), expr.type());
  }

  @Override
  public Expr sizeOf(Expr.SizeOf expr) {
    return new Expr.SizeOf(of(expr.container()), expr.type());
  }

  @Override
  public Expr contains(Expr.Contains expr) {
    return new Expr.Contains(of(expr.container()), of(expr.item()));
  }

  @Override
  public Expr lookup(Expr.Lookup expr) {
    return new Expr.Lookup(of(expr.container()), of(expr.key()), expr.type());
  }

  @Override
  public Expr put(Expr.Put expr) {
    return new Expr.Put(of(expr.map()), of(expr.key()), expr.value().map(change), expr.type());
  }

  @Override
  public Expr quantified(Expr.Quantified expr) {
    return new Expr.Quantified(expr.all(), expr.item(), of(expr.container()), of(expr.condition()));
  }

  @Override
  public Expr item(Expr.Item expr) {
    return expr;
  }
}
