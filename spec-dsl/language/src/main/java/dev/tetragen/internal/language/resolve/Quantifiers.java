package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Resolves {@code all} and {@code some}. Where the items are known, it writes the condition out for
 * each.
 */
record Quantifiers(ExprResolver exprs, Scope scope, ExprNode.Quantifier node) {
  Expr resolve() {
    ExprNode items = node.items();
    if (ConstantRange.isOne(items)) {
      return writtenOut(ConstantRange.numbers(scope, items).stream().map(this::withValue).toList());
    }
    Optional<List<SystemDef.Instance>> array = items.asName().flatMap(scope::array);
    if (array.isPresent()) {
      return writtenOut(array.get().stream().map(this::withInstance).toList());
    }
    if (items instanceof ExprNode.Listing listing) {
      return writtenOut(Abandoned.all(listing.items(), this::withListed));
    }
    Expr container = exprs.container(items);
    Name name = node.item();
    Expr.Item item =
        new Expr.Item(name.text(), name.position(), ((Type.Container) container.type()).item());
    return Constants.fold(
        new Expr.Quantified(node.all(), item, container, condition(withValue(item))));
  }

  private Scope withListed(ExprNode item) {
    return new Instances(scope)
        .namedBy(item)
        .map(this::withInstance)
        .orElseGet(() -> withValue(exprs.inferred(item)));
  }

  private Scope withValue(Expr value) {
    Scope inner = scope.child();
    inner.claimLocal(node.item());
    inner.define(node.item(), Optional.of(value));
    return inner;
  }

  private Scope withInstance(SystemDef.Instance instance) {
    Scope inner = scope.child();
    inner.claimLocal(node.item());
    inner.defineInstance(node.item(), Optional.of(instance));
    return inner;
  }

  private Expr condition(Scope inner) {
    Prelude prelude = new Prelude();
    Expr condition = new ExprResolver(inner, prelude).safeCondition(node.condition());
    List<Stmt> questions = prelude.drain();
    if (!questions.isEmpty()) {
      throw scope
          .file()
          .error(
              Code.UNSAFE_CONDITION,
              questions.get(0).position(),
              "`all` and `some` cannot ask a hook for each item; ask in a `for`");
    }
    return condition;
  }

  private Expr writtenOut(List<Scope> turns) {
    List<Expr> conditions = new ArrayList<>();
    long parts = 0;
    for (Scope turn : turns) {
      Expr condition = condition(turn);
      conditions.add(condition);
      parts += 1 + ExprExtent.of(condition, Map.of()).parts();
      if (parts > Limits.EXPANSION) {
        throw scope
            .file()
            .error(Code.LIMIT, node.position(), ExprExtent.complaint("this condition"));
      }
    }
    return joined(conditions);
  }

  private Expr joined(List<Expr> conditions) {
    int half = conditions.size() / 2;
    return half == 0
        ? conditions.stream().findFirst().orElse(Exprs.truth(node.all()))
        : new Expr.Logic(
            node.all() ? Expr.Connective.AND : Expr.Connective.OR,
            joined(conditions.subList(0, half)),
            joined(conditions.subList(half, conditions.size())));
  }
}
