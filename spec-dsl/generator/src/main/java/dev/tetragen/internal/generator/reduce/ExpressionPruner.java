package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Puts {@link Reduction#UNREAD} in place of the parts of an expression that nothing needs. Whatever
 * decides on a range fault is needed.
 *
 * @param reader is told what is needed of each Ref and Observed
 */
record ExpressionPruner(BiConsumer<Expr, Need> reader) {
  Expr prune(Expr expr, Need wanted) {
    if (wanted.isNothing() && !expr.canFault()) {
      return Reduction.UNREAD;
    }
    Need need = wanted.and(Need.OUTLINE);
    if (expr instanceof Expr.Quantified quantified) {
      return quantified(quantified);
    }
    if (expr instanceof Expr.Ref || expr instanceof Expr.Observed || expr instanceof Expr.Item) {
      reader.accept(expr, need);
    }
    List<Expr> operands = new ArrayList<>(expr.operands());
    for (int index = 0; index < operands.size(); index++) {
      operands.set(index, prune(operands.get(index), ofOperand(expr, index, need)));
    }
    return expr.with(operands);
  }

  private Expr quantified(Expr.Quantified expr) {
    List<Need> ofItem = new ArrayList<>();
    Expr condition =
        new ExpressionPruner(
                (name, need) -> {
                  if (name.equals(expr.item())) {
                    ofItem.add(need);
                  } else {
                    reader.accept(name, need);
                  }
                })
            .prune(expr.condition(), Need.WHOLE);
    Need item = ofItem.stream().reduce(Need.NOTHING, Need::and);
    return expr.with(List.of(prune(expr.container(), item.within(ValueParts.ITEM)), condition));
  }

  private static Need ofOperand(Expr expr, int index, Need need) {
    if (expr instanceof Expr.Member member) {
      return need.within(member.field().name());
    }
    if (expr instanceof Expr.As as) {
      return need.within(as.variant().name());
    }
    if (expr instanceof Expr.Inject inject) {
      return need.part(inject.variant().name());
    }
    if (expr instanceof Expr.Construct made && !made.checked()) {
      return need.part(made.type().fields().get(index).name());
    }
    if (expr instanceof Expr.Listing && expr.type() instanceof Type.ListOf) {
      return need.part(ValueParts.ITEM);
    }
    if (expr instanceof Expr.Lookup lookup && index == 0) {
      return need.within(ValueParts.contentOf(lookup.container().type()));
    }
    if (expr instanceof Expr.Contains && index == 0) {
      return Need.WHOLE.within(ValueParts.ITEM);
    }
    if (expr instanceof Expr.Put && index != 1) {
      return index == 0 ? need : need.part(ValueParts.ENTRY);
    }
    if (expr instanceof Expr.Is || expr instanceof Expr.IsPresent || expr instanceof Expr.SizeOf) {
      return Need.OUTLINE;
    }
    boolean passesItOn =
        expr instanceof Expr.Wrap
            || expr instanceof Expr.Unwrap
            || expr instanceof Expr.Fit
            || expr instanceof Expr.Sum
            || (expr instanceof Expr.Conditional && index > 0);
    return passesItOn ? need : Need.WHOLE;
  }
}
