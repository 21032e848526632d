package dev.tetragen.internal.language.interpret;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static dev.tetragen.internal.language.interpret.CodecFault.item;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads a value from a string of 0 and 1. */
public final class Decoder {
  /** A value, and the rows that it was read from. */
  public record Decoded(Value value, List<WireRow> rows) {}

  private final Cursor in;

  private Decoder(String bits) {
    in = new Cursor(bits);
  }

  /** Takes exactly the bits given, or throws a {@link CodecFault}. */
  public static Decoded decode(NamedType type, String bits) {
    Decoder decoder = new Decoder(bits);
    Value value = decoder.declared(type, "");
    decoder.in.expectEnd("");
    return new Decoded(value, decoder.in.rows());
  }

  /** Returns the member that {@code bits} belong to, or throws if they end too soon to tell. */
  static Optional<UnionDef.Variant> memberOf(FamilyDef family, String bits, String path) {
    return new Decoder(bits).dispatch(family, path);
  }

  private Value read(Wire wire, String path, Evaluator earlier) {
    return wire.match(
        number -> number(number.type(), number.width(), number.allowed(), path),
        flag -> Value.of(in.readFlag(path)),
        rest -> new Value.Raw(in.readRest(path)),
        declared -> declared(declared.type(), path),
        sized -> in.within(length(sized, path), path, () -> read(sized.content(), path, earlier)),
        list -> sequence(list, path, earlier));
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

  private Value declared(NamedType type, String path) {
    if (type instanceof EnumDef enumeration) {
      return number(enumeration, enumeration.width(), enumeration.codes(), path);
    }
    if (type instanceof ChoiceDef choice) {
      return choice(choice, path);
    }
    return type instanceof FamilyDef family ? family(family, path) : struct((StructDef) type, path);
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

  private Value choice(ChoiceDef choice, String path) {
    Function<BigInteger, ChoiceDef.Alternative> tagged =
        tag ->
            choice.alternatives().stream()
                .filter(each -> each.tag().equals(tag))
                .findFirst()
                .orElseThrow();
    ChoiceDef.Alternative chosen =
        tagged.apply(
            in.read(
                choice.tagWidth(),
                choice.tags(),
                child(path, "$tag"),
                tag -> tagged.apply(tag).name()));
    return new Value.Variant(chosen.name(), struct(chosen.struct(), child(path, chosen.name())));
  }

  private Value family(FamilyDef family, String path) {
    return dispatch(family, path)
        .map(
            member ->
                new Value.Variant(
                    member.name(), declared(member.type(), child(path, member.name()))))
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

  private Value struct(StructDef struct, String path) {
    Map<String, Value> fields = new HashMap<>();
    List<Value.Unknown> unknown = new ArrayList<>();
    Evaluator earlier = Evaluator.overFields(fields);
    struct.rows().forEach(row -> row(row, path, fields, earlier));
    struct.taggedLists().forEach(list -> fields.put(list.name(), new Value.Sequence(List.of())));
    if (struct.trailer().isPresent() && in.readFlag(child(path, "$o"))) {
      struct.trailer().get().rows().forEach(row -> row(row, path, fields, earlier));
      if (struct.keepsUnknown()) {
        taggedElements(struct, path, fields, unknown);
      }
    }
    return new Value.Struct(fields, unknown);
  }

  private void row(Row row, String path, Map<String, Value> fields, Evaluator earlier) {
    if (!earlier.holds(row.condition())) {
      return;
    }
    row.visit(
        data -> {
          String own = child(path, data.field().name());
          if (!data.flagged() || in.readFlag(child(own, "$p"))) {
            fields.put(data.field().name(), read(data.wire(), own, earlier));
          }
        },
        constant ->
            number(
                constant.field().type(),
                constant.width(),
                Ranges.only(constant.value()),
                child(path, constant.field().name())),
        spare -> in.read(spare.width(), child(path, "$spare")));
  }

  private void taggedElements(
      StructDef struct, String path, Map<String, Value> fields, List<Value.Unknown> unknown) {
    Evaluator earlier = Evaluator.overFields(fields);
    Map<String, List<Value>> repeated = new HashMap<>();
    int previous = -1;
    while (in.readFlag(child(path, "$m"))) {
      int start = in.position();
      int id = in.read(Trailer.ID_WIDTH, child(path, "$id")).intValue();
      Trailer.Tagged element =
          struct.tagged().stream().filter(each -> each.id() == id).findFirst().orElse(null);
      boolean single = element != null && element.form() != Trailer.Form.REPEATED;
      if (id < previous || (id == previous && single)) {
        String fault = id < previous ? " comes after " + previous : " comes twice";
        throw new CodecFault(
            CodecFault.Kind.OUT_OF_ORDER, "identifier " + id + fault, child(path, "$id"), start);
      }
      previous = id;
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
