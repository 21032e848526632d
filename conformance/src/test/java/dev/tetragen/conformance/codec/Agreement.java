package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.FieldRules;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueReader;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.runtime.BitReader;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.BrokenRule;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** The properties that hold one type's generated Java and the interpreter against each other. */
final class Agreement {

  private static final int DAMAGED = 80;
  private static final int ALTERED = 60;

  private record Refusal(String path, int offset) {}

  private final NamedType type;
  private final JavaCodec java;
  private final Random random;
  private final List<Vector> vectors;

  Agreement(JavaValues java, NamedType type, List<Vector> vectors, long seed) {
    this.type = type;
    this.java = new JavaCodec(java, type);
    this.random = new Random(seed);
    this.vectors = vectors;
  }

  /** Returns the types that bits can be read as. */
  static List<NamedType> typesOf(Model model) {
    return model.types().stream().filter(NamedType::standsAlone).toList();
  }

  List<Vector.Valid> valid() {
    return vectors.stream()
        .filter(Vector.Valid.class::isInstance)
        .map(Vector.Valid.class::cast)
        .toList();
  }

  void check() {
    List<Vector.Valid> valid = valid();
    valid.forEach(this::roundTrips);
    vectors.forEach(vector -> decodesAlike(vector.bits()));
    if (valid.isEmpty()) {
      return;
    }
    for (int turn = 0; turn < DAMAGED; turn++) {
      decodesAlike(damaged(valid.get(random.nextInt(valid.size())).bits()));
    }
    Alterations alterations =
        new Alterations(random, type, valid.stream().map(Vector.Valid::value).toList());
    for (int turn = 0; turn < ALTERED; turn++) {
      constructsAlike(alterations.next());
    }
  }

  private void roundTrips(Vector.Valid vector) {
    String bits = vector.canonical();
    Encodable object = java.construct(vector.value());

    same(Decoder.decode(type, bits).value(), vector.value(), "interpreting", bits);
    same(
        ValueReader.fromJson(type, Json.parse(Json.line(ValueWriter.toJson(type, vector.value())))),
        vector.value(),
        "the JSON of",
        bits);
    same(object.encode().toString(), bits, "encoding", bits);
    same(java.decode(Bits.parse(bits)), object, "decoding", bits);
    same(
        type.size().min() <= bits.length() && bits.length() <= type.size().max(),
        true,
        "the declared size of",
        bits);

    int offset = random.nextInt(70);
    byte[] buffer = noise(offset + bits.length());
    String expected =
        new StringBuilder(text(buffer)).replace(offset, offset + bits.length(), bits).toString();
    same(object.encode(buffer, offset), offset + bits.length(), "the end of", bits);
    same(text(buffer), expected, "encoding at " + offset, bits);
    if (!type.size().greedy()) {
      BitReader in = new BitReader(buffer, offset, 8 * buffer.length - offset);
      same(java.read(in), object, "reading from a longer buffer", bits);
      same(in.position(), bits.length(), "the position after", bits);
    }
  }

  private void decodesAlike(String bits) {
    Object expected;
    try {
      expected = Decoder.decode(type, bits).value();
    } catch (CodecFault fault) {
      expected = new Refusal(fault.path(), fault.offset());
    }
    int offset = random.nextInt(70);
    byte[] buffer = noise(offset + bits.length());
    Bits.parse(bits).copyTo(buffer, offset);
    Object actual = outcome(() -> java.decode(Bits.parse(bits)));
    same(actual instanceof Encodable ? java.valueOf(actual) : actual, expected, "decoding", bits);
    same(
        outcome(() -> java.decode(buffer, offset, bits.length())),
        actual,
        "decoding at " + offset,
        bits);
    if (expected instanceof Value value) {
      same(
          ((Encodable) actual).encode().toString(),
          Encoder.encode(type, value),
          "encoding again",
          bits);
    }
    if (Holdings.hasRules(type)) {
      tellsAlike(bits);
    }
  }

  /** A receiver that goes on past a broken rule hears of each. */
  private void tellsAlike(String bits) {
    Value value;
    try {
      value = Decoder.decodeIgnoringRules(type, bits).value();
    } catch (CodecFault refused) {
      return;
    }
    List<BrokenRule> told = new ArrayList<>();
    Object object =
        Holdings.hasRequirements(type)
            ? java.decode(Bits.parse(bits), told::add)
            : java.decode(Bits.parse(bits));
    if (!Holdings.hasRequirements(type)) {
      ((Encodable) object).checkRules(told::add);
    }
    same(java.valueOf(object), value, "decoding past rules", bits);
    same(
        told,
        FieldRules.brokenBy(type, value).stream()
            .map(
                each ->
                    new BrokenRule(
                        each.owner().name().toString(),
                        each.rule().message(),
                        each.rule().required()))
            .toList(),
        "the rules broken by",
        bits);
  }

  private static Object outcome(Supplier<Object> decoding) {
    try {
      return decoding.get();
    } catch (DecodeException refused) {
      return new Refusal(refused.path(), refused.offset());
    } catch (RuntimeException other) {
      return other;
    }
  }

  private void constructsAlike(Value value) {
    Optional<String> expected;
    try {
      expected = Optional.of(Encoder.encode(type, value));
    } catch (CodecFault refused) {
      expected = Optional.empty();
    }
    Optional<String> actual;
    try {
      actual = Optional.of(java.construct(value).encode().toString());
    } catch (IllegalArgumentException refused) {
      actual = Optional.empty();
    }
    same(actual, expected, "constructing", value);
    expected.ifPresent(
        bits -> same(Decoder.decode(type, bits).value(), value, "interpreting", bits));
  }

  private String damaged(String bits) {
    StringBuilder damaged = new StringBuilder(bits);
    int how = bits.isEmpty() ? 0 : random.nextInt(4);
    if (how == 0) {
      damaged.append(text(noise(8)), 0, 1 + random.nextInt(8));
    } else if (how == 1) {
      damaged.setLength(random.nextInt(bits.length()));
    } else {
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        int at = random.nextInt(bits.length());
        damaged.setCharAt(at, damaged.charAt(at) == '0' ? '1' : '0');
      }
    }
    return damaged.toString();
  }

  /** Half of the buffers end with the last octet in use, where words are moved another way. */
  private byte[] noise(int bits) {
    byte[] buffer = new byte[(bits + 7) / 8 + (random.nextBoolean() ? 0 : random.nextInt(10))];
    random.nextBytes(buffer);
    return buffer;
  }

  private static String text(byte[] buffer) {
    return Bits.copyOf(buffer, 0, 8 * buffer.length).toString();
  }

  private void same(Object actual, Object expected, String doing, Object input) {
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s: %s %s", type.name(), doing, input).isEqualTo(expected);
    }
  }
}
