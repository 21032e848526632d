package dev.tetragen.internal.importer.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * When a row of a spec is on the wire, by the values of other rows.
 *
 * @param text empty if it always is
 * @param numeric false if it reads more than whole numeric rows, and so cannot be tested
 * @param literals the numbers at which the outcome may change
 */
record Guard(
    String text,
    boolean numeric,
    Set<SpecRow> reads,
    Set<BigInteger> literals,
    Predicate<Map<SpecRow, BigInteger>> test) {
  static final Guard ALWAYS = new Guard("", true, Set.of(), Set.of(), values -> true);

  static Guard tag(SpecRow tag, ChoiceDef.Alternative alternative) {
    return among(tag, alternative.tags(), alternative.name());
  }

  static Guard among(SpecRow row, Ranges allowed, String name) {
    return new Guard(
        row.path() + " is " + name,
        true,
        Set.of(row),
        allowed.parts().stream()
            .flatMap(part -> Stream.of(part.low(), part.high()))
            .collect(toSet()),
        values -> values.containsKey(row) && allowed.contains(requireNonNull(values.get(row))));
  }

  /** Returns one that no row of the table decides. */
  static Guard untested(String text) {
    return new Guard(text, false, Set.of(), Set.of(), values -> true);
  }

  /** Takes an expression, and the earlier rows by their names. */
  static Guard of(Expr condition, Map<String, SpecRow> earlier) {
    Map<String, SpecRow> reads = new HashMap<>();
    Set<BigInteger> literals = new HashSet<>();
    boolean numeric = true;
    for (Expr part : condition.walk().toList()) {
      if (part instanceof Expr.Ref name) {
        SpecRow row = earlier.get(name.name());
        Type type = name.type().present();
        numeric &=
            row != null
                && ((type instanceof Type.Int number && number.values().min().signum() >= 0)
                    || type instanceof EnumDef
                    || type == Type.Primitive.BOOL);
        Optional.ofNullable(row).ifPresent(found -> reads.put(name.name(), found));
      } else if (part instanceof Expr.Literal literal
          && literal.value() instanceof Value.Num number) {
        literals.add(number.value());
      }
      // Its outcome can change far from any literal.
      numeric &= !(part instanceof Expr.Product);
    }
    return new Guard(
        ExprText.of(condition),
        numeric,
        Set.copyOf(reads.values()),
        literals,
        values -> evaluator(reads, values).holds(condition));
  }

  boolean isAlways() {
    return text.isEmpty();
  }

  Guard and(Guard other) {
    return isAlways()
        ? other
        : other.isAlways() ? this : with(other, " and ", test.and(other.test));
  }

  Guard or(Guard other) {
    return with(other, " or ", test.or(other.test));
  }

  private Guard with(Guard other, String connective, Predicate<Map<SpecRow, BigInteger>> both) {
    return new Guard(
        text + connective + other.text,
        numeric && other.numeric,
        union(reads, other.reads),
        union(literals, other.literals),
        both);
  }

  private static <T> Set<T> union(Set<T> left, Set<T> right) {
    return Stream.concat(left.stream(), right.stream()).collect(toSet());
  }

  private static Evaluator evaluator(Map<String, SpecRow> reads, Map<SpecRow, BigInteger> values) {
    return new Evaluator(
        name -> {
          BigInteger value = requireNonNull(values.get(reads.get(((Expr.Ref) name).name())));
          return name.type().present() == Type.Primitive.BOOL
              ? Value.of(value.signum() > 0)
              : new Value.Num(value);
        });
  }
}
