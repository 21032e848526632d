package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Changes the fields of a draft so that an expression gets a value, working back from the numbers
 * in it. It picks its way at random and may miss, so its caller checks and tries again.
 */
record Solver(ValueDraft draft, Sampler sampler) {

  static Expr number(long value) {
    return new Expr.Literal(Value.of(value), new Type.Int(Ranges.between(value, value)));
  }

  /** Returns the value of the left side for which the right side is worked out. */
  static boolean goesOnIf(Expr.Logic logic) {
    return logic.connective() != Expr.Connective.OR;
  }

  void make(Expr condition, boolean truth) {
    move(condition, Value.of(truth));
  }

  void move(Expr expr, Value wanted) {
    if (expr instanceof Expr.Literal || !isReadable(expr) || value(expr).equals(wanted)) {
      return;
    }
    if (expr instanceof Expr.Ref ref) {
      draft.with(ref.name(), nearest(ref.type(), wanted));
    } else if (expr instanceof Expr.Member member) {
      ValueDraft inner =
          ValueDraft.from(
              (StructDef) member.target().type(), (Value.Struct) value(member.target()), sampler);
      move(
          member.target(),
          inner.with(member.field().name(), nearest(member.type(), wanted)).value());
    } else if (expr instanceof Expr.Unwrap || (expr instanceof Expr.Wrap && wanted.isPresent())) {
      move(expr.operands().get(0), wanted);
    } else if (expr instanceof Expr.As as) {
      move(as.target(), new Value.Variant(as.variant().name(), wanted));
    } else if (expr instanceof Expr.Lookup lookup
        && value(lookup.container()) instanceof Value.Sequence list) {
      List<Value> items = new ArrayList<>(list.items());
      items.set(value(lookup.key()).number().intValue(), nearest(lookup.type(), wanted));
      move(lookup.container(), new Value.Sequence(items));
    } else if (expr instanceof Expr.SizeOf size
        && size.container().type() instanceof Type.ListOf list) {
      BigInteger items =
          nearest(
              Ranges.between(0, Math.min(list.capacity(), Boundaries.LONGEST)), wanted.number());
      move(
          size.container(),
          sampler.resized(list.item(), value(size.container()).elements(), items.intValue()));
    } else if (expr instanceof Expr.Conditional choice) {
      boolean first = sampler.flip();
      make(choice.condition(), first);
      move(first ? choice.then() : choice.otherwise(), wanted);
    } else if (expr instanceof Expr.Sum sum && wanted instanceof Value.Num total) {
      sum(sum, total.value());
    } else if (expr instanceof Expr.Product product) {
      product(product, wanted.number());
    } else if (wanted instanceof Value.Truth truth) {
      predicate(expr, truth.value());
    }
  }

  private void predicate(Expr expr, boolean truth) {
    if (expr instanceof Expr.Not not) {
      make(not.operand(), !truth);
    } else if (expr instanceof Expr.Logic logic) {
      boolean leftCanDecide = truth != (logic.connective() == Expr.Connective.AND);
      if (leftCanDecide && sampler.flip()) {
        make(logic.left(), !goesOnIf(logic));
      } else {
        make(logic.left(), goesOnIf(logic));
        make(logic.right(), truth);
      }
    } else if (expr instanceof Expr.IsPresent test) {
      move(test.target(), truth ? sampler.of(test.target().type()) : Value.absent());
    } else if (expr instanceof Expr.Is is) {
      UnionDef union = (UnionDef) is.target().type();
      move(is.target(), sampler.variant(truth ? is.variant() : sampler.pick(union.variants())));
    } else if (expr instanceof Expr.Compare compare) {
      compare(compare, truth);
    } else if (expr instanceof Expr.Contains contains) {
      contains(contains, truth);
    }
  }

  private void compare(Expr.Compare compare, boolean truth) {
    boolean leftFirst = compare.right().isConstant() || sampler.flip();
    for (boolean left : List.of(leftFirst, !leftFirst)) {
      if (!isReadable(compare) || value(compare).isTrue() == truth) {
        return;
      }
      Expr moved = left ? compare.left() : compare.right();
      Value other = value(left ? compare.right() : compare.left());
      if (compare.relation().isEquality()) {
        boolean equal = truth == (compare.relation() == Expr.Relation.EQUAL);
        move(moved, equal ? other : different(moved.type(), other));
      } else {
        int leftMinusRight =
            switch (compare.relation()) {
              case LESS -> truth ? -1 : 0;
              case AT_MOST -> truth ? 0 : 1;
              case GREATER -> truth ? 1 : 0;
              default -> truth ? 0 : -1;
            };
        BigInteger step = BigInteger.valueOf(left ? leftMinusRight : -leftMinusRight);
        move(moved, new Value.Num(other.number().add(step)));
      }
    }
  }

  private Value different(Type type, Value other) {
    if (other instanceof Value.Truth truth) {
      return Value.of(!truth.value());
    }
    Optional<Ranges> rest =
        type.present()
            .numbers()
            .filter(all -> other.isPresent())
            .map(all -> all.minus(Ranges.only(other.number())));
    return rest.isPresent() && !rest.get().isEmpty()
        ? new Value.Num(sampler.number(rest.get()))
        : sampler.of(type);
  }

  private void sum(Expr.Sum sum, BigInteger total) {
    boolean leftFirst = sampler.flip();
    for (boolean left : List.of(leftFirst, !leftFirst)) {
      if (isReadable(sum)) {
        BigInteger missing = total.subtract(value(sum).number());
        Expr term = left ? sum.left() : sum.right();
        move(
            term,
            new Value.Num(
                value(term).number().add(!left && sum.subtract() ? missing.negate() : missing)));
      }
    }
  }

  private void product(Expr.Product product, BigInteger wanted) {
    boolean swapped = product.operation() == Expr.Operation.TIMES && product.left().isConstant();
    Expr moved = swapped ? product.right() : product.left();
    BigInteger own = value(moved).number();
    BigInteger other = value(swapped ? product.left() : product.right()).number();
    BigInteger needed =
        switch (product.operation()) {
          case TIMES -> other.signum() == 0 ? own : wanted.divide(other);
          case DIVIDED -> wanted.multiply(other);
          case MODULO -> own.subtract(own.mod(other)).add(wanted);
        };
    move(moved, new Value.Num(needed));
  }

  private void contains(Expr.Contains contains, boolean truth) {
    List<Value> items = new ArrayList<>(value(contains.container()).elements());
    Value item = value(contains.item());
    if (!contains.item().isConstant()
        && !items.isEmpty()
        && (contains.container().isConstant() || sampler.flip())) {
      move(contains.item(), truth ? sampler.pick(items) : different(contains.item().type(), item));
    } else if (contains.container().type() instanceof Type.ListOf list) {
      if (truth) {
        items.add(0, nearest(list.item(), item));
      } else {
        items.replaceAll(each -> each.equals(item) ? different(list.item(), item) : each);
      }
      move(
          contains.container(),
          new Value.Sequence(items.subList(0, Math.min(items.size(), list.capacity()))));
    }
  }

  private static Value nearest(Type type, Value wanted) {
    return wanted instanceof Value.Num number
        ? new Value.Num(nearest(type.present().numbers().orElseThrow(), number.value()))
        : wanted;
  }

  private static BigInteger nearest(Ranges ranges, BigInteger wanted) {
    return ranges.contains(wanted)
        ? wanted
        : Boundaries.ends(ranges)
            .min(Comparator.comparing(end -> end.subtract(wanted).abs()))
            .orElseThrow();
  }

  private Value value(Expr expr) {
    return draft.fields().evaluate(expr);
  }

  /** A part of a condition has lost the test before it, and one move can undo another. */
  private boolean isReadable(Expr expr) {
    if (expr instanceof Expr.Logic logic) {
      return isReadable(logic.left())
          && (value(logic.left()).isTrue() != goesOnIf(logic) || isReadable(logic.right()));
    }
    if (expr instanceof Expr.Conditional choice) {
      return isReadable(choice.condition())
          && isReadable(value(choice.condition()).isTrue() ? choice.then() : choice.otherwise());
    }
    if (!expr.operands().stream().allMatch(this::isReadable)) {
      return false;
    }
    if (expr instanceof Expr.As as) {
      return value(new Expr.Is(as.target(), as.variant())).isTrue();
    }
    if (expr instanceof Expr.Lookup lookup) {
      return Ranges.between(0, value(lookup.container()).elements().size() - 1L)
          .contains(value(lookup.key()).number());
    }
    return !(expr instanceof Expr.Unwrap) || value(expr).isPresent();
  }
}
