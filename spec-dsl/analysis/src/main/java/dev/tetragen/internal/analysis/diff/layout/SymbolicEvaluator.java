package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns the conditions and counts of one struct into words. What it cannot follow, such as the
 * equality of two elements, is an unknown that is the same wherever the text is.
 */
final class SymbolicEvaluator implements Expr.Visitor<BitVector> {
  /** So many items of a list are followed one by one by {@code in}. */
  private static final int SEARCHED = 4;

  private static final int LAST_INDEX = 64;

  private final NodeLocation scope;
  private final Bdd bdd;
  private final Map<String, LayoutNode> fields;

  SymbolicEvaluator(NodeLocation scope, Map<String, LayoutNode> fields) {
    this.scope = scope;
    this.bdd = scope.bdd();
    this.fields = fields;
  }

  BitVector value(Expr expr) {
    bdd.spend(1, 0);
    return expr.accept(this);
  }

  int holds(Expr condition) {
    return value(condition).bit(0);
  }

  private BitVector truth(int condition) {
    return BitVector.unsigned(bdd, condition);
  }

  private static boolean isNumber(Type type) {
    return type instanceof Type.Int || type instanceof EnumDef || type == Type.Primitive.BOOL;
  }

  private BitVector unexplained(Expr expr) {
    Ranges values = expr.type().numbers().orElse(Ranges.ofWidth(1));
    return scope.side().facts.unexplained(List.of(scope.path(), ExprText.of(expr)), values);
  }

  /** Returns the node whose value {@code expr} is, and marks it as read. */
  private Optional<LayoutNode> read(Expr expr) {
    Optional<LayoutNode> node = find(expr).map(LayoutNode::content);
    node.ifPresent(found -> found.isRead = true);
    return node;
  }

  private Optional<LayoutNode> find(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return Optional.ofNullable(fields.get(ref.name()));
    }
    if (expr instanceof Expr.Unwrap unwrap) {
      return find(unwrap.target());
    }
    if (expr instanceof Expr.Member member) {
      return read(member.target())
          .flatMap(node -> ((StructNode) node).field(member.field().name()));
    }
    if (expr instanceof Expr.As as) {
      return read(as.target()).map(union -> variant(union, as.variant()));
    }
    if (expr instanceof Expr.Lookup lookup
        && lookup.key() instanceof Expr.Literal key
        && Ranges.between(0, LAST_INDEX).contains(key.value().number())) {
      return list(lookup.container()).map(list -> list.read(key.value().number().intValue()));
    }
    return Optional.empty();
  }

  /** An inner family has no node: the outer one holds its PDUs. */
  private static LayoutNode variant(LayoutNode union, UnionDef.Variant variant) {
    if (union instanceof ChoiceNode choice) {
      return choice.alternative(variant.name());
    }
    return variant.type() instanceof StructDef pdu ? ((FamilyNode) union).member(pdu) : union;
  }

  private Optional<ListNode> list(Expr expr) {
    return read(expr).filter(ListNode.class::isInstance).map(ListNode.class::cast);
  }

  /** A type 4 element that is not sent is an empty list. */
  private BitVector size(ListNode list) {
    return list.count().where(list.present(), BitVector.of(bdd, 0));
  }

  private BitVector number(Expr expr) {
    return read(expr).orElse(null) instanceof NumberNode cell ? cell.value() : unexplained(expr);
  }

  @Override
  public BitVector literal(Expr.Literal expr) {
    return expr.value() instanceof Value.Truth truth
        ? BitVector.of(bdd, truth.value() ? 1 : 0)
        : BitVector.of(bdd, expr.value().number());
  }

  @Override
  public BitVector ref(Expr.Ref expr) {
    return number(expr);
  }

  @Override
  public BitVector member(Expr.Member expr) {
    return number(expr);
  }

  @Override
  public BitVector unwrap(Expr.Unwrap expr) {
    return number(expr);
  }

  @Override
  public BitVector lookup(Expr.Lookup expr) {
    return number(expr);
  }

  @Override
  public BitVector is(Expr.Is expr) {
    LayoutNode union = read(expr.target()).orElse(null);
    if (union == null) {
      return unexplained(expr);
    }
    if (expr.variant().type() instanceof FamilyDef inner) {
      return truth(
          inner.pdus().stream()
              .mapToInt(pdu -> ((FamilyNode) union).member(pdu).present())
              .reduce(Bdd.FALSE, bdd::or));
    }
    return truth(variant(union, expr.variant()).present());
  }

  @Override
  public BitVector isPresent(Expr.IsPresent expr) {
    return find(expr.target())
        .map(node -> truth(node.present()))
        .orElseGet(() -> unexplained(expr));
  }

  @Override
  public BitVector not(Expr.Not expr) {
    return truth(bdd.not(holds(expr.operand())));
  }

  @Override
  public BitVector logic(Expr.Logic expr) {
    int left = holds(expr.left());
    int right = holds(expr.right());
    return truth(
        switch (expr.connective()) {
          case AND -> bdd.and(left, right);
          case OR -> bdd.or(left, right);
          case IMPLIES -> bdd.or(bdd.not(left), right);
        });
  }

  @Override
  public BitVector compare(Expr.Compare expr) {
    if (expr.right() instanceof Expr.Literal literal
        && literal.value() instanceof Value.Raw bits
        && read(expr.left()).orElse(null) instanceof RawNode raw) {
      int equal = raw.is(bits.bits());
      return truth(expr.relation() == Expr.Relation.EQUAL ? equal : bdd.not(equal));
    }
    if (!isNumber(expr.left().type()) || !isNumber(expr.right().type())) {
      return unexplained(expr);
    }
    BitVector left = value(expr.left());
    BitVector right = value(expr.right());
    return truth(
        switch (expr.relation()) {
          case EQUAL -> bdd.not(left.differsFrom(right));
          case UNEQUAL -> left.differsFrom(right);
          case LESS -> left.isBelow(right);
          case AT_MOST -> bdd.not(right.isBelow(left));
          case GREATER -> right.isBelow(left);
          case AT_LEAST -> bdd.not(left.isBelow(right));
        });
  }

  @Override
  public BitVector sum(Expr.Sum expr) {
    BitVector left = value(expr.left());
    return expr.subtract() ? left.minus(value(expr.right())) : left.plus(value(expr.right()));
  }

  @Override
  public BitVector product(Expr.Product expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector conditional(Expr.Conditional expr) {
    return value(expr.then()).where(holds(expr.condition()), value(expr.otherwise()));
  }

  @Override
  public BitVector sizeOf(Expr.SizeOf expr) {
    return list(expr.container()).map(this::size).orElseGet(() -> unexplained(expr));
  }

  @Override
  public BitVector contains(Expr.Contains expr) {
    if (!isNumber(expr.item().type())) {
      return unexplained(expr);
    }
    BitVector wanted = value(expr.item());
    if (expr.container() instanceof Expr.Listing listing) {
      return truth(
          listing.items().stream()
              .mapToInt(item -> bdd.not(value(item).differsFrom(wanted)))
              .reduce(Bdd.FALSE, bdd::or));
    }
    ListNode list = list(expr.container()).orElse(null);
    if (list == null) {
      return unexplained(expr);
    }
    int among = list.tail(SEARCHED).contains(wanted);
    for (int index = 0; index < SEARCHED; index++) {
      int other = ((NumberNode) list.read(index).content()).value().differsFrom(wanted);
      among = bdd.or(among, bdd.without(size(list).isAbove(index), other));
    }
    return truth(among);
  }

  @Override
  public BitVector fit(Expr.Fit expr) {
    return value(expr.value());
  }

  @Override
  public BitVector observed(Expr.Observed expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector inState(Expr.InState expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector as(Expr.As expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector inject(Expr.Inject expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector construct(Expr.Construct expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector wrap(Expr.Wrap expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector listing(Expr.Listing expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector put(Expr.Put expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector quantified(Expr.Quantified expr) {
    return unexplained(expr);
  }

  @Override
  public BitVector item(Expr.Item expr) {
    return unexplained(expr);
  }
}
