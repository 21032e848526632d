package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a row asks of a value beyond its type: that it agrees with the row's arguments, or is one of
 * the enum's values that the row allows. The condition reads earlier fields, and {@link #VALUE}.
 */
public final class RowDemand {
  /** The name under which the condition reads the value. */
  public static final String VALUE = "$value";

  private RowDemand() {}

  public static Optional<Expr> of(Coding.Numeral number) {
    return number.wire().isConstrained()
        ? Optional.of(among(value(number), number.allowed().parts()))
        : Optional.empty();
  }

  public static Optional<Expr> of(Coding.Nested nested) {
    if (nested.arguments().isEmpty()) {
      return Optional.empty();
    }
    Expr value = value(nested);
    if (!(nested.declared() instanceof ChoiceDef choice)) {
      return Optional.of(all(keeps(value, nested)));
    }
    List<Expr> cases = new ArrayList<>();
    for (ChoiceDef.Alternative alternative : choice.alternatives()) {
      UnionDef.Variant variant = new UnionDef.Variant(alternative.name(), alternative.struct());
      List<Expr> tests = new ArrayList<>(List.of(new Expr.Is(value, variant)));
      if (choice.tagWidth() == 0) {
        tests.add(among(nested.arguments().get(0), alternative.tags().parts()));
      }
      tests.addAll(keeps(new Expr.As(value, variant), nested));
      cases.add(all(tests));
    }
    return Optional.of(joined(Expr.Connective.OR, cases));
  }

  private static Expr value(Coding coding) {
    return new Expr.Ref(Expr.Scope.FIELD, VALUE, coding.type());
  }

  private static List<Expr> keeps(Expr struct, Coding.Nested row) {
    List<Field> given = row.declared().parameters();
    return ((StructDef) struct.type())
        .parameters().stream()
            .<Expr>map(
                each ->
                    new Expr.Compare(
                        Expr.Relation.EQUAL,
                        new Expr.Member(struct, each),
                        row.arguments().get(given.indexOf(each))))
            .toList();
  }

  private static Expr among(Expr number, List<Ranges.Range> ranges) {
    List<Expr> tests = new ArrayList<>();
    for (Ranges.Range range : ranges) {
      tests.add(
          range.low().equals(range.high())
              ? compare(number, Expr.Relation.EQUAL, range.low())
              : all(
                  List.of(
                      compare(number, Expr.Relation.AT_LEAST, range.low()),
                      compare(number, Expr.Relation.AT_MOST, range.high()))));
    }
    return joined(Expr.Connective.OR, tests);
  }

  private static Expr compare(Expr number, Expr.Relation relation, BigInteger code) {
    Type type = number.type() instanceof EnumDef ? number.type() : new Type.Int(Ranges.only(code));
    return new Expr.Compare(relation, number, new Expr.Literal(new Value.Num(code), type));
  }

  private static Expr all(List<Expr> tests) {
    return joined(Expr.Connective.AND, tests);
  }

  /** As a balanced tree, so that a long list does not nest deeply. */
  private static Expr joined(Expr.Connective connective, List<Expr> tests) {
    int half = tests.size() / 2;
    return half == 0
        ? tests.get(0)
        : new Expr.Logic(
            connective,
            joined(connective, tests.subList(0, half)),
            joined(connective, tests.subList(half, tests.size())));
  }
}
