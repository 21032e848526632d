package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.syntax.ExprNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A timer, or an array of them. The model has only the single ones, named as in {@code Poll[0]}.
 */
record Timers(String name, Position position, boolean isArray, List<ProcessDef.TimerDef> each)
    implements Named {
  static Timers declared(FileScope file, MemberNode.TimerNode node, String name) {
    Duration duration =
        file.leniency().orElse(() -> Durations.declared(file, node), () -> Duration.ZERO);
    List<String> names =
        node.count()
            .map(
                count ->
                    IntStream.range(
                            0,
                            Constants.integer(
                                file, count, 1, Limits.CAPACITY, "the number of timers"))
                        .mapToObj(index -> IndexedName.of(name, index))
                        .toList())
            .orElse(List.of(name));
    Position position = node.name().position();
    return new Timers(
        name,
        position,
        node.count().isPresent(),
        names.stream()
            .map(each -> new ProcessDef.TimerDef(each, node.notes(), position, duration))
            .toList());
  }

  List<Input> expiries() {
    return each.stream().<Input>map(timer -> new Input.Expiry(timer.name())).toList();
  }

  Type indexType() {
    return new Type.Int(Ranges.between(0, each.size() - 1L));
  }

  /** Returns the index that a statement gives. Only {@code reset} may leave it out, to stop all. */
  Optional<Expr> index(ExprResolver exprs, Name use, Optional<ExprNode> written, boolean starts) {
    if (isArray ? starts && written.isEmpty() : written.isPresent()) {
      throw exprs
          .file()
          .error(
              Code.WRONG_KIND,
              use.position(),
              "'"
                  + use
                  + (isArray
                      ? "' is an array of timers: name one, as in " + use + "[0]"
                      : "' is a single timer, so it has no index"));
    }
    return written.map(node -> exprs.coerced(node, indexType(), "the index of " + use));
  }

  /** Returns the statements that do {@code action} to one timer, or with no index, to each. */
  List<Stmt> select(Position at, Optional<Expr> index, Function<String, Stmt> action) {
    List<Stmt> actions = each.stream().map(timer -> action.apply(timer.name())).toList();
    if (index.isEmpty()) {
      return actions;
    }
    if (index.get() instanceof Expr.Literal known) {
      return List.of(actions.get(known.value().number().intValue()));
    }
    Stmt chain = actions.get(actions.size() - 1);
    for (int place = actions.size() - 2; place >= 0; place--) {
      Expr test =
          new Expr.Compare(
              Expr.Relation.EQUAL, index.get(), Exprs.number(BigInteger.valueOf(place)));
      chain = new Stmt.If(at, test, List.of(actions.get(place)), List.of(chain));
    }
    return List.of(chain);
  }
}
