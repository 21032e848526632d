package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves the binary operators. */
final class Operators {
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
    return node.operator().equals("+") || node.operator().equals("-");
  }

  Expr binary(ExprNode.Binary node, @Nullable Type hint) {
    return switch (node.operator()) {
      case "and" -> logic(node, Expr.Connective.AND);
      case "or" -> logic(node, Expr.Connective.OR);
      case "implies" -> logic(node, Expr.Connective.IMPLIES);
      case "+", "-" -> sum(node, hint);
      case "==" -> equality(node, true);
      case "!=" -> equality(node, false);
      case "in" -> membership(node);
      case ".." ->
          throw file.error(Code.WRONG_KIND, node.position(), "a range can only follow `in`");
      default -> order(node);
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

  private Expr order(ExprNode.Binary node) {
    List<Expr> sides = Abandoned.all(List.of(node.left(), node.right()), exprs::number);
    Expr.Relation relation =
        Arrays.stream(Expr.Relation.values())
            .filter(each -> each.symbol().equals(node.operator()))
            .findFirst()
            .orElseThrow();
    return new Expr.Compare(relation, sides.get(0), sides.get(1));
  }

  private Expr sum(ExprNode.Binary node, @Nullable Type hint) {
    boolean subtract = node.operator().equals("-");
    Expr left = Exprs.read(exprs.resolve(node.left(), hint));
    if (left.type() instanceof Type.Int) {
      return Exprs.sum(left, subtract, exprs.number(node.right()));
    }
    if (!(left.type() instanceof Type.SetOf || (left.type() instanceof Type.ListOf && !subtract))) {
      throw file.error(
          Code.TYPE_MISMATCH,
          node.position(),
          "'" + node.operator() + "' does not work on " + left.type());
    }
    Type.Container container = (Type.Container) left.type();
    Expr right =
        exprs.coerced(node.right(), container.withCapacity(Integer.MAX_VALUE), "the right side");
    return Exprs.sum(left, subtract, right);
  }

  private Expr equality(ExprNode.Binary node, boolean equal) {
    Expr left;
    Expr right;
    if (exprs.needsHint(node.left()) && !exprs.needsHint(node.right())) {
      right = exprs.resolve(node.right(), null);
      left = exprs.resolve(node.left(), right.type());
    } else {
      left = exprs.resolve(node.left(), null);
      right = exprs.resolve(node.right(), left.type());
    }
    return equality(left, right, equal, node.position());
  }

  /** An absent field makes its condition false, but an optional variable compares as a value. */
  private Expr equality(Expr left, Expr right, boolean equal, Position position) {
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
            || (expr instanceof Expr.Ref ref && ref.scope() != Expr.Scope.FIELD));
  }

  private static Expr isThere(Expr expr) {
    return expr.type() instanceof Type.Maybe ? new Expr.IsPresent(expr) : Expr.Literal.TRUE;
  }

  private Expr compare(Expr left, Expr right, boolean equal, Position position) {
    Expr.Relation relation = equal ? Expr.Relation.EQUAL : Expr.Relation.UNEQUAL;
    Type first = left.type();
    Type second = right.type();
    if ((first instanceof Type.Int && second instanceof Type.Int)
        || (first instanceof Type.Container a
            && second instanceof Type.Container b
            && a.withCapacity(0).equals(b.withCapacity(0)))) {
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
    Optional<SystemDef.Instance> instance = node.left().asName().flatMap(scope::instance);
    if (instance.isPresent()) {
      return new Expr.InState(
          instance.get().name(), Abandoned.all(options, option -> state(instance.get(), option)));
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
      return new Expr.Contains(
          container, exprs.sought(node.left(), ((Type.Container) container.type()).item()));
    }
    Expr item = exprs.resolve(node.left(), null);
    return Exprs.anyOf(Abandoned.all(options, option -> matches(item, option)));
  }

  private static boolean isRange(ExprNode node) {
    return node instanceof ExprNode.Binary binary && binary.operator().equals("..");
  }

  private Expr matches(Expr item, ExprNode option) {
    if (!isRange(option)) {
      return equality(item, exprs.resolve(option, item.type()), true, option.position());
    }
    Expr number = Exprs.read(item);
    if (!(number.type() instanceof Type.Int)) {
      throw file.error(
          Code.TYPE_MISMATCH,
          option.position(),
          "only a number can lie in a range, not " + number.type());
    }
    ExprNode.Binary range = (ExprNode.Binary) option;
    return Exprs.and(
        new Expr.Compare(Expr.Relation.AT_LEAST, number, exprs.number(range.left())),
        new Expr.Compare(Expr.Relation.AT_MOST, number, exprs.number(range.right())));
  }

  private String state(SystemDef.Instance instance, ExprNode node) {
    Name name =
        node.asName()
            .orElseThrow(
                () ->
                    file.error(
                        Code.WRONG_KIND, node.position(), "this must be a state of " + instance));
    return file.pick(
            instance.process().states(), ProcessDef.State::name, name, instance + " has no state")
        .name();
  }
}
