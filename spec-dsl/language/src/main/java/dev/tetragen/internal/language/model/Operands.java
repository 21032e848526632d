package dev.tetragen.internal.language.model;

import java.util.List;
import java.util.stream.Stream;

/** The direct parts of each kind of expression. */
enum Operands implements Expr.Visitor<List<Expr>> {
  INSTANCE;

  @Override
  public List<Expr> literal(Expr.Literal expr) {
    return List.of();
  }

  @Override
  public List<Expr> ref(Expr.Ref expr) {
    return List.of();
  }

  @Override
  public List<Expr> observed(Expr.Observed expr) {
    return List.of();
  }

  @Override
  public List<Expr> inState(Expr.InState expr) {
    return List.of();
  }

  @Override
  public List<Expr> member(Expr.Member expr) {
    return List.of(expr.target());
  }

  @Override
  public List<Expr> is(Expr.Is expr) {
    return List.of(expr.target());
  }

  @Override
  public List<Expr> as(Expr.As expr) {
    return List.of(expr.target());
  }

  @Override
  public List<Expr> inject(Expr.Inject expr) {
    return List.of(expr.content());
  }

  @Override
  public List<Expr> construct(Expr.Construct expr) {
    return expr.arguments();
  }

  @Override
  public List<Expr> isPresent(Expr.IsPresent expr) {
    return List.of(expr.target());
  }

  @Override
  public List<Expr> unwrap(Expr.Unwrap expr) {
    return List.of(expr.target());
  }

  @Override
  public List<Expr> wrap(Expr.Wrap expr) {
    return List.of(expr.content());
  }

  @Override
  public List<Expr> fit(Expr.Fit expr) {
    return List.of(expr.value());
  }

  @Override
  public List<Expr> not(Expr.Not expr) {
    return List.of(expr.operand());
  }

  @Override
  public List<Expr> logic(Expr.Logic expr) {
    return List.of(expr.left(), expr.right());
  }

  @Override
  public List<Expr> compare(Expr.Compare expr) {
    return List.of(expr.left(), expr.right());
  }

  @Override
  public List<Expr> sum(Expr.Sum expr) {
    return List.of(expr.left(), expr.right());
  }

  @Override
  public List<Expr> conditional(Expr.Conditional expr) {
    return List.of(expr.condition(), expr.then(), expr.otherwise());
  }

  @Override
  public List<Expr> listing(Expr.Listing expr) {
    return expr.items();
  }

  @Override
  public List<Expr> sizeOf(Expr.SizeOf expr) {
    return List.of(expr.container());
  }

  @Override
  public List<Expr> contains(Expr.Contains expr) {
    return List.of(expr.container(), expr.item());
  }

  @Override
  public List<Expr> lookup(Expr.Lookup expr) {
    return List.of(expr.container(), expr.key());
  }

  @Override
  public List<Expr> put(Expr.Put expr) {
    return Stream.concat(Stream.of(expr.map(), expr.key()), expr.value().stream()).toList();
  }
}
