package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.syntax.RowNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Resolves the rows that are no part of a value: {@code spare}, {@code align} and {@code fill}. */
final class SpareBits {
  private static final int MAX_SPARE = 4096;
  private static final int MAX_UNIT = 32;

  private SpareBits() {}

  /** No row is wider than 64 bits, so a longer spare becomes several. */
  static List<Row> of(FileScope file, RowNode.SpareRow row, Optional<Expr> condition) {
    int width = Constants.integer(file, row.width(), 1, MAX_SPARE, "the width");
    BigInteger value =
        row.value()
            .map(node -> Constants.number(file, node, Ranges.ofWidth(width), "the value"))
            .orElse(BigInteger.ZERO);
    List<Row> parts = new ArrayList<>();
    for (int left = width; left > 0; left -= 64) {
      int part = Math.min(left, 64);
      BigInteger bits = value.shiftRight(left - part).and(Ranges.ofWidth(part).max());
      parts.add(new Row.Spare(row.notes(), row.position(), part, bits, condition));
    }
    return parts;
  }

  /** At a known {@code offset}, an alignment is so many spare bits. */
  static Optional<Row> of(
      FileScope file, RowNode.PaddingRow row, OptionalInt offset, Optional<Expr> condition) {
    int unit = Constants.integer(file, row.unit(), 2, MAX_UNIT, "the unit");
    if (row.fills() || offset.isEmpty()) {
      return Optional.of(
          new Row.Padding(row.notes(), row.position(), unit, row.fills(), condition));
    }
    int width = Math.floorMod(-offset.getAsInt(), unit);
    return width == 0
        ? Optional.empty()
        : Optional.of(
            new Row.Spare(row.notes(), row.position(), width, BigInteger.ZERO, condition));
  }
}
