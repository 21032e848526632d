package dev.tetragen.internal.language.resolve;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import java.util.List;
import java.util.Map;

/** Puts arguments in the place of a function's parameters, and works out what they decide. */
record Substitution(Map<String, Expr> arguments) implements Expr.Visitor<Expr> {
  Expr of(Expr expr) {
    return Constants.fold(expr.accept(this));
  }

  private List<Expr> all(List<Expr> exprs) {
    return exprs.stream().map(this::of).toList();
  }

  @Override
  public Expr literal(Expr.Literal expr) {
    return expr;
  }

  @Override
  public Expr ref(Expr.Ref expr) {
    return requireNonNull(arguments.get(expr.name()));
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
    return Exprs.member(of(expr.target()), expr.field());
  }

  @Override
  public Expr is(Expr.Is expr) {
    Expr target = of(expr.target());
    return target instanceof Expr.Inject made && Exprs.isHarmless(made)
        ? Exprs.truth(made.variant().equals(expr.variant()))
        : new Expr.Is(target, expr.variant());
  }

  @Override
  public Expr as(Expr.As expr) {
    Expr target = of(expr.target());
    return target instanceof Expr.Inject made && made.variant().equals(expr.variant())
        ? made.content()
        : new Expr.As(target, expr.variant());
  }

  @Override
  public Expr inject(Expr.Inject expr) {
    return new Expr.Inject(expr.type(), expr.variant(), of(expr.content()));
  }

  @Override
  public Expr construct(Expr.Construct expr) {
    return new Expr.Construct(expr.type(), all(expr.arguments()), expr.checked());
  }

  @Override
  public Expr isPresent(Expr.IsPresent expr) {
    Expr target = of(expr.target());
    return target instanceof Expr.Wrap && Exprs.isHarmless(target)
        ? Expr.Literal.TRUE
        : new Expr.IsPresent(target);
  }

  @Override
  public Expr unwrap(Expr.Unwrap expr) {
    Expr target = of(expr.target());
    return target instanceof Expr.Wrap wrap ? wrap.content() : new Expr.Unwrap(target);
  }

  @Override
  public Expr wrap(Expr.Wrap expr) {
    return new Expr.Wrap(of(expr.content()), expr.type());
  }

  @Override
  public Expr fit(Expr.Fit expr) {
    Expr value = of(expr.value());
    boolean fits =
        value.type() instanceof Type.Int number
            ? ((Type.Int) expr.type()).values().containsAll(number.values())
            : ((Type.Container) value.type()).capacity()
                <= ((Type.Container) expr.type()).capacity();
    return fits ? value : new Expr.Fit(value, expr.type(), expr.subject());
  }

  @Override
  public Expr not(Expr.Not expr) {
    return Exprs.not(of(expr.operand()));
  }

  @Override
  public Expr logic(Expr.Logic expr) {
    Expr left = of(expr.left());
    if (!(left instanceof Expr.Literal known)) {
      return new Expr.Logic(expr.connective(), left, of(expr.right()));
    }
    boolean decides = known.value().isTrue() == (expr.connective() == Expr.Connective.OR);
    return decides ? Exprs.truth(expr.connective() != Expr.Connective.AND) : of(expr.right());
  }

  @Override
  public Expr compare(Expr.Compare expr) {
    return new Expr.Compare(expr.relation(), of(expr.left()), of(expr.right()));
  }

  @Override
  public Expr sum(Expr.Sum expr) {
    return Exprs.sum(of(expr.left()), expr.subtract(), of(expr.right()));
  }

  @Override
  public Expr conditional(Expr.Conditional expr) {
    Expr test = of(expr.condition());
    if (test instanceof Expr.Literal known) {
      return of(known.value().isTrue() ? expr.then() : expr.otherwise());
    }
    return new Expr.Conditional(test, of(expr.then()), of(expr.otherwise()), expr.type());
  }

  @Override
  public Expr listing(Expr.Listing expr) {
    return new Expr.Listing(all(expr.items()), expr.type());
  }

  @Override
  public Expr sizeOf(Expr.SizeOf expr) {
    return Exprs.sizeOf(of(expr.container()));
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
    return new Expr.Put(of(expr.map()), of(expr.key()), expr.value().map(this::of), expr.type());
  }
}
