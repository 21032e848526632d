package dev.tetragen.conformance.codec;

import static java.math.BigInteger.ONE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Widths 1 to 64 at each offset in a row's word and in the buffer, against bits made as text. */
@Tag("slow")
class EveryWidthTest {
  private static final Model MODEL =
      Specs.of(
          IntStream.range(0, 8)
              .mapToObj(EveryWidthTest::element)
              .collect(joining("", "spec widths\n", "")));

  private static JavaValues java;

  /** The 64 spare bits make each field start a word, after its {@code offset} bits. */
  private static String element(int offset) {
    String before = offset == 0 ? "" : "spare " + offset + " = 1, ";
    return IntStream.rangeClosed(1, 64)
        .mapToObj(width -> "spare 64, " + before + "f" + width + " : u" + width + "\n")
        .collect(joining("", "element At" + offset + " {\n", "}\n"));
  }

  @BeforeAll
  static void compile(@TempDir Path folder) {
    java = new JavaValues(MODEL, GeneratedJava.compile(MODEL, folder));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aNumberWithItsTopBitSetTravelsUnharmed(int offset) {
    Random random = new Random(offset);
    check(offset, width -> ONE.shiftLeft(width - 1));
    check(offset, width -> ONE.shiftLeft(width).subtract(ONE));
    check(offset, width -> new BigInteger(width, random).setBit(width - 1));
  }

  private static void check(int offset, IntFunction<BigInteger> numbers) {
    NamedType type = MODEL.type("widths.At" + offset).orElseThrow();
    Map<String, Value> fields = new HashMap<>();
    StringBuilder text = new StringBuilder();
    for (int width = 1; width <= 64; width++) {
      BigInteger number = numbers.apply(width);
      fields.put("f" + width, new Value.Num(number));
      text.append(offset == 0 ? "0".repeat(64) : "0".repeat(63 + offset) + "1");
      text.append(number.toString(2));
    }
    String bits = text.toString();
    Value value = new Value.Struct(fields, List.of());
    JavaCodec codec = new JavaCodec(java, type);

    assertThat(Encoder.encode(type, value)).isEqualTo(bits);
    assertThat(Decoder.decode(type, bits).value()).isEqualTo(value);
    for (int start = 0; start < 64; start++) {
      byte[] expected =
          Capture.padded("1".repeat(start) + bits + "1".repeat(-(start + bits.length()) & 7));
      byte[] buffer = new byte[expected.length];
      Arrays.fill(buffer, (byte) -1);
      codec.construct(value).encode(buffer, start);

      assertThat(buffer).as("at %d", start).isEqualTo(expected);
      assertThat(codec.valueOf(codec.decode(expected, start, bits.length()))).isEqualTo(value);
    }
  }
}
