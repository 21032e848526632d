package dev.tetragen.internal.language.interpret;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Works out expressions, with exact arithmetic. */
public final class Evaluator implements Expr.Visitor<Value> {
  private final Function<Expr, Value> names;

  /** {@code names} gives the value of each Ref, Observed and InState. */
  public Evaluator(Function<Expr, Value> names) {
    this.names = names;
  }

  /** Reads names from a map, in which an absent one may be missing. */
  public static Evaluator overFields(Map<String, Value> fields) {
    return new Evaluator(name -> fields.getOrDefault(((Expr.Ref) name).name(), Value.absent()));
  }

  /** Works out an expression that reads no names. */
  public static Value constant(Expr expr) {
    return overFields(Map.of()).evaluate(expr);
  }

  /** Returns the value, or throws a {@link RangeFault}. */
  public Value evaluate(Expr expr) {
    return expr.accept(this);
  }

  public boolean holds(Expr condition) {
    return evaluate(condition).isTrue();
  }

  public boolean holds(Optional<Expr> condition) {
    return condition.isEmpty() || holds(condition.get());
  }

  public List<Value> evaluateAll(List<Expr> exprs) {
    return exprs.stream().map(this::evaluate).toList();
  }

  @Override
  public Value literal(Expr.Literal expr) {
    return expr.value();
  }

  @Override
  public Value ref(Expr.Ref expr) {
    return names.apply(expr);
  }

  @Override
  public Value observed(Expr.Observed expr) {
    return names.apply(expr);
  }

  @Override
  public Value inState(Expr.InState expr) {
    return names.apply(expr);
  }

  @Override
  public Value member(Expr.Member expr) {
    return ((Value.Struct) evaluate(expr.target())).get(expr.field().name());
  }

  @Override
  public Value is(Expr.Is expr) {
    return Value.of(((Value.Variant) evaluate(expr.target())).name().equals(expr.variant().name()));
  }

  @Override
  public Value as(Expr.As expr) {
    return ((Value.Variant) evaluate(expr.target())).content();
  }

  @Override
  public Value inject(Expr.Inject expr) {
    return new Value.Variant(expr.variant().name(), evaluate(expr.content()));
  }

  @Override
  public Value construct(Expr.Construct expr) {
    Map<String, Value> fields = new HashMap<>();
    for (int index = 0; index < expr.arguments().size(); index++) {
      fields.put(expr.type().fields().get(index).name(), evaluate(expr.arguments().get(index)));
    }
    Value value = new Value.Struct(fields, List.of());
    if (expr.checked()) {
      try {
        Encoder.encode(expr.type(), value);
      } catch (CodecFault fault) {
        throw new RangeFault(
            expr.type()
                + (fault.path().isEmpty() ? ":" : "." + fault.path())
                + " "
                + fault.reason());
      }
    }
    return value;
  }

  @Override
  public Value isPresent(Expr.IsPresent expr) {
    return Value.of(evaluate(expr.target()).isPresent());
  }

  @Override
  public Value unwrap(Expr.Unwrap expr) {
    return evaluate(expr.target());
  }

  @Override
  public Value wrap(Expr.Wrap expr) {
    return evaluate(expr.content());
  }

  @Override
  public Value fit(Expr.Fit expr) {
    Value value = evaluate(expr.value());
    if (expr.type() instanceof Type.Int number && !number.values().contains(value.number())) {
      throw new RangeFault(
          expr.subject() + " is " + value.number() + ", but must be " + number.values());
    }
    if (expr.type() instanceof Type.Container container
        && value.elements().size() > container.capacity()) {
      throw new RangeFault(expr.subject() + " has more than " + container.capacity() + " items");
    }
    return value;
  }

  @Override
  public Value not(Expr.Not expr) {
    return Value.of(!holds(expr.operand()));
  }

  @Override
  public Value logic(Expr.Logic expr) {
    return Value.of(
        switch (expr.connective()) {
          case AND -> holds(expr.left()) && holds(expr.right());
          case OR -> holds(expr.left()) || holds(expr.right());
          case IMPLIES -> !holds(expr.left()) || holds(expr.right());
        });
  }

  @Override
  public Value compare(Expr.Compare expr) {
    Value left = evaluate(expr.left());
    Value right = evaluate(expr.right());
    return Value.of(
        switch (expr.relation()) {
          case EQUAL -> left.equals(right);
          case UNEQUAL -> !left.equals(right);
          case LESS -> left.number().compareTo(right.number()) < 0;
          case AT_MOST -> left.number().compareTo(right.number()) <= 0;
          case GREATER -> left.number().compareTo(right.number()) > 0;
          case AT_LEAST -> left.number().compareTo(right.number()) >= 0;
        });
  }

  @Override
  public Value sum(Expr.Sum expr) {
    Value left = evaluate(expr.left());
    Value right = evaluate(expr.right());
    if (!(expr.type() instanceof Type.Container container)) {
      return new Value.Num(
          left.number().add(expr.subtract() ? right.number().negate() : right.number()));
    }
    List<Value> items = new ArrayList<>(left.elements());
    if (expr.subtract()) {
      items.removeAll(right.elements());
    } else {
      items.addAll(right.elements());
    }
    return collect(container, items);
  }

  @Override
  public Value product(Expr.Product expr) {
    return new Value.Num(
        expr.operation().apply(evaluate(expr.left()).number(), evaluate(expr.right()).number()));
  }

  @Override
  public Value conditional(Expr.Conditional expr) {
    return evaluate(holds(expr.condition()) ? expr.then() : expr.otherwise());
  }

  @Override
  public Value listing(Expr.Listing expr) {
    return collect(expr.type(), evaluateAll(expr.items()));
  }

  private static Value collect(Type.Container type, List<Value> items) {
    if (type instanceof Type.MapOf) {
      return new Value.Table(new TreeMap<>());
    }
    return new Value.Sequence(
        type instanceof Type.SetOf
            ? items.stream().distinct().sorted(Comparator.comparing(Value::number)).toList()
            : items);
  }

  @Override
  public Value sizeOf(Expr.SizeOf expr) {
    return Value.of(evaluate(expr.container()).elements().size());
  }

  @Override
  public Value contains(Expr.Contains expr) {
    return Value.of(evaluate(expr.container()).elements().contains(evaluate(expr.item())));
  }

  @Override
  public Value lookup(Expr.Lookup expr) {
    Value container = evaluate(expr.container());
    BigInteger key = evaluate(expr.key()).number();
    return container instanceof Value.Table table
        ? requireNonNull(table.entries().get(key))
        : container.elements().get(key.intValueExact());
  }

  @Override
  public Value put(Expr.Put expr) {
    SortedMap<BigInteger, Value> entries =
        new TreeMap<>(((Value.Table) evaluate(expr.map())).entries());
    BigInteger key = evaluate(expr.key()).number();
    expr.value()
        .ifPresentOrElse(value -> entries.put(key, evaluate(value)), () -> entries.remove(key));
    return new Value.Table(entries);
  }

  @Override
  public Value quantified(Expr.Quantified expr) {
    Predicate<Value> holds =
        item ->
            new Evaluator(name -> name.equals(expr.item()) ? item : names.apply(name))
                .holds(expr.condition());
    Stream<Value> items = evaluate(expr.container()).elements().stream();
    return Value.of(expr.all() ? items.allMatch(holds) : items.anyMatch(holds));
  }

  @Override
  public Value item(Expr.Item expr) {
    return names.apply(expr);
  }
}
