package dev.tetragen.internal.language.model;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A field that the length of a later one implies: that takes {@code factor * field + offset} bits.
 *
 * @param content how the later field lies in that length
 */
public record ImpliedLength(Field field, int factor, int offset, Field measured, Wire content) {
  /** Within this, the sums stay inside an {@code int}. */
  private static final int MOST_BITS = 24;

  /** Returns the first way to work out each such field. */
  public static List<ImpliedLength> in(StructDef struct) {
    Map<String, ImpliedLength> found = new LinkedHashMap<>();
    for (Row row : struct.allRows()) {
      row.data()
          .flatMap(data -> of(struct, data).stream())
          .forEach(each -> found.putIfAbsent(each.field.name(), each));
    }
    return List.copyOf(found.values());
  }

  private static Optional<ImpliedLength> of(StructDef struct, Row.Data row) {
    if (!(row.wire() instanceof Wire.Bounded bounded
            && bounded.extent() instanceof Extent.Given given)
        || row.field().type() instanceof Type.Maybe) {
      return Optional.empty();
    }
    List<Expr> names = given.bits().walk().filter(Expr::isName).distinct().toList();
    if (names.size() != 1
        || !(names.get(0) instanceof Expr.Ref name && name.type() instanceof Type.Int)) {
      return Optional.empty();
    }
    if (bounded.content().expressions().flatMap(Expr::walk).anyMatch(name::equals)) {
      return Optional.empty();
    }
    return struct
        .field(name.name())
        .filter(field -> !struct.parameters().contains(field))
        .flatMap(
            field ->
                line(given.bits())
                    .filter(Line::isUsable)
                    .map(
                        line ->
                            new ImpliedLength(
                                field,
                                line.factor.intValue(),
                                line.offset.intValue(),
                                row.field(),
                                bounded.content())));
  }

  private record Line(BigInteger factor, BigInteger offset) {
    boolean isUsable() {
      return factor.signum() != 0
          && factor.bitLength() <= MOST_BITS
          && offset.bitLength() <= MOST_BITS;
    }

    Line plus(Line other) {
      return new Line(factor.add(other.factor), offset.add(other.offset));
    }

    Line times(BigInteger number) {
      return new Line(factor.multiply(number), offset.multiply(number));
    }

    Optional<Line> times(Line other) {
      if (factor.signum() == 0) {
        return Optional.of(other.times(offset));
      }
      return other.factor.signum() == 0 ? Optional.of(times(other.offset)) : Optional.empty();
    }
  }

  private static Optional<Line> line(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return Optional.of(new Line(BigInteger.ZERO, literal.value().number()));
    }
    if (expr instanceof Expr.Sum sum) {
      BigInteger sign = BigInteger.valueOf(sum.subtract() ? -1 : 1);
      return line(sum.left())
          .flatMap(left -> line(sum.right()).map(right -> left.plus(right.times(sign))));
    }
    if (expr instanceof Expr.Product product && product.operation() == Expr.Operation.TIMES) {
      return line(product.left()).flatMap(left -> line(product.right()).flatMap(left::times));
    }
    return expr instanceof Expr.Ref
        ? Optional.of(new Line(BigInteger.ONE, BigInteger.ZERO))
        : Optional.empty();
  }
}
