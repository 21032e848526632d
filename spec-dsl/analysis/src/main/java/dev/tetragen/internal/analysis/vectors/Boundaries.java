package dev.tetragen.internal.analysis.vectors;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.interpret.TooManyValues;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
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

  static List<Trait> of(Coding coding) {
    return within(coding, 0, Size.UNBOUNDED).distinct().toList();
  }

  static Stream<BigInteger> ends(Ranges ranges) {
    return ranges.parts().stream().flatMap(part -> Stream.of(part.low(), part.high())).distinct();
  }

  /** {@code least} and {@code room} are the bits that an enclosing length allows. */
  private static Stream<Trait> within(Coding coding, int least, int room) {
    return coding.match(
        Boundaries::numbers,
        raw -> least == 0 ? Stream.of(new Trait.Is(raw.type(), new Value.Raw(""))) : Stream.empty(),
        nested -> Stream.empty(),
        length -> {
          int inner = Math.min(length.max(), room - length.width());
          return Stream.concat(
              lengths(length, inner), within(length.content(), length.min(), inner));
        },
        // The goals of the fields that give a length are its ends.
        bounded ->
            bounded.required().isEmpty() || bounded.content() instanceof Coding.Numeral
                ? within(bounded.content(), least, room)
                : Stream.empty(),
        list ->
            Stream.concat(
                counts(list, least, room - list.header()),
                within(list.item(), 0, room - list.header()).map(Trait.InItem::new)));
  }

  /** The codes of an enum are goals of the enum itself. */
  private static Stream<Trait> numbers(Coding.Numeral number) {
    boolean flag = number.type() == Type.Primitive.BOOL;
    return number.type() instanceof EnumDef
        ? Stream.empty()
        : ends(number.allowed())
            .map(
                end ->
                    new Trait.Is(
                        number.type(), flag ? Value.of(end.signum() > 0) : new Value.Num(end)));
  }

  private static Stream<Trait> counts(Coding.Repeat list, int least, int room) {
    int itemBits = list.item().size().min();
    Ranges sizes =
        sizes(list).intersect(Ranges.between(least > list.header() ? 1 : 0, room / itemBits));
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
  private static Ranges sizes(Coding.Repeat list) {
    Ranges bound = Ranges.between(list.minItems(), list.maxItems());
    if (list.required().isEmpty()) {
      return bound;
    }
    Expr count = list.required().get();
    Map<String, List<Value>> fields = new LinkedHashMap<>();
    try {
      for (Expr part : count.walk().toList()) {
        if (part instanceof Expr.Ref field) {
          fields.put(field.name(), SmallTypes.PLAIN.of(field.type()));
        }
      }
      List<Value> all =
          SmallTypes.product(
              List.copyOf(fields.keySet()),
              name -> name,
              (earlier, name) -> requireNonNull(fields.get(name)));
      return counts(count, all).intersect(bound);
    } catch (TooManyValues tooMany) {
      return bound;
    }
  }

  private static Ranges counts(Expr count, List<Value> structs) {
    return Ranges.of(
        structs.stream()
            .map(
                each ->
                    Evaluator.overFields(((Value.Struct) each).fields()).evaluate(count).number())
            .toList());
  }

  private static Stream<Trait> lengths(Coding.Length sized, int room) {
    Coding content = sized.content();
    Stream<Integer> shortest =
        Stream.of(
                Math.max(
                    content.size().min(),
                    content instanceof Coding.Raw ? sized.min() * unit(content) : 0))
            .filter(bits -> bits >= sized.min() && !content.size().isFixed())
            // Such a size is only a bound: an unknown PDU must be long enough to be told apart.
            .filter(bits -> content instanceof Coding.Raw || !content.size().greedy());
    Stream<Integer> longest = longest(content, room).stream().filter(bits -> bits <= LONGEST);
    return Stream.concat(shortest, longest).map(bits -> new Trait.Length(content, bits));
  }

  private static int unit(Coding coding) {
    return coding.type() instanceof Type.Primitive plain ? Texts.unit(plain) : 1;
  }

  /** Returns the most bits within {@code room}, for a layout that grows in even steps. */
  private static Optional<Integer> longest(Coding coding, int room) {
    if (coding instanceof Coding.Raw
        || (coding instanceof Coding.Nested && Goals.keepsUnknownMember(coding.type()))) {
      return Optional.of(room - room % unit(coding));
    }
    if (coding instanceof Coding.Repeat list && list.item().size().isFixed()) {
      int step = list.item().size().min();
      return Optional.of(sizes(list).intersect(Ranges.between(0, (room - list.header()) / step)))
          .filter(sizes -> !sizes.isEmpty())
          .map(sizes -> list.header() + step * sizes.max().intValue());
    }
    return tail(coding)
        .flatMap(
            last -> {
              int before = coding.size().min() - last.coding().size().min();
              return longest(last.coding(), room - before).map(bits -> before + bits);
            });
  }

  /** Returns the one field on which the size of a struct depends, if there is just one. */
  static Optional<Segment.Read> tail(Coding coding) {
    if (!(coding instanceof Coding.Nested && coding.type() instanceof StructDef struct)) {
      return Optional.empty();
    }
    List<Segment> varying =
        Lowering.of(struct).segments().stream().filter(segment -> !isFixed(segment)).toList();
    return varying.size() == 1 && varying.get(0) instanceof Segment.Read read
        ? Optional.of(read)
        : Optional.empty();
  }

  private static boolean isFixed(Segment segment) {
    return segment.match(
        read -> read.coding().size().isFixed(),
        constant -> true,
        condition ->
            condition.body() instanceof Segment.Read read && read.coding().size().max() == 0,
        bit -> false,
        tagged -> false,
        padding -> false);
  }
}
