package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Builds expressions, without the parts that are plainly true or false. */
final class Exprs {
  private static final Ranges INT = Ranges.between(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private Exprs() {}

  static Expr number(BigInteger value) {
    return new Expr.Literal(new Value.Num(value), new Type.Int(Ranges.only(value)));
  }

  static Expr truth(boolean value) {
    return value ? Expr.Literal.TRUE : Expr.Literal.FALSE;
  }

  /** Adds or subtracts two numbers, or two containers of one kind. */
  static Expr sum(Expr left, boolean subtract, Expr right) {
    if (left.type() instanceof Type.Container container) {
      long added = subtract ? 0 : ((Type.Container) right.type()).capacity();
      int capacity = (int) Math.min(container.capacity() + added, Integer.MAX_VALUE);
      return new Expr.Sum(left, subtract, right, container.withCapacity(capacity));
    }
    Ranges a = ((Type.Int) left.type()).values();
    Ranges b = ((Type.Int) right.type()).values();
    Ranges result =
        subtract
            ? Ranges.between(a.min().subtract(b.max()), a.max().subtract(b.min()))
            : Ranges.between(a.min().add(b.min()), a.max().add(b.max()));
    return left instanceof Expr.Literal && right instanceof Expr.Literal
        ? number(result.min())
        : new Expr.Sum(left, subtract, right, new Type.Int(result));
  }

  /** Multiplies two numbers, or divides by one that is always positive. */
  static Expr product(Expr left, Expr.Operation operation, Expr right) {
    Ranges a = ((Type.Int) left.type()).values();
    Ranges b = ((Type.Int) right.type()).values();
    if (left instanceof Expr.Literal one && right instanceof Expr.Literal other) {
      return number(operation.apply(one.value().number(), other.value().number()));
    }
    Ranges corners =
        Ranges.of(
            Stream.of(a.min(), a.max())
                .flatMap(
                    end -> Stream.of(operation.apply(end, b.min()), operation.apply(end, b.max())))
                .toList());
    BigInteger remainder = b.max().subtract(BigInteger.ONE);
    Ranges result =
        operation == Expr.Operation.MODULO
            ? Ranges.between(
                BigInteger.ZERO, a.min().signum() < 0 ? remainder : remainder.min(a.max()))
            : Ranges.between(corners.min(), corners.max());
    return new Expr.Product(left, operation, right, new Type.Int(result));
  }

  static Expr none(Type type) {
    return new Expr.Literal(Value.absent(), new Type.Maybe(type.present()));
  }

  static boolean isNone(Expr expr) {
    return expr instanceof Expr.Literal literal && !literal.value().isPresent();
  }

  /** Returns whether a type can be the item of a set or the key of a map. */
  static boolean isKey(Type type) {
    return type instanceof EnumDef
        || (type instanceof Type.Int number && INT.containsAll(number.values()));
  }

  /** Returns whether two types differ at most in their ranges or capacities. */
  static boolean areAlike(Type first, Type second) {
    return (first instanceof Type.Int && second instanceof Type.Int)
        || (first instanceof Type.Container a
            && second instanceof Type.Container b
            && a.withCapacity(0).equals(b.withCapacity(0)));
  }

  /** Reads a value that may be absent. */
  static Expr read(Expr expr) {
    return expr.type() instanceof Type.Maybe ? new Expr.Unwrap(expr) : expr;
  }

  /** Returns whether leaving an expression out hides no range fault and no absent value. */
  static boolean isHarmless(Expr expr) {
    return !expr.canFault() && Presence.needs(expr).equals(Expr.Literal.TRUE);
  }

  /** Reads a field; that of a value built on the spot is its argument. */
  static Expr member(Expr target, Field field) {
    return target instanceof Expr.Construct made && isHarmless(made)
        ? made.arguments().get(made.type().fields().indexOf(field))
        : new Expr.Member(target, field);
  }

  static Expr sizeOf(Expr container) {
    return new Expr.SizeOf(
        container, new Type.Int(Ranges.between(0, ((Type.Container) container.type()).capacity())));
  }

  static Expr not(Expr operand) {
    return operand.negated();
  }

  static Expr and(Expr left, Expr right) {
    if (left.equals(Expr.Literal.TRUE) || conjuncts(right).get(0).equals(left)) {
      return right;
    }
    return right.equals(Expr.Literal.TRUE)
        ? left
        : new Expr.Logic(Expr.Connective.AND, left, right);
  }

  static Expr or(Expr left, Expr right) {
    return left.equals(Expr.Literal.FALSE)
        ? right
        : new Expr.Logic(Expr.Connective.OR, left, right);
  }

  /** Joins as a balanced tree, so that a long list does not nest deeply. */
  static Expr anyOf(List<Expr> tests) {
    int half = (tests.size() + 1) / 2;
    return tests.size() <= 1
        ? tests.stream().findFirst().orElse(Expr.Literal.FALSE)
        : or(anyOf(tests.subList(0, half)), anyOf(tests.subList(half, tests.size())));
  }

  /** For conditions that cannot fault: the left side is dropped if the right is plainly true. */
  static Expr implies(Expr left, Expr right) {
    return left.equals(Expr.Literal.TRUE) || right.equals(Expr.Literal.TRUE)
        ? right
        : new Expr.Logic(Expr.Connective.IMPLIES, left, right);
  }

  /** Returns what is true if {@code condition} is. */
  static List<Expr> conjuncts(Expr condition) {
    if (condition instanceof Expr.Logic logic && logic.connective() == Expr.Connective.AND) {
      return Stream.concat(conjuncts(logic.left()).stream(), conjuncts(logic.right()).stream())
          .toList();
    }
    return List.of(condition);
  }
}
