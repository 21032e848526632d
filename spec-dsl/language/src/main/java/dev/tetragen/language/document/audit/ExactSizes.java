package dev.tetragen.language.document.audit;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.language.interpret.Evaluator;
import dev.tetragen.language.model.EnumDef;
import dev.tetragen.language.model.Expr;
import dev.tetragen.language.model.Row;
import dev.tetragen.language.model.Size;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.model.Value;
import dev.tetragen.language.model.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The model bounds a size as if each condition could hold on its own. An element whose conditional
 * rows take each other's place still has one width, and a table gives that.
 */
final class ExactSizes {
  private static final int MOST_BITS = 12;

  private ExactSizes() {}

  static Size of(Wire wire) {
    if (wire.size().isFixed()
        || !(wire instanceof Wire.Declared && wire.type() instanceof StructDef struct)
        || struct.trailer().isPresent()) {
      return wire.size();
    }
    Set<String> read =
        struct.rows().stream()
            .flatMap(row -> row.condition().stream().flatMap(Expr::walk))
            .flatMap(
                part -> part instanceof Expr.Ref name ? Stream.of(name.name()) : Stream.empty())
            .collect(toSet());
    List<Row.Data> deciding =
        struct.rows().stream()
            .flatMap(
                row ->
                    row instanceof Row.Data data && read.contains(data.field().name())
                        ? Stream.of(data)
                        : Stream.empty())
            .toList();
    if (!deciding.stream().allMatch(row -> row.wire().isNumber() && row.condition().isEmpty())
        || deciding.stream().mapToInt(row -> row.size().min()).sum() > MOST_BITS) {
      return wire.size();
    }
    return sizes(struct, deciding, Map.of()).reduce(Size::or).orElse(wire.size());
  }

  private static Stream<Size> sizes(
      StructDef struct, List<Row.Data> deciding, Map<String, Value> values) {
    if (values.size() == deciding.size()) {
      Evaluator evaluator = Evaluator.overFields(values);
      return Stream.of(
          struct.rows().stream()
              .filter(row -> evaluator.holds(row.condition()))
              .map(Row::sizeIfPresent)
              .reduce(Size.NOTHING, Size::then));
    }
    Row.Data next = deciding.get(values.size());
    return valuesOf(next.wire().type())
        .flatMap(
            value -> {
              Map<String, Value> more = new HashMap<>(values);
              more.put(next.field().name(), value);
              return sizes(struct, deciding, more);
            });
  }

  private static Stream<Value> valuesOf(Type type) {
    if (type == Type.Primitive.BOOL) {
      return Stream.of(Value.of(false), Value.of(true));
    }
    return (type instanceof EnumDef named ? named.codes() : ((Type.Int) type).values())
        .values()
        .map(Value.Num::new);
  }
}
