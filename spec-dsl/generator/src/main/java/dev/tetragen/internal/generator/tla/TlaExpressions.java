package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.reduce.Need;
import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Translates expressions. A check for range is left out here; {@link RangeSafety} gives it. */
record TlaExpressions(
    Translation context, Function<Expr.Ref, Tla> references, Map<Expr.Item, Tla> items)
    implements Expr.Visitor<Tla> {
  /** The resolver refuses such arithmetic in a process. This is for the expressions of rows. */
  private static final Tla SPOILT =
      Tla.call(
          "Assert",
          Tla.FALSE,
          Tla.string("a type does arithmetic on numbers that the checker can only compare"));

  TlaExpressions(Translation context, Function<Expr.Ref, Tla> references) {
    this(context, references, Map.of());
  }

  /** For the conditions and counts of a struct whose value is {@code value}. */
  static TlaExpressions overFields(Translation context, StructDef struct, Tla value) {
    return new TlaExpressions(context, ref -> value.field(context.names.field(struct, ref.name())));
  }

  /** For claims, which name everything through an instance. */
  static TlaExpressions forClaims(Translation context) {
    return new TlaExpressions(
        context,
        ref -> {
          throw new IllegalArgumentException("a claim cannot read " + ref.name());
        });
  }

  Tla of(Expr expr) {
    return expr.accept(this);
  }

  private List<Tla> all(List<Expr> exprs) {
    return exprs.stream().map(this::of).toList();
  }

  /** Returns the items of a container as a set. */
  Tla asSet(Expr container) {
    if (container.type() instanceof Type.MapOf) {
      return Tla.open("DOMAIN " + of(container).operand());
    }
    return container.type() instanceof Type.SetOf
        ? of(container)
        : context.helpers.call("ItemsOf", of(container));
  }

  /** Returns the items of a container in the order of a loop. */
  Tla asSequence(Expr container) {
    return container.type() instanceof Type.ListOf
        ? of(container)
        : context.helpers.call("Ascending", asSet(container));
  }

  Tla size(Expr container) {
    return container.type() instanceof Type.ListOf
        ? Tla.call("Len", of(container))
        : Tla.call("Cardinality", asSet(container));
  }

  @Override
  public Tla literal(Expr.Literal expr) {
    return context.constant(expr.type(), expr.value(), Need.WHOLE);
  }

  @Override
  public Tla ref(Expr.Ref expr) {
    return references.apply(expr);
  }

  @Override
  public Tla observed(Expr.Observed expr) {
    ProcessDef process =
        context.system.instances().get(context.system.indexOf(expr.instance())).process();
    return expr.scope() == Expr.Scope.PARAMETER
        ? context.names.parameter(expr.instance(), expr.name())
        : context
            .names
            .instance(expr.instance())
            .field(context.names.variable(process, expr.name()));
  }

  @Override
  public Tla inState(Expr.InState expr) {
    return context.isIn(expr.instance(), new LinkedHashSet<>(expr.states()));
  }

  @Override
  public Tla member(Expr.Member expr) {
    return of(expr.target())
        .field(context.names.field((StructDef) expr.target().type(), expr.field().name()));
  }

  @Override
  public Tla is(Expr.Is expr) {
    return of(expr.target()).at(1).is("=", Tla.string(expr.variant().name()));
  }

  @Override
  public Tla as(Expr.As expr) {
    return of(expr.target()).at(2);
  }

  @Override
  public Tla inject(Expr.Inject expr) {
    return Tla.tuple(List.of(Tla.string(expr.variant().name()), of(expr.content())));
  }

  @Override
  public Tla construct(Expr.Construct expr) {
    Map<String, Tla> fields = new LinkedHashMap<>();
    for (int index = 0; index < expr.arguments().size(); index++) {
      Expr argument = expr.arguments().get(index);
      if (!argument.equals(Reduction.UNREAD)) {
        String name = expr.type().fields().get(index).name();
        fields.put(context.names.field(expr.type(), name), of(argument));
      }
    }
    return Tla.record(fields);
  }

  @Override
  public Tla isPresent(Expr.IsPresent expr) {
    return of(expr.target()).is("#", Tla.EMPTY);
  }

  @Override
  public Tla unwrap(Expr.Unwrap expr) {
    return of(expr.target()).at(1);
  }

  @Override
  public Tla wrap(Expr.Wrap expr) {
    return Tla.tuple(List.of(of(expr.content())));
  }

  @Override
  public Tla fit(Expr.Fit expr) {
    return of(expr.value());
  }

  @Override
  public Tla not(Expr.Not expr) {
    return of(expr.operand()).not();
  }

  @Override
  public Tla logic(Expr.Logic expr) {
    return switch (expr.connective()) {
      case AND -> of(expr.left()).and(of(expr.right()));
      case OR -> of(expr.left()).or(of(expr.right()));
      case IMPLIES -> of(expr.left()).implies(of(expr.right()));
    };
  }

  @Override
  public Tla compare(Expr.Compare expr) {
    if (expr.isBeyondTheChecker() && !context.wide.areNeeded()) {
      return of(expr.left()).is("<=", Tla.simple(Integer.MAX_VALUE));
    }
    String relation =
        switch (expr.relation()) {
          case EQUAL -> "=";
          case UNEQUAL -> "#";
          default -> expr.relation().symbol();
        };
    return of(expr.left()).is(relation, of(expr.right()));
  }

  @Override
  public Tla sum(Expr.Sum expr) {
    if (context.wide.spoil(expr)) {
      return SPOILT;
    }
    String operator = expr.subtract() ? "-" : "+";
    if (expr.type() instanceof Type.Container) {
      operator = expr.type() instanceof Type.ListOf ? "\\o" : expr.subtract() ? "\\" : "\\cup";
    }
    return of(expr.left()).infix(operator, of(expr.right()));
  }

  @Override
  public Tla product(Expr.Product expr) {
    String operator =
        expr.operation() == Expr.Operation.DIVIDED ? "\\div" : expr.operation().symbol();
    return context.wide.spoil(expr) ? SPOILT : of(expr.left()).infix(operator, of(expr.right()));
  }

  @Override
  public Tla conditional(Expr.Conditional expr) {
    return of(expr.condition()).choose(of(expr.then()), of(expr.otherwise()));
  }

  @Override
  public Tla listing(Expr.Listing expr) {
    return expr.type() instanceof Type.SetOf
        ? Tla.set(all(expr.items()))
        : Tla.tuple(all(expr.items()));
  }

  @Override
  public Tla sizeOf(Expr.SizeOf expr) {
    return size(expr.container());
  }

  @Override
  public Tla contains(Expr.Contains expr) {
    return of(expr.item()).is("\\in", asSet(expr.container()));
  }

  @Override
  public Tla lookup(Expr.Lookup expr) {
    Tla key = of(expr.key());
    Tla index =
        expr.container().type() instanceof Type.ListOf ? key.infix("+", Tla.simple(1)) : key;
    return Tla.closed(of(expr.container()).at(index).text());
  }

  @Override
  public Tla put(Expr.Put expr) {
    return expr.value()
        .map(value -> of(expr.key()).infix(":>", of(value)).infix("@@", of(expr.map())))
        .orElseGet(() -> context.helpers.call("Without", of(expr.map()), of(expr.key())));
  }

  @Override
  public Tla quantified(Expr.Quantified expr) {
    Tla bound = context.freshItem();
    // A list goes by its places: what is kept of two of its items need not be comparable.
    boolean isList = expr.container().type() instanceof Type.ListOf;
    Tla all = isList ? of(expr.container()) : asSet(expr.container());
    Map<Expr.Item, Tla> inner = new HashMap<>(items);
    inner.put(expr.item(), isList ? all.at(bound) : bound);
    Tla condition = new TlaExpressions(context, references, inner).of(expr.condition());
    return Tla.closed(
        "(%s %s \\in %s%s : %s)"
            .formatted(
                expr.all() ? "\\A" : "\\E",
                bound,
                isList ? "DOMAIN " : "",
                all.operand(),
                condition));
  }

  @Override
  public Tla item(Expr.Item expr) {
    return Objects.requireNonNull(items.get(expr));
  }
}
