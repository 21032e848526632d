package dev.tetragen.internal.generator.reduce;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives the shape of an operation's result from those of its operands, as if nothing could fault.
 */
final class ValueSetOperations {
  private ValueSetOperations() {}

  static ValueSet of(Expr expr, List<ValueSet> operands) {
    if (operands.stream().anyMatch(ValueSet::isNone)) {
      return ValueSet.none();
    }
    return selected(expr, operands)
        .or(() -> listed(expr, operands))
        .orElseGet(() -> described(expr, operands));
  }

  private static Optional<ValueSet> selected(Expr expr, List<ValueSet> operands) {
    if (expr instanceof Expr.Member member) {
      return Optional.of(operands.get(0).part(member.field().name()));
    }
    if (expr instanceof Expr.As as) {
      return Optional.of(operands.get(0).part(as.variant().name()));
    }
    if (expr instanceof Expr.Unwrap) {
      return Optional.of(operands.get(0).present());
    }
    return expr instanceof Expr.Wrap ? Optional.of(operands.get(0)) : Optional.empty();
  }

  /** Works it out for each combination of operands, if there are few. */
  private static Optional<ValueSet> listed(Expr expr, List<ValueSet> operands) {
    // What can grow with each step would be listed again and again, until there is too much of it.
    boolean grows =
        expr instanceof Expr.Put
            || expr instanceof Expr.Product
            || (expr instanceof Expr.Sum && !(expr.type() instanceof Type.SetOf));
    List<List<Value>> combinations = List.of(List.of());
    for (ValueSet operand : operands) {
      if (!(operand instanceof ValueSet.Few few)
          || combinations.size() * few.values().size() > (grows ? 1 : ValueSet.MOST_LISTED)) {
        return Optional.empty();
      }
      List<List<Value>> longer = new ArrayList<>();
      for (List<Value> start : combinations) {
        for (Value value : few.values()) {
          List<Value> combination = new ArrayList<>(start);
          combination.add(value);
          longer.add(combination);
        }
      }
      combinations = longer;
    }
    List<Value> results = new ArrayList<>();
    combinations.forEach(values -> result(expr, values).ifPresent(results::add));
    // As a literal, such a sum would stop TLC even in a step that is never taken.
    boolean tooLarge =
        grows && results.get(0) instanceof Value.Num sum && sum.value().bitLength() >= Integer.SIZE;
    return Optional.of(tooLarge ? ValueSet.any() : ValueSet.of(expr.type(), results));
  }

  private static Optional<Value> result(Expr expr, List<Value> values) {
    if (expr instanceof Expr.Fit) {
      return Optional.of(values.get(0));
    }
    if (expr instanceof Expr.Lookup && !has(values.get(0), values.get(1).number())) {
      return Optional.empty();
    }
    List<Expr> operands = expr.operands();
    List<Expr> literals = new ArrayList<>();
    for (int index = 0; index < values.size(); index++) {
      literals.add(new Expr.Literal(values.get(index), operands.get(index).type()));
    }
    return Optional.of(
        Evaluator.constant(
            expr instanceof Expr.Construct made
                ? new Expr.Construct(made.type(), literals, false)
                : expr.with(literals)));
  }

  private static boolean has(Value container, BigInteger key) {
    return container instanceof Value.Table table
        ? table.entries().containsKey(key)
        : key.signum() >= 0 && key.compareTo(BigInteger.valueOf(container.elements().size())) < 0;
  }

  private static ValueSet described(Expr expr, List<ValueSet> operands) {
    ValueSet first = operands.get(0);
    if (expr instanceof Expr.Construct made) {
      Map<String, ValueSet> fields = new HashMap<>();
      for (int index = 0; index < operands.size(); index++) {
        fields.put(made.type().fields().get(index).name(), operands.get(index));
      }
      return new ValueSet.Many(false, fields, 0, 0);
    }
    if (expr instanceof Expr.Inject inject) {
      return new ValueSet.Many(false, Map.of(inject.variant().name(), first), 0, 0);
    }
    if (expr instanceof Expr.Is test) {
      Set<Boolean> answers = new HashSet<>();
      ValueParts.typesOf(test.target().type()).keySet().stream()
          .filter(name -> !first.part(name).isNone())
          .forEach(name -> answers.add(name.equals(test.variant().name())));
      return ValueSet.truths(answers.contains(true), answers.contains(false));
    }
    if (expr instanceof Expr.IsPresent) {
      return ValueSet.truths(!first.present().isNone(), first.mayBeAbsent());
    }
    if (expr instanceof Expr.Lookup lookup) {
      return first.part(ValueParts.contentOf(lookup.container().type()));
    }
    if (expr instanceof Expr.SizeOf && first.shortest() == first.longest()) {
      return ValueSet.of(Value.of(first.longest()));
    }
    if (expr.type() instanceof Type.Container container) {
      return container(expr, container, operands);
    }
    return expr instanceof Expr.Fit ? first : ValueSet.any();
  }

  /** For a listing, a sum, a put and a fit. */
  private static ValueSet container(Expr expr, Type.Container type, List<ValueSet> operands) {
    if (expr instanceof Expr.Listing) {
      ValueSet items =
          operands.stream().reduce(ValueSet.none(), (all, one) -> all.or(type.item(), one));
      int count = operands.size();
      return new ValueSet.Many(
          false, Map.of(ValueParts.ITEM, items), type instanceof Type.SetOf ? 1 : count, count);
    }
    if (expr instanceof Expr.Fit) {
      return operands.get(0);
    }
    Map<String, ValueSet> added = new HashMap<>();
    added.put(
        ValueParts.ITEM,
        expr instanceof Expr.Put ? operands.get(1) : operands.get(1).part(ValueParts.ITEM));
    operands.stream().skip(2).forEach(entry -> added.put(ValueParts.ENTRY, entry));
    return operands.get(0).or(type, new ValueSet.Many(false, added, 0, type.capacity()));
  }
}
