package dev.tetragen.internal.generator.java;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What is known at one place in the code. The model tests for an absent value before each read, and
 * the Java needs to only once.
 *
 * @param calls are kept whole, so that they can still be found
 * @param contents by the optional value that they are the content of
 */
record KnownConditions(
    Map<Expr, FunctionCall> calls, Set<Expr> known, Map<Expr, Content> contents) {
  /** The content of an optional value, and the local that holds it, if one does. */
  static final class Content {
    String local = "";
    int reads;
  }

  KnownConditions(Map<Expr, FunctionCall> calls) {
    this(calls, Set.of(), Map.of());
  }

  KnownConditions given(Expr condition) {
    Set<Expr> more = new LinkedHashSet<>(known);
    learn(condition, more);
    for (Expr fact : List.copyOf(more)) {
      if (fact instanceof Expr.Logic rule
          && rule.connective() == Expr.Connective.IMPLIES
          && more.contains(rule.left())) {
        learn(rule.right(), more);
      }
    }
    return new KnownConditions(calls, more, contents);
  }

  private static void learn(Expr fact, Set<Expr> known) {
    if (fact instanceof Expr.Logic both && both.connective() == Expr.Connective.AND) {
      learn(both.left(), known);
      learn(both.right(), known);
    } else if (fact.negated() instanceof Expr.Logic neither
        && neither.connective() != Expr.Connective.AND) {
      learn(neither.goesOn(), known);
      learn(neither.right().negated(), known);
    } else {
      known.add(fact);
    }
  }

  KnownConditions with(Expr optional, Content content) {
    Map<Expr, Content> more = new HashMap<>(contents);
    more.put(optional, content);
    return new KnownConditions(calls, known, more);
  }

  /** Forgets what depends on a name that {@code stmt} may change, or gives to something new. */
  KnownConditions after(Stmt stmt) {
    if (known.isEmpty() && contents.isEmpty()) {
      return this;
    }
    Set<Expr> assigned = new HashSet<>();
    stmt.declared().ifPresent(assigned::add);
    Stmt.walk(List.of(stmt))
        .forEach(
            each -> {
              if (each instanceof Stmt.Assign assign) {
                Field field = assign.variable();
                assigned.add(new Expr.Ref(Expr.Scope.VARIABLE, field.name(), field.type()));
              } else if (each instanceof Stmt.Order order) {
                assigned.add(order.member().asVariable());
              }
            });
    if (assigned.isEmpty()) {
      return this;
    }
    Predicate<Expr> stale =
        expr -> expr.walk().filter(Expr.Ref.class::isInstance).anyMatch(assigned::contains);
    KnownConditions rest =
        new KnownConditions(calls, new LinkedHashSet<>(known), new HashMap<>(contents));
    rest.known.removeIf(stale);
    rest.contents.keySet().removeIf(stale);
    return rest;
  }

  boolean prove(Expr condition) {
    return simplified(condition).equals(Expr.Literal.TRUE);
  }

  /** Returns a condition without the parts that are known. Its faults stay. */
  Expr simplified(Expr expr) {
    if (expr.type() != Type.Primitive.BOOL) {
      return expr;
    }
    if (known.contains(expr) || known.contains(expr.negated())) {
      return known.contains(expr) ? Expr.Literal.TRUE : Expr.Literal.FALSE;
    }
    if (calls.containsKey(expr) || !(expr instanceof Expr.Logic logic)) {
      return expr instanceof Expr.Not not && !calls.containsKey(expr)
          ? negated(simplified(not.operand()))
          : expr;
    }
    Expr left = simplified(logic.left());
    Expr goesOn = logic.connective() == Expr.Connective.OR ? negated(left) : left;
    Expr decided =
        logic.connective() == Expr.Connective.AND ? Expr.Literal.FALSE : Expr.Literal.TRUE;
    if (goesOn instanceof Expr.Literal literal) {
      return literal.value().isTrue() ? simplified(logic.right()) : decided;
    }
    Expr right = given(goesOn).simplified(logic.right());
    if (right.equals(decided.negated())) {
      return logic.connective() == Expr.Connective.IMPLIES ? negated(left) : left;
    }
    return right.equals(decided) && !left.canFault() ? decided : logic.with(List.of(left, right));
  }

  private Expr negated(Expr condition) {
    return calls.containsKey(condition) ? new Expr.Not(condition) : condition.negated();
  }
}
