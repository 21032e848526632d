package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Stands in for the numbers of a system that TLC's 32-bit integers cannot hold. If a system has
 * one, every number from {@link #FIRST} on gets a code of the same order. That is exact as long as
 * such numbers are only stored, sent and compared, since none can then arise that is not written.
 *
 * @param written the numbers from {@link #FIRST} on, ascending; none if all of the system's fit
 */
public record WideNumbers(List<BigInteger> written) {
  public static final BigInteger FIRST = BigInteger.ONE.shiftLeft(30);

  public static WideNumbers of(SystemDef system) {
    TreeSet<BigInteger> numbers = new TreeSet<>();
    values(system).forEach(value -> addNumbers(value, numbers));
    boolean fit = numbers.isEmpty() || numbers.last().bitLength() < Integer.SIZE;
    return new WideNumbers(fit ? List.of() : List.copyOf(numbers.tailSet(FIRST)));
  }

  private static Stream<Value> values(SystemDef system) {
    List<Value> values = new ArrayList<>();
    List<Expr> exprs = new ArrayList<>();
    for (SystemDef.Instance instance : system.instances()) {
      values.addAll(instance.arguments().values());
      instance.process().variables().forEach(variable -> exprs.add(variable.initial()));
      Set<String> asked = new HashSet<>();
      List<Rule> rules = system.rulesInUse(instance);
      rules.forEach(rule -> exprs.add(rule.guard()));
      for (Stmt stmt : Rule.statementsOf(rules).toList()) {
        exprs.addAll(stmt.expressions());
        if (stmt instanceof Stmt.Ask ask
            && ask.answerIn(instance).isEmpty()
            && asked.add(ask.hook().name())) {
          SmallTypes.answersOf(instance, ask.hook()).ifPresent(values::addAll);
        }
      }
    }
    system.offers().forEach(offer -> values.addAll(offer.values()));
    system.channels().forEach(channel -> exprs.addAll(channel.overtaking().priorities().values()));
    for (SystemDef.Claim claim : system.claims()) {
      exprs.add(claim.condition());
      claim.goal().ifPresent(exprs::add);
    }
    exprs.forEach(expr -> addLiterals(expr, values));
    return values.stream();
  }

  /** An upper bound is not a value that anything can get. */
  private static void addLiterals(Expr expr, List<Value> values) {
    if (expr instanceof Expr.Compare test && test.isBeyondTheChecker()) {
      addLiterals(test.left(), values);
    } else if (expr instanceof Expr.Literal literal) {
      values.add(literal.value());
    } else {
      expr.operands().forEach(operand -> addLiterals(operand, values));
    }
  }

  private static void addNumbers(Value value, Set<BigInteger> numbers) {
    if (value instanceof Value.Num number) {
      numbers.add(number.value());
    } else if (value instanceof Value.Struct struct) {
      struct.fields().values().forEach(field -> addNumbers(field, numbers));
    } else if (value instanceof Value.Variant variant) {
      addNumbers(variant.content(), numbers);
    } else if (value instanceof Value.Sequence sequence) {
      sequence.items().forEach(item -> addNumbers(item, numbers));
    } else if (value instanceof Value.Table table) {
      numbers.addAll(table.entries().keySet());
      table.entries().values().forEach(item -> addNumbers(item, numbers));
    }
  }

  public boolean areNeeded() {
    return !written.isEmpty();
  }

  public boolean hasCode(BigInteger number) {
    return areNeeded() && number.compareTo(FIRST) >= 0;
  }

  /**
   * Returns what stands for a number. One that is only a bound gets a code between its neighbours'.
   */
  public BigInteger code(BigInteger number) {
    if (!hasCode(number)) {
      return number;
    }
    int place = Collections.binarySearch(written, number);
    return FIRST.add(BigInteger.valueOf(place >= 0 ? 2L * place + 1 : -2L * (place + 1)));
  }

  /** Returns whether it is arithmetic in which a number may have a code, which makes it inexact. */
  public boolean spoil(Expr expr) {
    return (expr instanceof Expr.Sum || expr instanceof Expr.Product)
        && Stream.concat(Stream.of(expr), expr.operands().stream())
            .anyMatch(
                part -> part.type() instanceof Type.Int number && hasCode(number.values().max()));
  }
}
