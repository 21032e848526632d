package dev.tetragen.internal.language.vectors;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Domains;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the boundaries of a layout. */
final class Boundaries {
  /** A list or a length that can be longer than this has no vector at its upper end. */
  static final int LONGEST = 65_535;

  private Boundaries() {}

  static List<Trait> of(Wire wire) {
    return within(wire, 0, Size.UNBOUNDED).distinct().toList();
  }

  static Stream<BigInteger> ends(Ranges ranges) {
    return ranges.parts().stream().flatMap(part -> Stream.of(part.low(), part.high())).distinct();
  }

  /** {@code least} and {@code room} are the bits that an enclosing length allows. */
  private static Stream<Trait> within(Wire wire, int least, int room) {
    if (wire instanceof Wire.Unsigned number) {
      return ends(number.allowed()).map(end -> new Trait.Is(wire.type(), new Value.Num(end)));
    }
    if (wire instanceof Wire.Flag) {
      return Stream.of(false, true).map(truth -> new Trait.Is(wire.type(), Value.of(truth)));
    }
    if (wire instanceof Wire.Sized sized) {
      int inner = Math.min(sized.maxLength(), room - sized.lengthWidth());
      return Stream.concat(
          lengths(sized, inner), within(sized.content(), sized.minLength(), inner));
    }
    if (wire instanceof Wire.Sequence list) {
      return Stream.concat(
          counts(list, least, room - header(list)),
          within(list.item(), 0, room - header(list)).map(Trait.InItem::new));
    }
    return wire instanceof Wire.Rest && least == 0
        ? Stream.of(new Trait.Is(wire.type(), new Value.Raw("")))
        : Stream.empty();
  }

  static int header(Wire.Sequence list) {
    return list instanceof Wire.Counted counted ? counted.countWidth() : 0;
  }

  static int fewest(Wire.Sequence list) {
    return list instanceof Wire.Counted counted
        ? counted.minItems()
        : list instanceof Wire.Repeated repeated ? repeated.minItems() : 0;
  }

  private static Stream<Trait> counts(Wire.Sequence list, int least, int room) {
    int itemBits = list.item().size().min();
    Ranges sizes =
        sizes(list).intersect(Ranges.between(least > header(list) ? 1 : 0, room / itemBits));
    if (sizes.isEmpty()) {
      return Stream.empty();
    }
    int fewest = sizes.min().intValue();
    int most = sizes.max().intValue();
    // Where the end is too far off, two items still show that it is a list.
    int longest = (long) most * itemBits <= LONGEST ? most : Math.min(most, Math.max(fewest, 2));
    return Stream.of(fewest, longest).map(items -> new Trait.Count(list, items));
  }

  /**
   * A count's type is only a bound, so one that reads small fields is tried with all their values.
   */
  private static Ranges sizes(Wire.Sequence list) {
    Ranges bound = Ranges.between(fewest(list), list.maxItems());
    if (!(list instanceof Wire.Repeated repeated)) {
      return bound;
    }
    Map<String, List<Value>> fields = new LinkedHashMap<>();
    for (Expr part : repeated.count().walk().toList()) {
      if (part instanceof Expr.Ref field) {
        Optional<List<Value>> values = Domains.combinations(field.type());
        if (values.isEmpty()) {
          return bound;
        }
        fields.put(field.name(), values.get());
      }
    }
    return Domains.product(fields)
        .map(all -> counts(repeated.count(), all).intersect(bound))
        .orElse(bound);
  }

  private static Ranges counts(Expr count, List<Value> structs) {
    return Ranges.of(
        structs.stream()
            .map(
                each ->
                    Evaluator.overFields(((Value.Struct) each).fields()).evaluate(count).number())
            .toList());
  }

  private static Stream<Trait> lengths(Wire.Sized sized, int room) {
    Wire content = sized.content();
    Stream<Integer> shortest =
        Stream.of(
                Math.max(
                    content.size().min(), content instanceof Wire.Rest ? sized.minLength() : 0))
            .filter(bits -> bits >= sized.minLength() && !content.size().isFixed())
            // Such a size is only a bound: an unknown PDU must be long enough to be told apart.
            .filter(bits -> content instanceof Wire.Rest || !content.size().greedy());
    Stream<Integer> longest = longest(content, room).stream().filter(bits -> bits <= LONGEST);
    return Stream.concat(shortest, longest).map(bits -> new Trait.Length(content, bits));
  }

  /** Returns the most bits within {@code room}, for a layout that grows in even steps. */
  private static Optional<Integer> longest(Wire wire, int room) {
    if (wire instanceof Wire.Rest
        || (wire instanceof Wire.Declared && Goals.keepsUnknownMember(wire.type()))) {
      return Optional.of(room);
    }
    if (wire instanceof Wire.Sequence list && list.item().size().isFixed()) {
      int step = list.item().size().min();
      return Optional.of(sizes(list).intersect(Ranges.between(0, (room - header(list)) / step)))
          .filter(sizes -> !sizes.isEmpty())
          .map(sizes -> header(list) + step * sizes.max().intValue());
    }
    return tail(wire)
        .flatMap(
            last -> {
              int before = wire.size().min() - last.wire().size().min();
              return longest(last.wire(), room - before).map(bits -> before + bits);
            });
  }

  /** Returns the one field on which the size of a struct depends, if there is just one. */
  static Optional<Row.Data> tail(Wire wire) {
    if (!(wire instanceof Wire.Declared && wire.type() instanceof StructDef struct)
        || struct.trailer().isPresent()) {
      return Optional.empty();
    }
    List<Row> varying = struct.rows().stream().filter(row -> !row.size().isFixed()).toList();
    return varying.size() == 1
            && varying.get(0) instanceof Row.Data data
            && data.condition().isEmpty()
        ? Optional.of(data)
        : Optional.empty();
  }
}
