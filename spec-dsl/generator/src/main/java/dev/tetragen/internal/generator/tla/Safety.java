package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Gives the condition under which working out an expression is no range fault. */
record Safety(Translation context, TlaExpressions expressions) {
  private static final BigInteger LARGEST = BigInteger.valueOf(Integer.MAX_VALUE);
  private static final Tla ARGUMENT = Tla.simple("arg");

  Tla of(Expr expr) {
    if (!expr.canFault()) {
      return Tla.TRUE;
    }
    if (expr instanceof Expr.Logic logic) {
      Tla left = expressions.of(logic.left());
      Tla goesOn = logic.connective() == Expr.Connective.OR ? left.not() : left;
      return of(logic.left()).and(goesOn.implies(of(logic.right())));
    }
    if (expr instanceof Expr.Conditional choice) {
      Tla test = expressions.of(choice.condition());
      return of(choice.condition())
          .and(test.implies(of(choice.then())))
          .and(test.not().implies(of(choice.otherwise())));
    }
    Tla parts = Tla.all(expr.operands().stream().map(this::of).toList());
    if (expr instanceof Expr.Construct made && made.checked()) {
      String valid =
          context.helpers.define(
              List.of("valid", made.type()),
              "Valid" + made.type(),
              "(arg)",
              () -> validity(made.type()));
      return parts.and(Tla.call(valid, expressions.of(made)));
    }
    return expr instanceof Expr.Fit fit ? parts.and(fits(fit)) : parts;
  }

  /**
   * A bound beyond TLC's integers needs no test: TLC stops with an overflow before it gets there.
   */
  private Tla fits(Expr.Fit fit) {
    if (fit.type() instanceof Type.Container container) {
      return expressions.size(fit.value()).is("<=", Tla.simple(container.capacity()));
    }
    Tla value = expressions.of(fit.value());
    Tla any = Tla.FALSE;
    for (Ranges.Range range : ((Type.Int) fit.type()).values().parts()) {
      if (range.high().compareTo(LARGEST) < 0) {
        any = any.or(value.is("\\in", Tla.closed(range.low() + ".." + range.high())));
      } else if (range.low().compareTo(LARGEST) <= 0) {
        any = any.or(value.is(">=", Tla.simple(range.low())));
      }
    }
    return any;
  }

  /** What the encoder checks between the fields of a struct. */
  private Lines validity(StructDef struct) {
    TlaExpressions fields = TlaExpressions.overFields(context, struct, ARGUMENT);
    List<Tla> rules = new ArrayList<>();
    for (Row row : struct.allRows()) {
      if (row instanceof Row.Data data) {
        Tla field = ARGUMENT.field(context.names.field(struct, data.field().name()));
        Tla present = field.is("#", Tla.EMPTY);
        row.condition().ifPresent(condition -> rules.add(present.is("=", fields.of(condition))));
        boolean optional = data.field().type() instanceof Type.Maybe;
        rules.add(
            optional
                ? present.implies(carries(data.wire(), field.at(1), fields, 0))
                : carries(data.wire(), field, fields, 0));
      }
    }
    for (Trailer.Tagged element : struct.tagged()) {
      Tla field = ARGUMENT.field(context.names.field(struct, element.field().name()));
      rules.add(
          element.form() == Trailer.Form.LIST
              ? field.is("#", Tla.EMPTY).implies(carries(element.wire(), field, fields, 0))
              : forEach(element.wire(), field, fields, 0));
    }
    return Lines.conjunction(rules.stream().map(Lines::of).toList());
  }

  private Tla carries(Wire wire, Tla value, TlaExpressions fields, int depth) {
    if (wire instanceof Wire.Sized sized) {
      Tla inner = carries(sized.content(), value, fields, depth);
      Tla lengths = Tla.closed(sized.minLength() + ".." + sized.maxLength());
      return sized.limitsLength()
          ? inner.and(new BitLengths(context).of(sized.content(), value, depth).is("\\in", lengths))
          : inner;
    }
    if (!(wire instanceof Wire.Sequence sequence)) {
      return Tla.TRUE;
    }
    Tla count =
        sequence instanceof Wire.Repeated repeated
            ? Tla.call("Len", value).is("=", fields.of(repeated.count()))
            : Tla.TRUE;
    return count.and(forEach(sequence.item(), value, fields, depth));
  }

  private Tla forEach(Wire item, Tla items, TlaExpressions fields, int depth) {
    String index = BitLengths.index(depth);
    Tla each = carries(item, items.at(index), fields, depth + 1);
    return each.equals(Tla.TRUE)
        ? each
        : Tla.open("\\A " + index + " \\in DOMAIN " + items.operand() + " : " + each);
  }
}
