package dev.tetragen.internal.language.model;

import dev.tetragen.internal.language.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A typed expression with no side effects.
 *
 * <p>{@link Unwrap}, {@link As} and {@link Lookup} need a value to be there. The resolver has put a
 * test before each of them, so a back end adds none. Only {@link Fit} and a checked {@link
 * Construct} can fail, which is a range fault.
 */
public sealed interface Expr {

  /** Returns its type; the predicates inherit this. */
  default Type type() {
    return Type.Primitive.BOOL;
  }

  /** Returns its direct parts, in the order of evaluation. */
  default List<Expr> operands() {
    List<Expr> operands = new ArrayList<>();
    mapOperands(
        operand -> {
          operands.add(operand);
          return operand;
        });
    return operands;
  }

  /** Returns a copy with each operand changed. A name or a literal stays itself. */
  default Expr mapOperands(UnaryOperator<Expr> change) {
    return accept(new WithOperands(change));
  }

  /** Returns a copy with other {@link #operands}. */
  default Expr with(List<Expr> operands) {
    Iterator<Expr> next = operands.iterator();
    return mapOperands(old -> next.next());
  }

  <R> R accept(Visitor<R> visitor);

  /** Returns this expression and everything in it. */
  default Stream<Expr> walk() {
    List<Expr> found = new ArrayList<>();
    collect(this, found);
    return found.stream();
  }

  private static void collect(Expr expr, List<Expr> found) {
    found.add(expr);
    expr.operands().forEach(operand -> collect(operand, found));
  }

  /** Returns whether it can fault itself, whatever its operands do. */
  default boolean isCheck() {
    return this instanceof Fit || (this instanceof Construct made && made.checked);
  }

  default boolean canFault() {
    return walk().anyMatch(Expr::isCheck);
  }

  /** Returns the opposite of a condition. */
  default Expr negated() {
    if (this instanceof Literal literal) {
      return literal.value.isTrue() ? Literal.FALSE : Literal.TRUE;
    }
    return this instanceof Not not ? not.operand : new Not(this);
  }

  default boolean isConstant() {
    return readsOnly(this, Set.of());
  }

  private static boolean readsOnly(Expr expr, Set<Expr> items) {
    if (expr instanceof Quantified quantified) {
      Set<Expr> more = new HashSet<>(items);
      more.add(quantified.item);
      return readsOnly(quantified.container, items) && readsOnly(quantified.condition, more);
    }
    return expr.isName()
        ? items.contains(expr)
        : expr.operands().stream().allMatch(each -> readsOnly(each, items));
  }

  /** Returns whether its value comes from outside the expression. */
  default boolean isName() {
    return this instanceof Ref
        || this instanceof Observed
        || this instanceof InState
        || this instanceof Item;
  }

  /** Returns the test that a number lies in {@code allowed}, which is not empty. */
  static Expr within(Expr number, Ranges allowed) {
    List<Ranges.Range> parts = allowed.parts();
    if (parts.size() > 1) {
      int half = parts.size() / 2;
      return new Logic(
          Connective.OR,
          within(number, new Ranges(parts.subList(0, half))),
          within(number, new Ranges(parts.subList(half, parts.size()))));
    }
    Ranges possible = ((Type.Int) number.type()).values();
    Expr fromLow = bound(number, Relation.AT_LEAST, allowed.min());
    Expr toHigh = bound(number, Relation.AT_MOST, allowed.max());
    return possible.max().compareTo(allowed.max()) <= 0
        ? fromLow
        : new Logic(Connective.AND, fromLow, toHigh);
  }

  private static Expr bound(Expr number, Relation relation, BigInteger limit) {
    return new Compare(
        relation, number, new Literal(new Value.Num(limit), new Type.Int(Ranges.only(limit))));
  }

  /** One method for each kind of expression, so that a back end cannot forget one. */
  interface Visitor<R> {
    R literal(Literal expr);

    R ref(Ref expr);

    R observed(Observed expr);

    R inState(InState expr);

    R member(Member expr);

    R is(Is expr);

    R as(As expr);

    R inject(Inject expr);

    R construct(Construct expr);

    R isPresent(IsPresent expr);

    R unwrap(Unwrap expr);

    R wrap(Wrap expr);

    R fit(Fit expr);

    R not(Not expr);

    R logic(Logic expr);

    R compare(Compare expr);

    R sum(Sum expr);

    R product(Product expr);

    R conditional(Conditional expr);

    R listing(Listing expr);

    R sizeOf(SizeOf expr);

    R contains(Contains expr);

    R lookup(Lookup expr);

    R put(Put expr);

    R quantified(Quantified expr);

    R item(Item expr);
  }

  /** Where a name lives. */
  enum Scope {
    FIELD,
    PARAMETER,
    VARIABLE,
    LOCAL
  }

  /** The operators that evaluate their right side only if the left does not decide. */
  enum Connective {
    AND,
    OR,
    IMPLIES
  }

  /** What a {@link Product} does. A quotient is rounded down, so a remainder is never negative. */
  enum Operation {
    TIMES("*"),
    DIVIDED("/"),
    MODULO("%");

    private final String symbol;

    Operation(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public BigInteger apply(BigInteger left, BigInteger right) {
      return switch (this) {
        case TIMES -> left.multiply(right);
        case DIVIDED -> left.subtract(left.mod(right)).divide(right);
        case MODULO -> left.mod(right);
      };
    }
  }

  /** Only numbers and enums have an order. */
  enum Relation {
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean isEquality() {
      return this == EQUAL || this == UNEQUAL;
    }
  }

  /** A number, truth, enum value, bit string or absence. */
  record Literal(Value value, Type type) implements Expr {
    public static final Expr TRUE = new Literal(Value.of(true), Type.Primitive.BOOL);
    public static final Expr FALSE = new Literal(Value.of(false), Type.Primitive.BOOL);

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  record Ref(Scope scope, String name, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.ref(this);
    }
  }

  /** A variable or parameter of an instance, in a claim. */
  record Observed(String instance, Scope scope, String name, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.observed(this);
    }
  }

  record InState(String instance, List<String> states) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.inState(this);
    }
  }

  record Member(Expr target, Field field) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.member(this);
    }
  }

  record Is(Expr target, UnionDef.Variant variant) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.is(this);
    }
  }

  record As(Expr target, UnionDef.Variant variant) implements Expr {
    @Override
    public Type type() {
      return variant.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.as(this);
    }
  }

  /** A value as a variant of a choice or family. */
  record Inject(UnionDef type, UnionDef.Variant variant, Expr content) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.inject(this);
    }
  }

  /** One argument for each field, in order; {@code checked} if together they may not fit. */
  record Construct(StructDef type, List<Expr> arguments, boolean checked) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.construct(this);
    }
  }

  record IsPresent(Expr target) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.isPresent(this);
    }
  }

  record Unwrap(Expr target) implements Expr {
    @Override
    public Type type() {
      return target.type().present();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unwrap(this);
    }
  }

  record Wrap(Expr content, Type.Maybe type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.wrap(this);
    }
  }

  /** Checks a number against a range, or a container against a capacity. */
  record Fit(Expr value, Type type, String subject) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fit(this);
    }
  }

  record Not(Expr operand) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.not(this);
    }
  }

  record Logic(Connective connective, Expr left, Expr right) implements Expr {
    /** Returns the condition under which the right side is worked out. */
    public Expr goesOn() {
      return connective == Connective.OR ? left.negated() : left;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.logic(this);
    }
  }

  record Compare(Relation relation, Expr left, Expr right) implements Expr {
    /** Returns whether it is an upper bound that TLC cannot pass without an overflow. */
    public boolean isBeyondTheChecker() {
      return relation == Relation.AT_MOST
          && right instanceof Literal bound
          && bound.value.number().compareTo(BigInteger.valueOf(Integer.MAX_VALUE)) > 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.compare(this);
    }
  }

  /** A sum or difference: of numbers, of sets, or the sum of lists. */
  record Sum(Expr left, boolean subtract, Expr right, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }
  }

  /** A product, quotient or remainder. The type of a divisor has only positive values. */
  record Product(Expr left, Operation operation, Expr right, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  record Conditional(Expr condition, Expr then, Expr otherwise, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.conditional(this);
    }
  }

  /** A list or set of the given items, or an empty map. */
  record Listing(List<Expr> items, Type.Container type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.listing(this);
    }
  }

  record SizeOf(Expr container, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sizeOf(this);
    }
  }

  record Contains(Expr container, Expr item) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.contains(this);
    }
  }

  /** An item of a list by its index from 0, or the value of a key. */
  record Lookup(Expr container, Expr key, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.lookup(this);
    }
  }

  /** A map with one entry set, or removed. */
  record Put(Expr map, Expr key, Optional<Expr> value, Type.MapOf type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.put(this);
    }
  }

  /** {@code all}, or else {@code some}. The condition cannot fault. */
  record Quantified(boolean all, Item item, Expr container, Expr condition) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.quantified(this);
    }
  }

  /** What a {@link Quantified} tests in turn. Its position tells it from another of its name. */
  record Item(String name, Position position, Type type) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.item(this);
    }
  }
}
