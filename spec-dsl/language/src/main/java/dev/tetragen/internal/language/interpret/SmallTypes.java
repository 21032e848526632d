package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lists the values of a small type, for {@code any} and for the answers of an {@code ask}. A list
 * is complete, or {@link TooManyValues} is thrown: what the spec does not define is there through
 * {@link Unknowns}, and nothing else is left out.
 *
 * @param scrutiny says what the system can tell of a type's unknown parts
 * @param room the most bits that a value may have
 */
public record SmallTypes(Function<NamedType, Scrutiny> scrutiny, int room) {
  /** For a system that cannot tell unknown parts apart. */
  public static final SmallTypes PLAIN = new SmallTypes(type -> Scrutiny.NONE, Size.UNBOUNDED);

  /** Returns the values of {@code type} as {@link #PLAIN} does, unless there are too many. */
  public static Optional<List<Value>> valuesOf(Type type) {
    try {
      return Optional.of(PLAIN.of(type));
    } catch (TooManyValues tooMany) {
      return Optional.empty();
    }
  }

  /** Returns what an {@code ask} of an instance can answer, unless that is too much to list. */
  public static Optional<List<Value>> answersOf(SystemDef.Instance instance, ProcessDef.Hook hook) {
    return Optional.ofNullable(instance.answers().get(hook.name()))
        .or(() -> valuesOf(hook.result().orElseThrow()));
  }

  public List<Value> of(Type type) {
    if (type == Type.Primitive.BOOL) {
      return List.of(Value.of(false), Value.of(true));
    }
    Optional<Ranges> numbers = type.numbers();
    if (numbers.isPresent()) {
      return numbers(numbers.get());
    }
    if (type instanceof Type.Maybe maybe) {
      return few(Stream.concat(Stream.of(Value.absent()), of(maybe.content()).stream()));
    }
    if (type instanceof Type.ListOf list) {
      List<Value> lists = new ArrayList<>();
      for (int size = 0; size <= Math.min(list.capacity(), Limits.CHOICES); size++) {
        lists.addAll(lists(list, size));
        requireFew(lists.size());
      }
      return lists;
    }
    if (type instanceof StructDef struct) {
      return structs(struct);
    }
    if (type instanceof UnionDef union) {
      return few(Stream.concat(variants(union).stream(), unknownMembers(union).stream()));
    }
    throw new TooManyValues("");
  }

  /** Returns every value that a field of {@code struct} can have after the earlier ones. */
  public List<Value> of(StructDef struct, Field field, Map<String, Value> earlier) {
    Optional<Boolean> applies = applies(struct, field, earlier);
    if (!applies.orElse(true)) {
      return List.of(Value.absent());
    }
    SmallTypes inner = within(struct, field);
    Type type =
        applies.isPresent() && !isOptional(struct, field) ? field.type().present() : field.type();
    Wire.Repeated repeated =
        struct.rowOf(field).flatMap(row -> countedByFields(row.wire())).orElse(null);
    if (repeated == null) {
      return inner.of(type);
    }
    BigInteger count = Evaluator.overFields(earlier).evaluate(repeated.count()).number();
    List<Value> lists =
        Ranges.between(0, repeated.maxItems()).contains(count)
            ? inner.lists((Type.ListOf) type.present(), count.intValue())
            : List.of();
    return type instanceof Type.Maybe
        ? few(Stream.concat(Stream.of(Value.absent()), lists.stream()))
        : lists;
  }

  /** Returns the list that a wire holds, if earlier fields give its count. */
  private static Optional<Wire.Repeated> countedByFields(Wire wire) {
    Optional<Wire.Repeated> none = Optional.empty();
    return wire.matchNesting(
        leaf -> none,
        declared -> none,
        sized -> countedByFields(sized.content()),
        bounded -> countedByFields(bounded.content()),
        list -> list.matchCount(counted -> none, Optional::of, filling -> none));
  }

  private static boolean isOptional(StructDef struct, Field field) {
    return struct.rowOf(field).filter(Row.Data::isOptional).isPresent();
  }

  /** Returns whether the condition of a field holds, if it has one. */
  public static Optional<Boolean> applies(
      StructDef struct, Field field, Map<String, Value> earlier) {
    return struct.rowOf(field).flatMap(Row::condition).map(Evaluator.overFields(earlier)::holds);
  }

  /** Returns whether a field can have a value after the earlier ones. */
  public static boolean allows(
      StructDef struct, Field field, Map<String, Value> earlier, Value value) {
    if (applies(struct, field, earlier)
        .filter(holds -> holds != value.isPresent() && !(holds && isOptional(struct, field)))
        .isPresent()) {
      return false;
    }
    Optional<Wire> wire = struct.wireOf(field).filter(Wire::isConstrained);
    if (wire.isEmpty() || !value.isPresent()) {
      return true;
    }
    List<Value> occurrences =
        struct.tagged().stream()
            .filter(element -> element.field().name().equals(field.name()))
            .findFirst()
            .map(element -> Encoder.occurrences(element, value))
            .orElse(List.of(value));
    try {
      occurrences.forEach(each -> Encoder.encode(wire.get(), each, Evaluator.overFields(earlier)));
      return true;
    } catch (CodecFault invalid) {
      return false;
    }
  }

  /** Returns the lister for what lies in a field, where a length before it may leave less room. */
  public SmallTypes within(StructDef struct, Field field) {
    int left =
        struct.wireOf(field).stream()
            .flatMap(Wire::lengths)
            .mapToInt(Wire.Sized::maxLength)
            .reduce(room, Math::min);
    return new SmallTypes(scrutiny, left);
  }

  /** Returns a struct for each way to pick the values of {@code fields}, one after the other. */
  public static <F> List<Value> product(
      List<F> fields,
      Function<F, String> nameOf,
      BiFunction<Map<String, Value>, F, List<Value>> options) {
    List<Map<String, Value>> picks = List.of(Map.of());
    for (F field : fields) {
      List<Map<String, Value>> longer = new ArrayList<>();
      for (Map<String, Value> pick : picks) {
        for (Value value : options.apply(pick, field)) {
          Map<String, Value> next = new HashMap<>(pick);
          next.put(nameOf.apply(field), value);
          longer.add(next);
        }
        requireFew(longer.size());
      }
      picks = longer;
    }
    return few(picks.stream().map(pick -> new Value.Struct(pick, List.of())));
  }

  /** Returns a list for each way to pick one value for every place. */
  public static List<Value> sequences(List<List<Value>> places) {
    List<List<Value>> picks = List.of(List.of());
    for (List<Value> values : places) {
      requireFew((long) picks.size() * values.size());
      picks =
          picks.stream()
              .flatMap(
                  pick ->
                      values.stream()
                          .map(value -> Stream.concat(pick.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return few(picks.stream().map(Value.Sequence::new));
  }

  private static List<Value> numbers(Ranges ranges) {
    requireFew(ranges.count().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue());
    return few(ranges.values().map(Value.Num::new));
  }

  private List<Value> lists(Type.ListOf type, int size) {
    // A list of things with one value each is long, rather than small.
    if (size > Limits.CAPACITY) {
      throw new TooManyValues("");
    }
    return sequences(Collections.nCopies(size, size == 0 ? List.of() : of(type.item())));
  }

  private List<Value> structs(StructDef struct) {
    List<Value> known =
        product(
                struct.fields(),
                Field::name,
                (earlier, field) ->
                    of(struct, field, earlier).stream()
                        .filter(value -> allows(struct, field, earlier, value))
                        .toList())
            .stream()
            .filter(each -> FieldRules.allow(struct, (Value.Struct) each))
            .toList();
    if (!struct.keepsUnknown()) {
      return known;
    }
    return few(
        new Unknowns(scrutiny.apply(struct), room)
            .elements(struct).stream()
                .flatMap(
                    unknown ->
                        known.stream()
                            .map(
                                each ->
                                    new Value.Struct(((Value.Struct) each).fields(), unknown))));
  }

  private List<Value> variants(UnionDef union) {
    List<Value> all = new ArrayList<>();
    for (UnionDef.Variant variant : union.variants()) {
      // An unknown PDU belongs to the outermost family.
      List<Value> values =
          variant.type() instanceof FamilyDef inner ? variants(inner) : of(variant.type());
      values.forEach(value -> all.add(new Value.Variant(variant.name(), value)));
      requireFew(all.size());
    }
    return all;
  }

  private List<Value> unknownMembers(UnionDef union) {
    return union instanceof FamilyDef family && family.open()
        ? new Unknowns(scrutiny.apply(family), room).members(family)
        : List.of();
  }

  private static List<Value> few(Stream<? extends Value> values) {
    List<Value> list = List.copyOf(values.limit(Limits.CHOICES + 1L).toList());
    requireFew(list.size());
    return list;
  }

  private static void requireFew(long count) {
    if (count > Limits.CHOICES) {
      throw new TooManyValues("");
    }
  }
}
