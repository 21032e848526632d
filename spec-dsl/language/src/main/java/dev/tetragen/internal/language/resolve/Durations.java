package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import dev.tetragen.internal.language.syntax.StatementNode;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeSet;

/** Resolves how long a timer runs. */
final class Durations {
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "ms",
          ChronoUnit.MILLIS,
          "s",
          ChronoUnit.SECONDS,
          "min",
          ChronoUnit.MINUTES,
          "h",
          ChronoUnit.HOURS);
  private static final Ranges AMOUNTS = Ranges.ofWidth(32);

  private Durations() {}

  static Duration declared(FileScope file, MemberNode.TimerNode timer) {
    ChronoUnit unit = unit(file, timer.unit());
    return Duration.of(
        Constants.integer(file, timer.amount(), 1, Integer.MAX_VALUE, "the duration"), unit);
  }

  /** The model leaves the amount out, so it could not find a fault in it. */
  static Stmt.Delay delay(ExprResolver exprs, StatementNode.DelayNode node) {
    ChronoUnit unit = unit(exprs.file(), node.unit());
    Expr amount = exprs.number(node.amount());
    if (amount.canFault() || !AMOUNTS.containsAll(((Type.Int) amount.type()).values())) {
      throw exprs
          .file()
          .error(
              Code.OUT_OF_RANGE,
              node.amount().position(),
              "a duration must be "
                  + AMOUNTS
                  + " whatever it reads; check it first, as in `let n : u32 = ...`");
    }
    return new Stmt.Delay(amount, unit);
  }

  private static ChronoUnit unit(FileScope file, Name name) {
    ChronoUnit unit = UNITS.get(name.text());
    if (unit == null) {
      file.names().offerBuiltIn(name, new TreeSet<>(UNITS.keySet()));
      throw file.error(
          Code.UNKNOWN_NAME, name.position(), "unknown unit '" + name + "': write ms, s, min or h");
    }
    return unit;
  }
}
