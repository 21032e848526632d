package dev.tetragen.internal.language.interpret;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The model bounds a size as if each condition could hold on its own. An element whose conditional
 * rows take each other's place still has one width, and a table gives that.
 */
public final class ExactSizes {
  /** Every value of the fields that the conditions read is tried, up to so many bits of them. */
  private static final int MOST_BITS = 12;

  private final IdentityHashMap<NamedType, Size> known = new IdentityHashMap<>();

  public Size of(Wire wire) {
    return wire.matchNesting(
        Wire::size, declared -> of(declared.type()), this::withLength, Wire::size, Wire::size);
  }

  private Size withLength(Wire.Sized sized) {
    Size inner = of(sized.content());
    int min = Math.max(inner.min(), sized.minLength());
    int max = Math.min(inner.max(), sized.maxLength());
    return min > max
        ? sized.size()
        : Size.exactly(sized.lengthWidth()).then(new Size(min, max, false));
  }

  public Size of(NamedType type) {
    Size size = type.size().isFixed() ? type.size() : known.get(type);
    if (size == null) {
      size = workOut(type);
      known.put(type, size);
    }
    return size;
  }

  public Size ifPresent(Row row) {
    return row.match(
        data -> data.isOptional() ? data.sizeIfPresent() : of(data.wire()),
        Row::sizeIfPresent,
        Row::sizeIfPresent,
        Row::sizeIfPresent);
  }

  /** Returns the size of a row whose condition may or may not hold. */
  public Size of(Row row) {
    return row.condition().isPresent() ? ifPresent(row).or(Size.NOTHING) : ifPresent(row);
  }

  private Size workOut(NamedType type) {
    if (type instanceof StructDef struct) {
      Size first = ofRows(struct).then(struct.trailer().map(Trailer::size).orElse(Size.NOTHING));
      return struct.lastRows().stream().map(this::of).reduce(first, Size::then);
    }
    if (!(type instanceof UnionDef union) || (union instanceof FamilyDef family && family.open())) {
      return type.size();
    }
    return union.variants().stream()
        .map(each -> Size.exactly(union.headerOf(each)).then(of(each.type())))
        .reduce(Size::or)
        .orElseThrow();
  }

  private Size ofRows(StructDef struct) {
    Set<String> read =
        struct.rows().stream()
            .flatMap(row -> row.condition().stream().flatMap(Expr::walk))
            .flatMap(
                part -> part instanceof Expr.Ref name ? Stream.of(name.name()) : Stream.empty())
            .collect(toSet());
    List<Row.Data> deciding =
        struct.rows().stream()
            .flatMap(Row::data)
            .filter(row -> read.contains(row.field().name()))
            .toList();
    if (deciding.size() < read.size()
        || !deciding.stream()
            .allMatch(row -> row.wire().isNumber() && !(row.field().type() instanceof Type.Maybe))
        || deciding.stream().mapToLong(row -> row.size().min()).sum() > MOST_BITS) {
      return struct.rows().stream().map(this::of).reduce(Size.NOTHING, Size::then);
    }
    return sizes(struct, deciding, Map.of()).reduce(Size::or).orElseThrow();
  }

  private Stream<Size> sizes(StructDef struct, List<Row.Data> deciding, Map<String, Value> values) {
    if (values.size() == deciding.size()) {
      Evaluator evaluator = Evaluator.overFields(values);
      return Stream.of(
          struct.rows().stream()
              .filter(row -> evaluator.holds(row.condition()))
              .map(this::ifPresent)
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
    return type.numbers().orElseThrow().values().map(Value.Num::new);
  }
}
