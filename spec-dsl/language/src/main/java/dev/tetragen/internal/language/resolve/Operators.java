package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.MemberDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.Operator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves the binary operators. */
final class Operators {
  private static final int MAX_PRODUCT_BITS = 256;

  private final ExprResolver exprs;
  private final Scope scope;
  private final FileScope file;
  private final Prelude prelude;

  Operators(ExprResolver exprs, Scope scope, Prelude prelude) {
    this.exprs = exprs;
    this.scope = scope;
    this.file = scope.file();
    this.prelude = prelude;
  }

  static boolean isSum(ExprNode.Binary node) {
    return node.operator().group() == Operator.Group.ARITHMETIC;
  }

  Expr binary(ExprNode.Binary node, @Nullable Type hint) {
    return switch (node.operator()) {
      case AND -> logic(node, Expr.Connective.AND);
      case OR -> logic(node, Expr.Connective.OR);
      case IMPLIES -> logic(node, Expr.Connective.IMPLIES);
      case PLUS, MINUS -> sum(node, hint);
      case TIMES -> product(node, Expr.Operation.TIMES);
      case DIVIDED -> product(node, Expr.Operation.DIVIDED);
      case MODULO -> product(node, Expr.Operation.MODULO);
      case EQUAL -> equality(node, true);
      case UNEQUAL -> equality(node, false);
      case LESS -> order(node, Expr.Relation.LESS);
      case AT_MOST -> order(node, Expr.Relation.AT_MOST);
      case GREATER -> order(node, Expr.Relation.GREATER);
      case AT_LEAST -> order(node, Expr.Relation.AT_LEAST);
      case IN -> membership(node);
      case RANGE ->
          throw file.error(Code.WRONG_KIND, node.position(), "a range can only follow `in`");
    };
  }

  private Expr logic(ExprNode.Binary node, Expr.Connective connective) {
    Optional<Expr> left = Abandoned.attempt(() -> exprs.predicate(node.left()));
    Expr goesOn =
        left.map(known -> connective == Expr.Connective.OR ? Exprs.not(known) : known)
            .orElse(Expr.Literal.TRUE);
    Expr right = prelude.onlyIf(goesOn, () -> exprs.predicate(node.right()));
    return new Expr.Logic(connective, left.orElseThrow(Abandoned::new), right);
  }

  private Expr order(ExprNode.Binary node, Expr.Relation relation) {
    List<Expr> sides = sides(node, true);
    return new Expr.Compare(relation, sides.get(0), sides.get(1));
  }

  private Expr product(ExprNode.Binary node, Expr.Operation operation) {
    List<Expr> sides = sides(node, false);
    Ranges right = ((Type.Int) sides.get(1).type()).values();
    if (operation != Expr.Operation.TIMES && right.min().signum() <= 0) {
      throw file.error(
          Code.OUT_OF_RANGE,
          node.right().position(),
          "a divisor must be 1 or more, but this can be "
              + right.min()
              + "; narrow its type, as in `u4 in 1..15`");
    }
    Expr product = Exprs.product(sides.get(0), operation, sides.get(1));
    Ranges values = ((Type.Int) product.type()).values();
    file.requireAtMost(
        MAX_PRODUCT_BITS,
        Math.max(values.min().bitLength(), values.max().bitLength()),
        node.position(),
        "bits in a product");
    return product;
  }

  /**
   * Returns two numbers, or with {@code orEnums} two values of one enum. A side such as a bare enum
   * value has its meaning from the other, so that comes first.
   */
  private List<Expr> sides(ExprNode.Binary node, boolean orEnums) {
    boolean rightLeads = exprs.needsHint(node.left()) && !exprs.needsHint(node.right());
    ExprNode leading = rightLeads ? node.right() : node.left();
    ExprNode other = rightLeads ? node.left() : node.right();
    Optional<Expr> first =
        Abandoned.attempt(
            () -> {
              Expr value = Exprs.read(exprs.resolve(leading, null));
              return orEnums && value.type() instanceof EnumDef
                  ? value
                  : exprs.requireNumber(value, leading);
            });
    if (first.isEmpty()) {
      if (exprs.needsHint(other) == exprs.needsHint(leading)) {
        exprs.resolve(other, null);
      }
      throw new Abandoned();
    }
    Expr second = comparable(other, first.get().type());
    return rightLeads ? List.of(second, first.get()) : List.of(first.get(), second);
  }

  private Expr comparable(ExprNode node, Type other) {
    return other instanceof EnumDef
        ? new Coercion(file, node.position(), "the other side")
            .to(exprs.resolve(node, other), other)
        : exprs.number(node);
  }

  private Expr sum(ExprNode.Binary node, @Nullable Type hint) {
    boolean subtract = node.operator() == Operator.MINUS;
    if (isBareValue(node.left(), hint) && !exprs.needsHint(node.right())) {
      List<Expr> sides = sides(node, false);
      return Exprs.sum(sides.get(0), subtract, sides.get(1));
    }
    Expr left = Exprs.read(exprs.resolve(node.left(), hint));
    if (left.type() instanceof Type.Int) {
      return Exprs.sum(left, subtract, exprs.number(node.right()));
    }
    if (!(left.type() instanceof Type.SetOf || (left.type() instanceof Type.ListOf && !subtract))) {
      throw file.error(
          Code.TYPE_MISMATCH,
          node.position(),
          "'" + node.operator().symbol() + "' does not work on " + left.type());
    }
    Type.Container container = (Type.Container) left.type();
    Expr right =
        exprs.coerced(node.right(), container.withCapacity(Integer.MAX_VALUE), "the right side");
    return Exprs.sum(left, subtract, subtract ? Probe.removable(right) : right);
  }

  /** Returns whether a name means nothing here, unless it is a value of some enum. */
  private boolean isBareValue(ExprNode node, @Nullable Type hint) {
    return node instanceof ExprNode.Word word
        && exprs.needsHint(node)
        && !file.declares(word.name())
        && (hint == null || hint.present() instanceof Type.Int);
  }

  private Expr equality(ExprNode.Binary node, boolean equal) {
    Expr left;
    Expr right;
    if ((exprs.needsHint(node.left()) || node.left() instanceof ExprNode.Quoted)
        && !exprs.needsHint(node.right())) {
      right = exprs.resolve(node.right(), null);
      left = exprs.resolve(node.left(), right.type());
    } else {
      left = exprs.resolve(node.left(), null);
      right = exprs.resolve(node.right(), left.type());
    }
    return equality(left, right, equal, node.position());
  }

  private Expr equality(Expr left, Expr right, boolean equal, Position position) {
    Views.refuse(file, left, position);
    Probe first = probe(left);
    Probe second = probe(right);
    Expr test = sameness(first.value(), second.value(), equal, position);
    Expr fits = Exprs.and(first.fits(), second.fits());
    if (fits.equals(Expr.Literal.TRUE)) {
      return test;
    }
    return equal ? Exprs.and(test, fits) : Exprs.or(test, Exprs.not(fits));
  }

  /** The result of a function must fit its type, wherever it goes. */
  private Probe probe(Expr side) {
    return exprs.references().isResult(side) ? new Probe(side, Expr.Literal.TRUE) : Probe.of(side);
  }

  /** An absent field makes its condition false, but an optional variable compares as a value. */
  private Expr sameness(Expr left, Expr right, boolean equal, Position position) {
    if (Exprs.isNone(left) || Exprs.isNone(right)) {
      Expr other = Exprs.isNone(left) ? right : left;
      if (!(other.type() instanceof Type.Maybe)) {
        throw file.error(
            Code.TYPE_MISMATCH, position, other.type() + " is not optional, so it is never none");
      }
      return equal ? Exprs.not(new Expr.IsPresent(other)) : new Expr.IsPresent(other);
    }
    if (!isOptionalVariable(left) && !isOptionalVariable(right)) {
      return compare(Exprs.read(left), Exprs.read(right), equal, position);
    }
    if (left.type().present().equals(right.type().present())) {
      Coercion coercion = new Coercion(file, position, "each side");
      Type optional = new Type.Maybe(left.type().present());
      return new Expr.Compare(
          equal ? Expr.Relation.EQUAL : Expr.Relation.UNEQUAL,
          coercion.to(left, optional),
          coercion.to(right, optional));
    }
    Expr same =
        Exprs.and(
            Exprs.and(isThere(left), isThere(right)),
            compare(Exprs.read(left), Exprs.read(right), true, position));
    if (left.type() instanceof Type.Maybe && right.type() instanceof Type.Maybe) {
      same = Exprs.or(same, Exprs.and(Exprs.not(isThere(left)), Exprs.not(isThere(right))));
    }
    return equal ? same : Exprs.not(same);
  }

  private boolean isOptionalVariable(Expr expr) {
    return expr.type() instanceof Type.Maybe
        && (exprs.references().isResult(expr)
            || expr instanceof Expr.Observed
            || (expr instanceof Expr.Member read && MemberDef.isView(read.target().type()))
            || (expr instanceof Expr.Ref ref && ref.scope() != Expr.Scope.FIELD));
  }

  private static Expr isThere(Expr expr) {
    return expr.type() instanceof Type.Maybe ? new Expr.IsPresent(expr) : Expr.Literal.TRUE;
  }

  private Expr compare(Expr left, Expr right, boolean equal, Position position) {
    Expr.Relation relation = equal ? Expr.Relation.EQUAL : Expr.Relation.UNEQUAL;
    Type first = left.type();
    Type second = right.type();
    if (Exprs.areAlike(first, second)) {
      return new Expr.Compare(relation, left, right);
    }
    boolean leftLeads =
        !(first instanceof Type.Int)
            && !(second instanceof UnionDef union && Coercion.inject(left, union).isPresent());
    return leftLeads
        ? new Expr.Compare(
            relation, left, new Coercion(file, position, "the right side").to(right, first))
        : new Expr.Compare(
            relation, new Coercion(file, position, "the left side").to(left, second), right);
  }

  private Expr membership(ExprNode.Binary node) {
    List<ExprNode> options =
        node.right() instanceof ExprNode.Listing listing && !listing.ordered()
            ? listing.items()
            : List.of(node.right());
    file.requireAtMost(Limits.OPTIONS, options.size(), node.position(), "values after `in`");
    Optional<SystemDef.Instance> instance = new Instances(scope).namedBy(node.left());
    if (instance.isPresent()) {
      return new Expr.InState(
          instance.get().name(), Abandoned.all(options, option -> state(instance.get(), option)));
    }
    Views views = new Views(scope);
    if (views.isMember(node.left())) {
      Expr member = exprs.resolve(node.left(), null);
      return Exprs.anyOf(Abandoned.all(options, option -> views.inState(member, option)));
    }
    if (!(node.right() instanceof ExprNode.Listing listing && !listing.ordered())
        && !isRange(node.right())) {
      if (exprs.needsHint(node.left()) && exprs.needsHint(node.right())) {
        // In `mistyped in Idle`, the fault is the instance.
        node.right()
            .asName()
            .filter(name -> !file.declares(name))
            .ifPresent(state -> exprs.resolve(node.left(), null));
      }
      Expr container = exprs.container(node.right());
      Probe sought = probe(exprs.sought(node.left(), ((Type.Container) container.type()).item()));
      return Exprs.and(new Expr.Contains(container, sought.value()), sought.fits());
    }
    Expr item = exprs.resolve(node.left(), null);
    return Exprs.anyOf(Abandoned.all(options, option -> matches(item, option)));
  }

  private static boolean isRange(ExprNode node) {
    return node instanceof ExprNode.Binary binary && binary.operator() == Operator.RANGE;
  }

  private Expr matches(Expr item, ExprNode option) {
    if (!isRange(option)) {
      return equality(item, exprs.resolve(option, item.type()), true, option.position());
    }
    Expr number = Exprs.read(item);
    if (number.type().numbers().isEmpty()) {
      throw file.error(
          Code.TYPE_MISMATCH,
          option.position(),
          "only a number or an enum can lie in a range, not " + number.type());
    }
    ExprNode.Binary range = (ExprNode.Binary) option;
    return Exprs.and(
        new Expr.Compare(Expr.Relation.AT_LEAST, number, comparable(range.left(), number.type())),
        new Expr.Compare(Expr.Relation.AT_MOST, number, comparable(range.right(), number.type())));
  }

  private String state(SystemDef.Instance instance, ExprNode node) {
    Name name =
        node.asName()
            .orElseThrow(
                () ->
                    file.error(
                        Code.WRONG_KIND, node.position(), "this must be a state of " + instance));
    return file.pick(instance.process().states(), name, instance + " has no state").name();
  }
}
