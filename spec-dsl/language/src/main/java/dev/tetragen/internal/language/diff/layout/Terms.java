package dev.tetragen.internal.language.diff.layout;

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
final class Terms implements Expr.Visitor<Word> {
  /** So many items of a list are followed one by one by {@code in}. */
  private static final int SEARCHED = 4;

  private static final int LAST_INDEX = 64;

  private final Place scope;
  private final Logic logic;
  private final Map<String, Node> fields;

  Terms(Place scope, Map<String, Node> fields) {
    this.scope = scope;
    this.logic = scope.logic();
    this.fields = fields;
  }

  Word value(Expr expr) {
    logic.spend(1, 0);
    return expr.accept(this);
  }

  int holds(Expr condition) {
    return value(condition).bit(0);
  }

  private Word truth(int condition) {
    return Word.unsigned(logic, condition);
  }

  private static boolean isNumber(Type type) {
    return type instanceof Type.Int || type instanceof EnumDef || type == Type.Primitive.BOOL;
  }

  private Word unexplained(Expr expr) {
    Ranges values =
        expr.type() instanceof Type.Int number
            ? number.values()
            : expr.type() instanceof EnumDef named ? named.codes() : Ranges.ofWidth(1);
    return scope.side().facts.unexplained(List.of(scope.path(), ExprText.of(expr)), values);
  }

  /** Returns the node whose value {@code expr} is, and marks it as read. */
  private Optional<Node> read(Expr expr) {
    Optional<Node> node = find(expr).map(Node::content);
    node.ifPresent(found -> found.isRead = true);
    return node;
  }

  private Optional<Node> find(Expr expr) {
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
  private static Node variant(Node union, UnionDef.Variant variant) {
    if (union instanceof ChoiceNode choice) {
      return choice.alternative(variant.name());
    }
    return variant.type() instanceof StructDef pdu ? ((FamilyNode) union).member(pdu) : union;
  }

  private Optional<ListNode> list(Expr expr) {
    return read(expr).filter(ListNode.class::isInstance).map(ListNode.class::cast);
  }

  /** A type 4 element that is not sent is an empty list. */
  private Word size(ListNode list) {
    return list.count().where(list.present(), Word.of(logic, 0));
  }

  private Word number(Expr expr) {
    return read(expr).orElse(null) instanceof Cell cell ? cell.value() : unexplained(expr);
  }

  @Override
  public Word literal(Expr.Literal expr) {
    return expr.value() instanceof Value.Truth truth
        ? Word.of(logic, truth.value() ? 1 : 0)
        : Word.of(logic, expr.value().number());
  }

  @Override
  public Word ref(Expr.Ref expr) {
    return number(expr);
  }

  @Override
  public Word member(Expr.Member expr) {
    return number(expr);
  }

  @Override
  public Word unwrap(Expr.Unwrap expr) {
    return number(expr);
  }

  @Override
  public Word lookup(Expr.Lookup expr) {
    return number(expr);
  }

  @Override
  public Word is(Expr.Is expr) {
    Node union = read(expr.target()).orElse(null);
    if (union == null) {
      return unexplained(expr);
    }
    if (expr.variant().type() instanceof FamilyDef inner) {
      return truth(
          inner.pdus().stream()
              .mapToInt(pdu -> ((FamilyNode) union).member(pdu).present())
              .reduce(Logic.FALSE, logic::or));
    }
    return truth(variant(union, expr.variant()).present());
  }

  @Override
  public Word isPresent(Expr.IsPresent expr) {
    return find(expr.target())
        .map(node -> truth(node.present()))
        .orElseGet(() -> unexplained(expr));
  }

  @Override
  public Word not(Expr.Not expr) {
    return truth(logic.not(holds(expr.operand())));
  }

  @Override
  public Word logic(Expr.Logic expr) {
    int left = holds(expr.left());
    int right = holds(expr.right());
    return truth(
        switch (expr.connective()) {
          case AND -> logic.and(left, right);
          case OR -> logic.or(left, right);
          case IMPLIES -> logic.or(logic.not(left), right);
        });
  }

  @Override
  public Word compare(Expr.Compare expr) {
    if (expr.right() instanceof Expr.Literal literal
        && literal.value() instanceof Value.Raw bits
        && read(expr.left()).orElse(null) instanceof RawNode raw) {
      int equal = raw.is(bits.bits());
      return truth(expr.relation() == Expr.Relation.EQUAL ? equal : logic.not(equal));
    }
    if (!isNumber(expr.left().type()) || !isNumber(expr.right().type())) {
      return unexplained(expr);
    }
    Word left = value(expr.left());
    Word right = value(expr.right());
    return truth(
        switch (expr.relation()) {
          case EQUAL -> logic.not(left.differsFrom(right));
          case UNEQUAL -> left.differsFrom(right);
          case LESS -> left.isBelow(right);
          case AT_MOST -> logic.not(right.isBelow(left));
          case GREATER -> right.isBelow(left);
          case AT_LEAST -> logic.not(left.isBelow(right));
        });
  }

  @Override
  public Word sum(Expr.Sum expr) {
    Word left = value(expr.left());
    return expr.subtract() ? left.minus(value(expr.right())) : left.plus(value(expr.right()));
  }

  @Override
  public Word conditional(Expr.Conditional expr) {
    return value(expr.then()).where(holds(expr.condition()), value(expr.otherwise()));
  }

  @Override
  public Word sizeOf(Expr.SizeOf expr) {
    return list(expr.container()).map(this::size).orElseGet(() -> unexplained(expr));
  }

  @Override
  public Word contains(Expr.Contains expr) {
    if (!isNumber(expr.item().type())) {
      return unexplained(expr);
    }
    Word wanted = value(expr.item());
    if (expr.container() instanceof Expr.Listing listing) {
      return truth(
          listing.items().stream()
              .mapToInt(item -> logic.not(value(item).differsFrom(wanted)))
              .reduce(Logic.FALSE, logic::or));
    }
    ListNode list = list(expr.container()).orElse(null);
    if (list == null) {
      return unexplained(expr);
    }
    int among = list.tail(SEARCHED).contains(wanted);
    for (int index = 0; index < SEARCHED; index++) {
      int other = ((Cell) list.read(index).content()).value().differsFrom(wanted);
      among = logic.or(among, logic.without(size(list).isAbove(index), other));
    }
    return truth(among);
  }

  @Override
  public Word fit(Expr.Fit expr) {
    return value(expr.value());
  }

  @Override
  public Word observed(Expr.Observed expr) {
    return unexplained(expr);
  }

  @Override
  public Word inState(Expr.InState expr) {
    return unexplained(expr);
  }

  @Override
  public Word as(Expr.As expr) {
    return unexplained(expr);
  }

  @Override
  public Word inject(Expr.Inject expr) {
    return unexplained(expr);
  }

  @Override
  public Word construct(Expr.Construct expr) {
    return unexplained(expr);
  }

  @Override
  public Word wrap(Expr.Wrap expr) {
    return unexplained(expr);
  }

  @Override
  public Word listing(Expr.Listing expr) {
    return unexplained(expr);
  }

  @Override
  public Word put(Expr.Put expr) {
    return unexplained(expr);
  }
}
