package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.reduce.Reduction;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The locals of a handler or procedure, and which of them have one value in this system. */
final class Locals {
  private final SystemDef.Instance instance;
  private final Map<String, Tla> expressions = new HashMap<>();
  private final Map<String, Value> known = new HashMap<>();

  Locals(SystemDef.Instance instance) {
    this.instance = instance;
  }

  void addAll(Locals other) {
    expressions.putAll(other.expressions);
    known.putAll(other.known);
  }

  void define(String name, Tla expression, Optional<Value> value) {
    expressions.put(name, expression);
    known.compute(name, (key, earlier) -> value.orElse(null));
  }

  Tla get(String name) {
    return requireNonNull(expressions.get(name));
  }

  /** Returns the value of an expression that reads only constants, parameters and known locals. */
  Optional<Value> valueOf(Expr expr) {
    return !expr.canFault() && expr.walk().allMatch(this::isKnown)
        ? Optional.of(new Evaluator(name -> lookUp((Expr.Ref) name).orElseThrow()).evaluate(expr))
        : Optional.empty();
  }

  /** What needs a value to be there is left to TLC: the test for that may be elsewhere. */
  private boolean isKnown(Expr part) {
    if (part.equals(Reduction.UNREAD)) {
      return false;
    }
    return part instanceof Expr.Ref ref
        ? lookUp(ref).isPresent()
        : !(part instanceof Expr.Unwrap || part instanceof Expr.As || part instanceof Expr.Lookup);
  }

  private Optional<Value> lookUp(Expr.Ref ref) {
    return switch (ref.scope()) {
      case PARAMETER -> Optional.ofNullable(instance.arguments().get(ref.name()));
      case LOCAL -> Optional.ofNullable(known.get(ref.name()));
      case VARIABLE, FIELD -> Optional.empty();
    };
  }

  /** Returns whether a number, if it fits, can be {@code value}. */
  boolean mayEqual(Expr number, int value) {
    Expr unchecked = number instanceof Expr.Fit fit ? fit.value() : number;
    return valueOf(unchecked)
        .map(Value.of(value)::equals)
        .orElseGet(
            () -> ((Type.Int) unchecked.type()).values().contains(BigInteger.valueOf(value)));
  }
}
