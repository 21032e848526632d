package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Extent;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides what may follow a row that takes all the bits that are left. */
final class OpenEnd {
  private OpenEnd() {}

  /** Makes the open-ended field among {@code rows} stop short of the rows after it. */
  static void bound(FileScope file, List<Row> rows) {
    int index = 0;
    while (index < rows.size() && !rows.get(index).size().greedy()) {
      index++;
    }
    if (index >= rows.size() - 1) {
      return;
    }
    if (!(rows.get(index) instanceof Row.Data open) || open.presence() == Row.Presence.TRAILING) {
      throw refusal(file, rows.get(index));
    }
    Set<String> unknown = new HashSet<>(Set.of(open.field().name()));
    long always = 0;
    List<Expr> terms = new ArrayList<>();
    Expr filled = Expr.Literal.FALSE;
    for (int later = index + 1; later < rows.size(); later++) {
      Row row = rows.get(later);
      Expr there = row.condition().orElse(Expr.Literal.TRUE);
      Size size = row.sizeIfPresent();
      if (there
          .walk()
          .anyMatch(part -> part instanceof Expr.Ref name && unknown.contains(name.name()))) {
        throw refusal(file, open.field());
      }
      if (row instanceof Row.Padding padding && padding.fills()) {
        if (later < rows.size() - 1) {
          throw refusal(file, row);
        }
        filled = there;
      } else if (!size.isFixed() || size.greedy()) {
        throw refusal(file, open.field());
      } else if (row.condition().isEmpty()) {
        always += size.min();
      } else {
        terms.add(
            new Expr.Conditional(
                there, number(size.min()), number(0), new Type.Int(Ranges.between(0, size.min()))));
      }
      row.data().forEach(data -> unknown.add(data.field().name()));
    }
    if (always > 0 || terms.isEmpty()) {
      terms.add(number(always));
    }
    Expr bits = sum(terms);
    file.requireAtMost(
        Limits.LEAST_BITS,
        ((Type.Int) bits.type()).values().max().longValue(),
        open.field().position(),
        "bits after '" + open.field().name() + "'");
    Wire wire = new Wire.Bounded(new Extent.Leaving(bits, filled), open.wire());
    rows.set(index, new Row.Data(open.field(), wire, open.presence(), open.condition()));
  }

  private static Expr number(long value) {
    return Exprs.number(BigInteger.valueOf(value));
  }

  private static Expr sum(List<Expr> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : Exprs.sum(sum(terms.subList(0, half)), false, sum(terms.subList(half, terms.size())));
  }

  /** Gives up if one of the rows is open-ended. */
  static void requireNone(FileScope file, List<Row> rows) {
    for (Row row : rows) {
      if (row.size().greedy()) {
        throw refusal(file, row);
      }
    }
  }

  private static Abandoned refusal(FileScope file, Row open) {
    if (!(open instanceof Row.Data data)) {
      return file.error(Code.LAYOUT, ((Row.Padding) open).position(), "`fill` is the last row");
    }
    return data.presence() == Row.Presence.TRAILING
        ? file.error(Code.LAYOUT, data.field().position(), "a `trailing` field is the last row")
        : refusal(file, data.field());
  }

  static Abandoned refusal(FileScope file, Field open) {
    return file.error(
        Code.LAYOUT,
        open.position(),
        "'"
            + open.name()
            + "' takes all the bits that are left, so only rows whose width is known before it can follow; give it a length with sized(n)");
  }
}
