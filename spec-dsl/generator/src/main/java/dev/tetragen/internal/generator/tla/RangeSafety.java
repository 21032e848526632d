package dev.tetragen.internal.generator.tla;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.RowDemand;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the condition under which working out an expression is no range fault. */
record RangeSafety(Translation context, TlaExpressions expressions) {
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
      if (range.low().compareTo(LARGEST.negate()) < 0) {
        if (range.high().compareTo(LARGEST.negate()) >= 0) {
          boolean isEveryNumber = !context.wide.areNeeded() && range.high().compareTo(LARGEST) >= 0;
          Tla below =
              value.is(
                  "<=", isEveryNumber ? Tla.simple(LARGEST) : context.values.number(range.high()));
          any = any.or(below);
        }
      } else if (context.wide.areNeeded() || range.high().compareTo(LARGEST) < 0) {
        any =
            any.or(
                value.is(
                    "\\in",
                    Tla.closed(
                        context.values.number(range.low())
                            + ".."
                            + context.values.number(range.high()))));
      } else if (range.low().compareTo(LARGEST) <= 0) {
        any = any.or(value.is(">=", context.values.number(range.low())));
      }
    }
    return any;
  }

  /** What the encoder checks between the fields of a struct. */
  private TlaBlock validity(StructDef struct) {
    TlaExpressions fields = TlaExpressions.overFields(context, struct, ARGUMENT);
    List<Tla> rules = new ArrayList<>();
    for (Segment.Read read : Lowering.of(struct).reads()) {
      Tla field = ARGUMENT.field(context.names.field(struct, read.name()));
      Tla present = field.is("#", Tla.EMPTY);
      read.condition()
          .ifPresent(
              condition ->
                  rules.add(
                      read.isOptional()
                          ? present.implies(fields.of(condition))
                          : present.is("=", fields.of(condition))));
      boolean optional = read.field().type() instanceof Type.Maybe;
      Tla carried = carries(read.whole(), optional ? field.at(1) : field, fields, 0);
      rules.add(
          optional || read.occurs() == Segment.Occurs.UNLESS_EMPTY
              ? present.implies(carried)
              : carried);
    }
    struct.requirements().forEach(rule -> rules.add(fields.of(rule.condition())));
    return TlaBlock.conjunction(rules.stream().map(TlaBlock::of).toList());
  }

  private Tla carries(Coding coding, Tla value, TlaExpressions fields, int depth) {
    return coding.match(
        number -> meets(RowDemand.of(number), value, fields),
        raw -> Tla.TRUE,
        nested -> meets(RowDemand.of(nested), value, fields),
        length -> carries(length.content(), value, fields, depth).and(fits(length, value, depth)),
        bounded ->
            carries(bounded.content(), value, fields, depth)
                .and(
                    bounded
                        .required()
                        .map(
                            bits ->
                                BitLengths.of(context, bounded.content(), value, depth)
                                    .is("=", fields.of(bits)))
                        .orElse(Tla.TRUE)),
        repeat ->
            repeat
                .required()
                .map(count -> Tla.call("Len", value).is("=", fields.of(count)))
                .orElse(Tla.TRUE)
                .and(forEach(repeat.item(), value, fields, depth)));
  }

  private Tla meets(Optional<Expr> demand, Tla value, TlaExpressions fields) {
    TlaExpressions beside =
        new TlaExpressions(
            context, name -> name.name().equals(RowDemand.VALUE) ? value : fields.of(name));
    return demand.map(beside::of).orElse(Tla.TRUE);
  }

  private Tla fits(Coding.Length length, Tla value, int depth) {
    Tla lengths = Tla.closed(length.min() + ".." + length.max());
    return length.isLimiting()
        ? BitLengths.of(context, length.content(), value, depth).is("\\in", lengths)
        : Tla.TRUE;
  }

  private Tla forEach(Coding item, Tla items, TlaExpressions fields, int depth) {
    String index = BitLengths.index(depth);
    Tla each = carries(item, items.at(index), fields, depth + 1);
    return each.equals(Tla.TRUE)
        ? each
        : Tla.open("\\A " + index + " \\in DOMAIN " + items.operand() + " : " + each);
  }
}
