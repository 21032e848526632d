package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Java type that holds a range of numbers exactly. */
enum Repr {
  INT,
  LONG,
  /** A {@code long} whose top bit is a digit, not a sign. */
  UNSIGNED,
  BIG;

  static Repr of(Ranges values) {
    int bits = Math.max(values.min().bitLength(), values.max().bitLength());
    if (bits < 64) {
      return bits < 32 ? INT : LONG;
    }
    return bits == 64 && values.min().signum() >= 0 ? UNSIGNED : BIG;
  }

  static Repr of(Type number) {
    return of(((Type.Int) number).values());
  }

  static Repr ofWidth(int width) {
    return of(Ranges.ofWidth(width));
  }

  /** Returns whether every value of a type of numbers is one of this Java type. */
  boolean holds(Type number) {
    Ranges values = ((Type.Int) number).values();
    return this == UNSIGNED
        ? Ranges.ofWidth(64).containsAll(values)
        : of(values).compareTo(this) <= 0;
  }

  TypeName typeName() {
    return switch (this) {
      case INT -> TypeName.INT;
      case LONG, UNSIGNED -> TypeName.LONG;
      case BIG -> ClassName.get(BigInteger.class);
    };
  }

  Java literal(BigInteger value) {
    Java literal =
        switch (this) {
          case INT -> Java.atom("$L", value);
          case LONG -> Java.atom("$LL", value);
          case UNSIGNED ->
              value.bitLength() < 64
                  ? Java.atom("$LL", value)
                  : Java.atom("0x$LL", value.toString(16).toUpperCase(Locale.ROOT));
          case BIG -> Java.atom("new $T($S)", BigInteger.class, value);
        };
    return value.signum() < 0 ? new Java(literal.code(), Java.Level.UNARY) : literal;
  }

  /** Converts a value that is known to fit {@code target}. */
  Java to(Repr target, Java value) {
    if (typeName().equals(target.typeName())) {
      return value;
    }
    if (this == BIG) {
      return value.call(target == INT ? "intValue" : "longValue");
    }
    if (target == BIG) {
      return this == UNSIGNED
          ? Java.atom("$T.unsigned($L)", RuntimeTypes.CHECKS, value.code())
          : Java.atom("$T.valueOf($L)", BigInteger.class, value.code());
    }
    return value.cast(target.typeName());
  }

  /** Java rounds a quotient towards 0, so a {@code negative} left side needs a method. */
  Java product(Java left, Expr.Operation operation, Java right, boolean negative) {
    boolean divides = operation == Expr.Operation.DIVIDED;
    CodeBlock both = Java.list(List.of(left, right));
    if (this == BIG) {
      return divides
          ? Java.atom("$T.floorDiv($L)", RuntimeTypes.CHECKS, both)
          : left.call(operation == Expr.Operation.TIMES ? "multiply" : "mod", right);
    }
    if (operation == Expr.Operation.TIMES || (this != UNSIGNED && !negative)) {
      return left.infix(operation.symbol(), right);
    }
    return this == UNSIGNED
        ? Java.atom("$T.$N($L)", Long.class, divides ? "divideUnsigned" : "remainderUnsigned", both)
        : Java.atom("$T.$N($L)", Math.class, divides ? "floorDiv" : "floorMod", both);
  }

  Java compare(Java left, Expr.Relation relation, Java right) {
    if (this == BIG || (this == UNSIGNED && !relation.isEquality())) {
      Java order =
          this == BIG
              ? left.call("compareTo", right)
              : Java.atom("$T.compareUnsigned($L, $L)", Long.class, left.code(), right.code());
      return order.infix(relation.symbol(), Java.atom("0"));
    }
    return left.infix(relation.symbol(), right);
  }

  /**
   * Returns the test that {@code value}, which is among {@code possible}, is not {@code allowed}.
   */
  Optional<Java> outside(Java value, Ranges allowed, Ranges possible) {
    List<Java> tests = new ArrayList<>();
    if (allowed.count().equals(BigInteger.ONE)) {
      return Optional.of(compare(value, Expr.Relation.UNEQUAL, literal(allowed.min())));
    }
    for (Ranges.Range gap : possible.minus(allowed).parts()) {
      Java fromLow =
          compare(value, Expr.Relation.GREATER, literal(gap.low().subtract(BigInteger.ONE)));
      Java toHigh = compare(value, Expr.Relation.LESS, literal(gap.high().add(BigInteger.ONE)));
      if (gap.low().equals(gap.high())) {
        tests.add(compare(value, Expr.Relation.EQUAL, literal(gap.low())));
      } else if (gap.low().equals(possible.min())) {
        tests.add(toHigh);
      } else {
        tests.add(gap.high().equals(possible.max()) ? fromLow : fromLow.infix("&&", toHigh));
      }
    }
    return Java.anyOf(tests);
  }

  /**
   * Returns every value that a variable of this Java type can hold, for values like {@code
   * declared}.
   */
  static Ranges holdable(Ranges declared) {
    return switch (of(declared)) {
      case INT -> Ranges.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> Ranges.between(Long.MIN_VALUE, Long.MAX_VALUE);
      case UNSIGNED -> Ranges.ofWidth(64);
      case BIG -> declared;
    };
  }
}
