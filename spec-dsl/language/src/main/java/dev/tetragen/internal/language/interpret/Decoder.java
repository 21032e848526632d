package dev.tetragen.internal.language.interpret;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static dev.tetragen.internal.language.interpret.CodecFault.item;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Extent;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a value from a string of 0 and 1. */
public final class Decoder {
  /** A value, and the rows that it was read from. */
  public record Decoded(Value value, List<WireRow> rows) {}

  private final Cursor in;

  private final boolean enforcesRules;

  private Decoder(String bits, boolean enforcesRules) {
    this.in = new Cursor(bits);
    this.enforcesRules = enforcesRules;
  }

  /** Takes exactly the bits given, or throws a {@link CodecFault}. */
  public static Decoded decode(NamedType type, String bits) {
    return decode(type, new Decoder(bits, true));
  }

  /** As {@link #decode}, but goes on past a broken rule, which {@link FieldRules} then finds. */
  public static Decoded decodeIgnoringRules(NamedType type, String bits) {
    return decode(type, new Decoder(bits, false));
  }

  private static Decoded decode(NamedType type, Decoder decoder) {
    if (!type.parameters().isEmpty()) {
      throw new CodecFault(type + " has parameters, so only a row can hold it", "", 0);
    }
    Value value = decoder.declared(type, "", Map.of());
    decoder.in.expectEnd("");
    return new Decoded(value, decoder.in.rows());
  }

  /** Returns the member that {@code bits} belong to, or throws if they end too soon to tell. */
  static Optional<UnionDef.Variant> memberOf(FamilyDef family, String bits, String path) {
    return new Decoder(bits, true).dispatch(family, path);
  }

  private Value read(Wire wire, String path, Evaluator earlier) {
    return wire.match(
        number ->
            number.signed()
                ? new Value.Num(in.readSigned(number, path))
                : number(number.type(), number.width(), number.allowed(), path),
        flag -> Value.of(in.readFlag(path)),
        rest ->
            new Value.Raw(
                rest.type().isText() ? in.readText(rest.type(), path) : in.readRest(path)),
        declared -> declared(declared.type(), path, Encoder.arguments(declared, earlier)),
        sized -> in.within(length(sized, path), path, () -> read(sized.content(), path, earlier)),
        bounded ->
            bounded
                .extent()
                .match(
                    given -> given(given, bounded.content(), path, earlier),
                    leaving -> leaving(leaving, bounded.content(), path, earlier)),
        list -> sequence(list, path, earlier));
  }

  private Value given(Extent.Given extent, Wire content, String path, Evaluator earlier) {
    int start = in.position();
    BigInteger length = earlier.evaluate(extent.bits()).number();
    if (!Ranges.between(0, extent.max()).contains(length)) {
      throw new CodecFault("the length must be 0.." + extent.max(), path, start);
    }
    in.requireRoom(length.longValue(), path, start);
    Value value = in.within(length.intValue(), path, () -> read(content, path, earlier));
    // The field that gave the length stays in the value, so it must stay true.
    if (Holdings.isElastic(content.type())
        && Encoder.measure(content, value, earlier, path) != length.intValue()) {
      throw new CodecFault("would encode with another length than its own", path, start);
    }
    return value;
  }

  private Value leaving(Extent.Leaving extent, Wire content, String path, Evaluator earlier) {
    int room = earlier.holds(extent.filled()) ? in.beforeFill() : in.remaining();
    int length = Math.max(0, room - earlier.evaluate(extent.bits()).number().intValue());
    return in.within(length, path, () -> read(content, path, earlier));
  }

  private int length(Wire.Sized sized, String path) {
    String row = child(path, "$length");
    int start = in.position();
    long length = in.read(sized.lengthWidth(), row).longValue();
    if (length < sized.minLength()) {
      throw CodecFault.notAllowed(row, start, length, "at least " + sized.minLength());
    }
    in.requireRoom(length, row, start);
    return (int) length;
  }

  private Value sequence(Wire.Sequence sequence, String path, Evaluator earlier) {
    boolean filling = sequence instanceof Wire.Filling;
    int count =
        sequence.matchCount(
            counted -> count(counted, path),
            repeated -> count(repeated, path, earlier),
            Wire.Filling::maxItems);
    List<Value> items = new ArrayList<>();
    while (items.size() < count && !(filling && in.remaining() == 0)) {
      items.add(read(sequence.item(), item(path, items.size()), earlier));
    }
    if (filling) {
      in.expectEnd(path);
    }
    return new Value.Sequence(items);
  }

  private int count(Wire.Counted list, String path) {
    int start = in.position();
    String row = child(path, "$count");
    Ranges allowed = Ranges.between(list.minItems(), list.maxItems());
    int count = in.read(list.countWidth(), allowed, row, BigInteger::toString).intValue();
    in.requireRoom((long) count * list.item().size().min(), row, start);
    return count;
  }

  private int count(Wire.Repeated list, String path, Evaluator earlier) {
    BigInteger count = earlier.evaluate(list.count()).number();
    if (!Ranges.between(0, list.maxItems()).contains(count)) {
      throw new CodecFault("the count must be 0.." + list.maxItems(), path, in.position());
    }
    in.requireRoom(count.longValue() * list.item().size().min(), path, in.position());
    return count.intValue();
  }

  private Value declared(NamedType type, String path, Map<String, Value> arguments) {
    if (type instanceof EnumDef enumeration) {
      return number(enumeration, enumeration.width(), enumeration.codes(), path);
    }
    if (type instanceof ChoiceDef choice) {
      return choice(choice, path, arguments);
    }
    return type instanceof FamilyDef family
        ? family(family, path)
        : struct((StructDef) type, path, arguments);
  }

  private Value number(Type type, int width, Ranges allowed, String path) {
    return new Value.Num(
        in.read(
            width,
            allowed,
            path,
            code ->
                type instanceof EnumDef
                    ? ValueText.of(type, new Value.Num(code))
                    : code.toString()));
  }

  private Value choice(ChoiceDef choice, String path, Map<String, Value> arguments) {
    String row = child(path, "$tag");
    BigInteger tag =
        choice.tagWidth() == 0
            ? Objects.requireNonNull(arguments.get(choice.parameters().get(0).name())).number()
            : in.peek(0, choice.tagWidth(), row);
    ChoiceDef.Alternative chosen =
        choice
            .tagged(tag)
            .orElseThrow(() -> CodecFault.notAllowed(row, in.position(), tag, choice.tags()));
    if (choice.headerOf(chosen) > 0) {
      in.read(choice.tagWidth(), choice.tags(), row, same -> chosen.name());
    }
    return new Value.Variant(
        chosen.name(), struct(chosen.struct(), child(path, chosen.name()), arguments));
  }

  private Value family(FamilyDef family, String path) {
    return dispatch(family, path)
        .map(
            member ->
                new Value.Variant(
                    member.name(), declared(member.type(), child(path, member.name()), Map.of())))
        .orElseGet(
            () ->
                new Value.Variant(
                    Value.UNKNOWN, new Value.Raw(in.readRest(child(path, Value.UNKNOWN)))));
  }

  private Optional<UnionDef.Variant> dispatch(FamilyDef family, String path) {
    Dispatch node = family.dispatch();
    while (node instanceof Dispatch.Test test) {
      String row = child(path, test.path());
      BigInteger value = in.peek(test.offset(), test.width(), row);
      Optional<Dispatch.Branch> taken =
          test.branches().stream().filter(branch -> branch.values().contains(value)).findFirst();
      if (taken.isEmpty()) {
        if (family.open()) {
          return Optional.empty();
        }
        throw CodecFault.notAllowed(row, in.position() + test.offset(), value, test.matched());
      }
      node = taken.get().next();
    }
    return Optional.of(((Dispatch.Member) node).variant());
  }

  private Value struct(StructDef struct, String path, Map<String, Value> arguments) {
    int start = in.position();
    Map<String, Value> fields = new HashMap<>();
    struct
        .parameters()
        .forEach(
            each -> fields.put(each.name(), Objects.requireNonNull(arguments.get(each.name()))));
    List<Value.Unknown> unknown = new ArrayList<>();
    Evaluator earlier = Evaluator.overFields(fields);
    Consumer<Row> reading = row -> row(row, path, start, fields, earlier);
    struct.rows().forEach(reading);
    struct.taggedLists().forEach(list -> fields.put(list.name(), new Value.Sequence(List.of())));
    if (struct.trailer().isPresent() && in.readFlag(child(path, "$o"))) {
      struct.trailer().get().rows().forEach(reading);
      if (struct.keepsUnknown()) {
        taggedElements(struct, path, fields, unknown);
      }
    }
    struct.lastRows().forEach(reading);
    unknown.sort(Comparator.comparingInt(Value.Unknown::id));
    Value.Struct value = new Value.Struct(fields, unknown);
    Optional<FieldRule> unmet =
        enforcesRules ? FieldRules.firstUnmet(struct, value) : Optional.empty();
    if (unmet.isPresent()) {
      throw new CodecFault(unmet.get().message(), path, start);
    }
    return value;
  }

  /** {@code start} is the first bit of the row's struct. */
  private void row(Row row, String path, int start, Map<String, Value> fields, Evaluator earlier) {
    if (!earlier.holds(row.condition())) {
      return;
    }
    row.visit(
        data -> {
          String own = child(path, data.field().name());
          boolean there =
              switch (data.presence()) {
                case BY_RULE -> true;
                case FLAGGED -> in.readFlag(child(own, "$p"));
                case TRAILING -> in.remaining() > 0;
              };
          if (there) {
            fields.put(data.field().name(), read(data.wire(), own, earlier));
          }
        },
        constant ->
            number(
                constant.field().type(),
                constant.width(),
                Ranges.only(constant.value()),
                child(path, constant.field().name())),
        spare -> in.read(spare.width(), child(path, "$spare")),
        padding -> {
          int width = Math.floorMod(start - in.position(), padding.unit());
          if (padding.fills()) {
            in.readFill(child(path, "$fill"));
          } else if (width > 0) {
            in.read(width, child(path, "$spare"));
          }
        });
  }

  private void taggedElements(
      StructDef struct, String path, Map<String, Value> fields, List<Value.Unknown> unknown) {
    Evaluator earlier = Evaluator.overFields(fields);
    Map<String, List<Value>> repeated = new HashMap<>();
    boolean ordered = struct.trailer().orElseThrow().ordered();
    Set<Integer> seen = new HashSet<>();
    int previous = -1;
    while (in.readFlag(child(path, "$m"))) {
      int start = in.position();
      int id = in.read(Trailer.ID_WIDTH, child(path, "$id")).intValue();
      Trailer.Tagged element =
          struct.tagged().stream().filter(each -> each.id() == id).findFirst().orElse(null);
      boolean single = element != null && element.form() != Trailer.Form.REPEATED;
      if (id < previous || (single && !seen.add(id))) {
        String fault = id < previous ? " comes after " + previous : " comes twice";
        throw new CodecFault(
            CodecFault.Kind.OUT_OF_ORDER, "identifier " + id + fault, child(path, "$id"), start);
      }
      previous = ordered ? id : -1;
      if (element == null) {
        Value raw =
            read(Trailer.UNKNOWN, item(child(path, Value.UNKNOWN), unknown.size()), earlier);
        unknown.add(new Value.Unknown(id, ((Value.Raw) raw).bits()));
        continue;
      }
      String name = element.field().name();
      if (single) {
        fields.put(name, read(element.wire(), child(path, name), earlier));
      } else {
        List<Value> items = repeated.computeIfAbsent(name, key -> new ArrayList<>());
        String own = item(child(path, name), items.size());
        if (items.size() == Limits.ITEMS) {
          throw new CodecFault("there may be at most " + Limits.ITEMS, own, in.position());
        }
        items.add(read(element.wire(), own, earlier));
      }
    }
    repeated.forEach((name, items) -> fields.put(name, new Value.Sequence(items)));
  }
}
