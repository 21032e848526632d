package dev.tetragen.internal.language.interpret;

import static dev.tetragen.internal.language.interpret.CodecFault.child;
import static dev.tetragen.internal.language.interpret.CodecFault.item;
import static dev.tetragen.internal.language.model.Value.Raw.binary;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Extent;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Size;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Trailer;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.model.Wire;
import dev.tetragen.internal.language.source.Limits;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes a value as a string of 0 and 1, and enforces every rule that the decoder does. */
public final class Encoder {
  private final StringBuilder out = new StringBuilder();

  private final boolean enforcesRules;

  private Encoder(boolean enforcesRules) {
    this.enforcesRules = enforcesRules;
  }

  /** Returns the bits of {@code value}, or throws a {@link CodecFault}. */
  public static String encode(NamedType type, Value value) {
    Encoder encoder = new Encoder(true);
    encoder.declared(type, value, "");
    return encoder.out.toString();
  }

  /** As {@link #encode}, but writes a value that breaks a rule across fields. */
  public static String encodeIgnoringRules(NamedType type, Value value) {
    Encoder encoder = new Encoder(false);
    encoder.declared(type, value, "");
    return encoder.out.toString();
  }

  /** Returns the bits of a part of a struct, whose {@code fields} give any count. */
  public static String encode(Wire wire, Value value, Evaluator fields) {
    Encoder encoder = new Encoder(true);
    encoder.write(wire, value, "", fields);
    return encoder.out.toString();
  }

  /** Returns the length of a part of a struct, whether or not it breaks a rule across fields. */
  static int measure(Wire wire, Value value, Evaluator fields, String path) {
    Encoder encoder = new Encoder(false);
    encoder.write(wire, value, path, fields);
    return encoder.out.length();
  }

  /** Returns the value that a row gives to each parameter of its type. */
  public static Map<String, Value> arguments(Wire.Declared row, Evaluator fields) {
    Map<String, Value> arguments = new HashMap<>();
    for (int index = 0; index < row.arguments().size(); index++) {
      arguments.put(
          row.type().parameters().get(index).name(), fields.evaluate(row.arguments().get(index)));
    }
    return arguments;
  }

  private CodecFault fault(String reason, String path) {
    return new CodecFault(reason, path, out.length());
  }

  private void put(BigInteger value, int width, Ranges allowed, String path) {
    if (!allowed.contains(value)) {
      throw CodecFault.notAllowed(path, out.length(), value, allowed);
    }
    out.append(binary(value, width));
  }

  private void putFlag(boolean flag) {
    out.append(flag ? '1' : '0');
  }

  private void write(Wire wire, Value value, String path, Evaluator fields) {
    wire.visit(
        number -> put(value.number(), number.width(), number.allowed(), path),
        flag -> putFlag(value.isTrue()),
        rest -> rest(rest.type(), ((Value.Raw) value).bits(), path),
        declared -> {
          if (declared.isConstrained()) {
            requireArguments(declared.type(), value, arguments(declared, fields), path);
          }
          declared(declared.type(), value, path);
        },
        sized -> sized(sized, value, path, fields),
        bounded -> bounded(bounded, value, path, fields),
        list -> sequence(list, value.elements(), path, fields));
  }

  private void rest(Type.Primitive type, String bits, String path) {
    if (type.isText()
        && !Texts.decode(type, bits)
            .flatMap(text -> Texts.encode(type, text))
            .equals(Optional.of(bits))) {
      throw fault("is no " + type + " text", path);
    }
    out.append(bits);
  }

  private void requireArguments(
      NamedType type, Value value, Map<String, Value> arguments, String path) {
    if (type instanceof ChoiceDef choice) {
      Value.Variant chosen = (Value.Variant) value;
      ChoiceDef.Alternative alternative = choice.alternative(chosen.name());
      Field first = choice.parameters().get(0);
      Value tag = Objects.requireNonNull(arguments.get(first.name()));
      if (choice.tagWidth() == 0 && !alternative.tags().contains(tag.number())) {
        throw fault(
            "cannot be "
                + chosen.name()
                + " where "
                + first.name()
                + " is "
                + ValueText.of(first.type(), tag),
            path);
      }
      requireArguments(
          alternative.struct(), chosen.content(), arguments, child(path, chosen.name()));
      return;
    }
    for (Field parameter : type.parameters()) {
      Value wanted = Objects.requireNonNull(arguments.get(parameter.name()));
      if (!((Value.Struct) value).get(parameter.name()).equals(wanted)) {
        throw fault(
            "must be " + ValueText.of(parameter.type(), wanted) + ", as its row says",
            child(path, parameter.name()));
      }
    }
  }

  private void bounded(Wire.Bounded bounded, Value value, String path, Evaluator fields) {
    int start = out.length();
    write(bounded.content(), value, path, fields);
    if (bounded.extent() instanceof Extent.Given given) {
      BigInteger wanted = fields.evaluate(given.bits()).number();
      int length = out.length() - start;
      if (!wanted.equals(BigInteger.valueOf(length))) {
        throw new CodecFault(
            "takes " + Size.exactly(length) + ", but its length is " + wanted, path, start);
      }
    }
  }

  private void sized(Wire.Sized sized, Value value, String path, Evaluator fields) {
    int start = out.length();
    out.append("0".repeat(sized.lengthWidth()));
    write(sized.content(), value, path, fields);
    int length = out.length() - start - sized.lengthWidth();
    if (length < sized.minLength() || length > sized.maxLength()) {
      throw CodecFault.notAllowed(
          child(path, "$length"), start, length, sized.minLength() + ".." + sized.maxLength());
    }
    out.replace(
        start,
        start + sized.lengthWidth(),
        binary(BigInteger.valueOf(length), sized.lengthWidth()));
  }

  private void sequence(Wire.Sequence sequence, List<Value> items, String path, Evaluator fields) {
    BigInteger count = BigInteger.valueOf(items.size());
    if (items.size() > sequence.maxItems()) {
      throw fault("has " + count + " items, but may have at most " + sequence.maxItems(), path);
    }
    out.append(
        sequence.<String>matchCount(
            counted -> binary(count, counted.countWidth()),
            repeated -> {
              BigInteger wanted = fields.evaluate(repeated.count()).number();
              if (!wanted.equals(count)) {
                throw fault("has " + count + " items, but its count is " + wanted, path);
              }
              return "";
            },
            filling -> ""));
    for (int index = 0; index < items.size(); index++) {
      write(sequence.item(), items.get(index), item(path, index), fields);
    }
  }

  private void declared(NamedType type, Value value, String path) {
    if (type instanceof EnumDef enumeration) {
      put(value.number(), enumeration.width(), enumeration.codes(), path);
    } else if (type instanceof ChoiceDef choice) {
      Value.Variant chosen = (Value.Variant) value;
      ChoiceDef.Alternative alternative = choice.alternative(chosen.name());
      out.append(binary(alternative.tags().min(), choice.headerOf(alternative)));
      declared(alternative.struct(), chosen.content(), child(path, chosen.name()));
    } else if (type instanceof FamilyDef family) {
      member(family, (Value.Variant) value, path);
    } else {
      struct((StructDef) type, (Value.Struct) value, path);
    }
  }

  private void member(FamilyDef family, Value.Variant member, String path) {
    String own = child(path, member.name());
    if (member.content() instanceof Value.Raw raw) {
      Optional<UnionDef.Variant> lookalike;
      try {
        lookalike = Decoder.memberOf(family, raw.bits(), own);
      } catch (CodecFault cutShort) {
        throw fault("is too short to tell from the members of " + family, own);
      }
      if (lookalike.isPresent()) {
        throw fault("would decode as " + lookalike.get().name(), own);
      }
      out.append(raw.bits());
    } else if (member.content() instanceof Value.Variant inner
        && inner.name().equals(Value.UNKNOWN)) {
      throw fault("an unknown PDU belongs to the outermost family, " + family, own);
    } else {
      declared(family.variant(member.name()).orElseThrow().type(), member.content(), own);
    }
  }

  private void struct(StructDef struct, Value.Struct value, String path) {
    int start = out.length();
    for (Field parameter : struct.parameters()) {
      Value given = value.get(parameter.name());
      if (!given.isPresent()) {
        throw fault("is missing", child(path, parameter.name()));
      }
      parameter
          .type()
          .numbers()
          .ifPresent(allowed -> put(given.number(), 0, allowed, child(path, parameter.name())));
    }
    Evaluator fields = Evaluator.overFields(value.fields());
    struct.rows().forEach(row -> row(row, value, path, start, fields));
    if (struct.trailer().isPresent()) {
      optionalPart(struct, value, path, start, fields);
    }
    struct.lastRows().forEach(row -> row(row, value, path, start, fields));
    Optional<FieldRule> unmet =
        enforcesRules ? FieldRules.firstUnmet(struct, value) : Optional.empty();
    if (unmet.isPresent()) {
      throw new CodecFault(unmet.get().message(), path, start);
    }
  }

  private void optionalPart(
      StructDef struct, Value.Struct value, String path, int start, Evaluator fields) {
    List<Row> rows = struct.trailer().get().rows();
    boolean anyPresent =
        !value.unknown().isEmpty()
            || struct.tagged().stream().anyMatch(element -> !occurrences(element, value).isEmpty())
            || rows.stream()
                .flatMap(Row::data)
                .anyMatch(row -> value.get(row.field().name()).isPresent());
    putFlag(anyPresent);
    if (anyPresent) {
      rows.forEach(row -> row(row, value, path, start, fields));
      if (struct.keepsUnknown()) {
        taggedElements(struct, value, path, fields);
      }
    }
  }

  private void row(Row row, Value.Struct value, String path, int start, Evaluator fields) {
    boolean applies = fields.holds(row.condition());
    row.visit(
        data -> field(data, applies, value.get(data.field().name()), path, fields),
        constant -> out.append(applies ? binary(constant.value(), constant.width()) : ""),
        spare -> out.append(applies ? binary(spare.value(), spare.width()) : ""),
        padding -> {
          if (applies) {
            out.append(padding.fills() ? "1" : "");
            out.append("0".repeat(Math.floorMod(start - out.length(), padding.unit())));
          }
        });
  }

  private void field(Row.Data row, boolean applies, Value field, String path, Evaluator fields) {
    String own = child(path, row.field().name());
    if (applies && row.flagged()) {
      putFlag(field.isPresent());
    } else if (applies && !row.isOptional() && !field.isPresent()) {
      throw fault(
          row.condition().isPresent() ? "is missing, but its condition holds" : "is missing", own);
    } else if (!applies && field.isPresent()) {
      throw fault("is given, but its condition does not hold", own);
    }
    if (field.isPresent()) {
      write(row.wire(), field, own, fields);
    }
  }

  private static List<Value> occurrences(Trailer.Tagged element, Value.Struct value) {
    return occurrences(element, value.get(element.field().name()));
  }

  /** Returns what is on the wire of the value of a type 3/4 element's field. */
  static List<Value> occurrences(Trailer.Tagged element, Value field) {
    return switch (element.form()) {
      case SINGLE -> field.isPresent() ? List.of(field) : List.of();
      case LIST -> field.elements().isEmpty() ? List.of() : List.of(field);
      case REPEATED -> field.elements();
    };
  }

  private void taggedElements(StructDef struct, Value.Struct value, String path, Evaluator fields) {
    List<Value.Unknown> unknown = value.unknown();
    int written = 0;
    for (int id = 0; id < 1 << Trailer.ID_WIDTH; id++) {
      int wanted = id;
      Optional<Trailer.Tagged> known =
          struct.tagged().stream().filter(each -> each.id() == wanted).findFirst();
      if (known.isPresent()) {
        known(known.get(), value, path, fields);
        continue;
      }
      for (; written < unknown.size() && unknown.get(written).id() == id; written++) {
        header(id);
        Value raw = new Value.Raw(unknown.get(written).bits());
        write(Trailer.UNKNOWN, raw, item(child(path, Value.UNKNOWN), written), fields);
      }
    }
    if (written < unknown.size()) {
      throw fault(
          "identifiers must ascend, lie in 0..15, and not be ones that " + struct + " defines",
          item(child(path, Value.UNKNOWN), written));
    }
    putFlag(false);
  }

  private void known(Trailer.Tagged element, Value.Struct value, String path, Evaluator fields) {
    String own = child(path, element.field().name());
    List<Value> occurrences = occurrences(element, value);
    if (occurrences.size() > Limits.ITEMS) {
      throw fault(
          "has " + occurrences.size() + " items, but may have at most " + Limits.ITEMS, own);
    }
    for (int index = 0; index < occurrences.size(); index++) {
      header(element.id());
      String place = element.form() == Trailer.Form.REPEATED ? item(own, index) : own;
      write(element.wire(), occurrences.get(index), place, fields);
    }
  }

  private void header(int id) {
    putFlag(true);
    out.append(binary(BigInteger.valueOf(id), Trailer.ID_WIDTH));
  }
}
