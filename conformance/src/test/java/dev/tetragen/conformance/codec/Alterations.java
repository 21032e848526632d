package dev.tetragen.conformance.codec;

import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Texts;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Changes valid values in one place, to values that Java can express but may have to refuse. */
final class Alterations {
  private final Random random;
  private final NamedType root;
  private final List<Value> valid;
  private final Map<Field, Value> examples = new HashMap<>();

  Alterations(Random random, NamedType root, List<Value> valid) {
    this.random = random;
    this.root = root;
    this.valid = valid;
  }

  Value next() {
    return altered(root, pick(valid));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private Value altered(Type type, Value value) {
    if (type instanceof Type.Int number) {
      return number(
          number.values(),
          Math.max(number.values().min().bitLength(), number.values().max().bitLength()));
    }
    if (type instanceof EnumDef named) {
      return number(named.codes(), named.width());
    }
    if (type instanceof Type.ListOf list) {
      return list(list, value.elements());
    }
    if (type instanceof UnionDef union) {
      return variant(union, (Value.Variant) value);
    }
    if (type instanceof StructDef struct) {
      return struct(struct, (Value.Struct) value);
    }
    if (type instanceof Type.Primitive text && text.isText()) {
      return new Value.Raw(
          Texts.encode(text, "Ü@\"ñ\n".repeat(4).substring(0, random.nextInt(8))).orElseThrow());
    }
    return value instanceof Value.Raw raw
        ? new Value.Raw(resized(raw.bits()))
        : Value.of(!value.isTrue());
  }

  private Value number(Ranges allowed, int bits) {
    Ranges.Range range = pick(allowed.parts());
    BigInteger near =
        pick(List.of(range.low(), range.high())).add(BigInteger.valueOf(random.nextInt(3) - 1L));
    Ranges expressible =
        bits == 64
            ? Ranges.ofWidth(64)
            : bits > 31
                ? Ranges.between(Long.MIN_VALUE, Long.MAX_VALUE)
                : Ranges.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
    return new Value.Num(expressible.contains(near) ? near : range.low());
  }

  private String resized(String bits) {
    return switch (random.nextInt(4)) {
      case 0 -> "";
      case 1 -> bits + "1";
      case 2 -> bits.substring(0, random.nextInt(bits.length() + 1));
      default -> "0".repeat(1 << random.nextInt(12));
    };
  }

  private Value list(Type.ListOf type, List<Value> before) {
    List<Value> items = new ArrayList<>(before);
    if (!items.isEmpty()) {
      int at = random.nextInt(items.size());
      switch (random.nextInt(5)) {
        case 0 -> items.remove(at);
        case 1 -> items.add(items.get(at));
        case 2 -> items.clear();
        default -> items.set(at, altered(type.item(), items.get(at)));
      }
    }
    return new Value.Sequence(items);
  }

  private Value variant(UnionDef union, Value.Variant value) {
    Optional<UnionDef.Variant> known = union.variant(value.name());
    if (known.isEmpty()) {
      return new Value.Variant(value.name(), altered(Type.Primitive.BITS, value.content()));
    }
    if (union instanceof FamilyDef family && family.open() && random.nextInt(4) == 0) {
      String bits = Encoder.encode(family, value);
      return new Value.Variant(
          Value.UNKNOWN,
          new Value.Raw(random.nextBoolean() ? bits : Long.toBinaryString(random.nextLong())));
    }
    return new Value.Variant(value.name(), altered(known.get().type(), value.content()));
  }

  private Value struct(StructDef struct, Value.Struct value) {
    struct.fields().stream()
        .filter(field -> value.get(field.name()).isPresent())
        .forEach(field -> examples.put(field, value.get(field.name())));
    if (struct.keepsUnknown() && random.nextInt(6) == 0) {
      List<Value.Unknown> unknown = new ArrayList<>(value.unknown());
      unknown.add(new Value.Unknown(random.nextInt(17), resized("10")));
      return new Value.Struct(value.fields(), unknown);
    }
    if (struct.fields().isEmpty()) {
      return value;
    }
    Field field = pick(struct.fields());
    Value before = value.get(field.name());
    Map<String, Value> fields = new HashMap<>(value.fields());
    if (!before.isPresent()) {
      fields.put(field.name(), examples.getOrDefault(field, before));
    } else if (field.type() instanceof Type.Maybe && random.nextInt(3) == 0) {
      fields.remove(field.name());
    } else {
      fields.put(field.name(), altered(field.type().present(), before));
    }
    return new Value.Struct(fields, value.unknown());
  }
}
