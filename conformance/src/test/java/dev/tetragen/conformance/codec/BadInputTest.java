package dev.tetragen.conformance.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.management.ThreadMXBean;
import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What hostile bits can cost. Allocated bytes stand for work, since time would make it flaky. */
@Tag("slow")
class BadInputTest {
  private static final Model MODEL =
      Specs.of(
          """
          spec bad.input
          element Length { data : sized(32) bits }
          element Count { items : counted(20) u64 }
          element Earlier { n : u20, items : u64[n] }
          element Inner { items : counted(20) u1 }
          element Outer { lists : counted(20) Inner }
          pdu Tagged { optional { type4(1) items : u8, repeated type3(2) more : u1 } }
          element Bools { items : bool[] }
          element Texts { items : counted(20) sized(3) bits }
          pdu Known { kind : u2 = 0 }
          open family Any { Known }
          element Members { items : counted(20) sized(3) Any }
          element Nested { data : sized(20) sized(20) sized(20) bits }
          """);

  private static JavaValues java;

  @BeforeAll
  static void compile(@TempDir Path folder) {
    java = new JavaValues(MODEL, GeneratedJava.compile(MODEL, folder));
  }

  private static NamedType type(String name) {
    return MODEL.type("bad.input." + name).orElseThrow();
  }

  private static String binary(long value, int width) {
    String digits = Long.toBinaryString(value);
    return "0".repeat(width - digits.length()) + digits;
  }

  /** The first run loads classes, so the second is measured. */
  private static long allocatedBy(Supplier<?> work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(work.get()).isNotNull();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(work.get()).isNotNull();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  static Stream<Arguments> pastTheEnd() {
    String million = binary(1_000_000, 20);
    return Stream.of(
        Arguments.of("Length", "1".repeat(32), "data.$length", 0),
        Arguments.of("Length", binary(Integer.MAX_VALUE, 32), "data.$length", 0),
        Arguments.of("Count", million, "items.$count", 0),
        Arguments.of("Earlier", million, "items", 20),
        Arguments.of("Outer", binary(1, 20) + million, "lists[0].items.$count", 20),
        Arguments.of("Tagged", "110001" + binary(2047, 11), "items.$length", 6),
        Arguments.of("Tagged", "110001" + binary(14, 11) + binary(63, 6), "items.$count", 17));
  }

  @ParameterizedTest
  @MethodSource("pastTheEnd")
  void aLengthOrCountPastTheEndIsRefusedBeforeAnythingIsAllocated(
      String name, String start, String path, int offset) {
    NamedType type = type(name);
    String bits = start + "0".repeat(100);
    Supplier<CodecFault> interpreted =
        () -> catchThrowableOfType(CodecFault.class, () -> Decoder.decode(type, bits));
    Supplier<DecodeException> generated =
        () ->
            catchThrowableOfType(
                DecodeException.class, () -> new JavaCodec(java, type).decode(Bits.parse(bits)));

    assertThat(interpreted.get())
        .extracting(CodecFault::kind, CodecFault::path, CodecFault::offset)
        .containsExactly(CodecFault.Kind.PAST_THE_END, path, offset);
    assertThat(generated.get())
        .hasMessageContaining("past the end")
        .extracting(DecodeException::path, DecodeException::offset)
        .containsExactly(path, offset);
    // Room for a million items would be 4 MB; this is what reflection and the exceptions take.
    assertThat(allocatedBy(interpreted)).isLessThan(100_000);
    assertThat(allocatedBy(generated)).isLessThan(100_000);
  }

  static Stream<Arguments> longInputs() {
    return Stream.of(
        growing("Bools", items -> "1".repeat(items)),
        growing("Texts", items -> binary(items, 20) + "0011".repeat(items)),
        growing("Members", items -> binary(items, 20) + "01011".repeat(items)),
        growing("Outer", items -> binary(items, 20) + (binary(1, 20) + "1").repeat(items)),
        growing(
            "Nested",
            items ->
                binary(8L * items + 40, 20)
                    + binary(8L * items + 20, 20)
                    + binary(8L * items, 20)
                    + "1".repeat(8 * items)),
        growing("Tagged", items -> "1" + ("10010" + binary(1, 11) + "1").repeat(items) + "0"),
        growing("Tagged", items -> "1" + ("10111" + binary(1, 11) + "1").repeat(items) + "0"));
  }

  private static Arguments growing(String name, IntFunction<String> input) {
    return Arguments.of(name, input);
  }

  @ParameterizedTest
  @MethodSource("longInputs")
  void workIsLinearInTheBits(String name, IntFunction<String> input) {
    NamedType type = type(name);
    JavaCodec codec = new JavaCodec(java, type);
    List<Function<String, Object>> decoders =
        List.of(bits -> Decoder.decode(type, bits), bits -> codec.decode(Bits.parse(bits)));
    String shorter = input.apply(1024);
    String longer = input.apply(16 * 1024);

    for (Function<String, Object> decoder : decoders) {
      // Sixteen times the bits; anything quadratic would take 256 times as much.
      long small = allocatedBy(() -> decoder.apply(shorter));
      assertThat(allocatedBy(() -> decoder.apply(longer))).isLessThan(24 * small);
    }
  }

  @Test
  void anElementRepeatedBeyondTheLimitOfAListIsRefused() {
    NamedType type = type("Tagged");
    String element = "10010" + binary(1, 11) + "1";
    Bits bits = Bits.parse("1" + element.repeat(Limits.ITEMS + 1) + "0");
    Value tooMany = new Value.Sequence(Collections.nCopies(Limits.ITEMS + 1, Value.of(1)));
    Value value =
        new Value.Struct(
            Map.of("items", new Value.Sequence(List.of()), "more", tooMany), List.of());

    assertThat(
            catchThrowableOfType(
                DecodeException.class, () -> new JavaCodec(java, type).decode(bits)))
        .extracting(DecodeException::path, DecodeException::offset)
        .containsExactly("more[1000000]", 1 + element.length() * Limits.ITEMS + 5);
    assertThatThrownBy(() -> Encoder.encode(type, value)).hasMessageContaining("at most 1000000");
  }

  private static String nested(int depth) {
    return IntStream.range(1, depth)
        .mapToObj(
            level ->
                "element L" + level + " { inner : counted(1) sized(12) L" + (level - 1) + " }\n")
        .collect(joining("", "spec deep\nelement L0 { leaf : u2 in 1..2 }\n", ""));
  }

  @Test
  void theDeepestLegalNestingDecodes(@TempDir Path folder) {
    Model model = Specs.of(nested(Limits.NESTING));
    NamedType type = model.type("deep.L" + (Limits.NESTING - 1)).orElseThrow();
    String bits = "01";
    for (int level = 1; level < Limits.NESTING; level++) {
      bits = "1" + binary(bits.length(), 12) + bits;
    }
    JavaCodec codec =
        new JavaCodec(new JavaValues(model, GeneratedJava.compile(model, folder)), type);

    assertThat(codec.valueOf(codec.decode(Bits.parse(bits))))
        .isEqualTo(Decoder.decode(type, bits).value());
  }

  @Test
  void deeperNestingIsRefusedInTheSpecSoNoInputCanReachIt() {
    assertThatThrownBy(() -> Specs.of(nested(Limits.NESTING + 1)))
        .hasMessageContaining(String.valueOf(Limits.NESTING));
    assertThatThrownBy(() -> Specs.of("spec loop\nelement A { more : counted(1) A }"))
        .hasMessageContaining("itself");
  }
}
