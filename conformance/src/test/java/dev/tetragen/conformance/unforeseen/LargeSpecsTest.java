package dev.tetragen.conformance.unforeseen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.java.TooLargeForJava;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Encodable;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.VirtualClock;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is within the limits runs, and what javac could not take is refused before it sees it. */
@Tag("slow")
class LargeSpecsTest {
  private static final int STATES = 500;

  private static final Model MODEL =
      Specs.of(
          String.join(
              "\n",
              "spec large",
              "pdu Fields {" + each(Limits.FIELD_SLOTS, n -> "f" + n + " : u7 in 0..100") + "}",
              "pdu Constants {" + each(Limits.ROWS, n -> "f" + n + " : u33 = 0") + "}",
              "pdu Holes { a : u64 in {" + each(Limits.OPTIONS, n -> "" + 2 * n) + "} }",
              "enum Values : 16 {" + each(Limits.CASES, n -> 2 * n + " V" + n) + "}",
              "element Quarter {" + each(250, n -> "f" + n + " : u1") + "}",
              "pdu Thousand {" + each(4, n -> "q" + n + " : Quarter") + "}",
              "process Ring { start state S0 {}",
              each(
                  STATES,
                  n -> "state S%d { spontaneous Go { goto S%d } }".formatted(n, (n + 1) % STATES)),
              "}",
              "system Round { ring : Ring, reachable Last: ring in S" + (STATES - 1) + " }"));

  private static ClassLoader classes;

  private static String each(int times, IntFunction<String> item) {
    return IntStream.range(0, times).mapToObj(item).collect(joining(",\n"));
  }

  @BeforeAll
  static void compile(@TempDir Path folder) {
    Map<String, String> sources = new HashMap<>(JavaBackend.generate(MODEL));
    sources.put(
        "large/Turning.java",
        "package large; public class Turning extends Ring { public Turning(%s c) { super(c); } }"
            .formatted(Clock.class.getName()));
    classes = GeneratedJava.compile(sources, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fields", "Constants", "Holes", "Values", "Thousand"})
  void aTypeAtALimitRuns(String name) {
    NamedType type = MODEL.type("large." + name).orElseThrow();
    JavaValues java = new JavaValues(MODEL, classes);
    String bits = "0".repeat(type.size().min());
    Value value = Decoder.decode(type, bits).value();
    Encodable made = (Encodable) java.toJava(type, value);

    Object decoded =
        JavaValues.reflect(
            () -> java.classOf(type).getMethod("decode", Bits.class).invoke(null, made.encode()));

    assertThat(made.encode()).hasToString(bits);
    assertThat(decoded).isEqualTo(made).hasSameHashCodeAs(made).hasToString(made.toString());
  }

  @Test
  void aProcessWithManyStatesRunsAndIsChecked(@TempDir Path folder) throws Exception {
    Class<?> type = classes.loadClass("large.Turning");
    Machine<?> ring = (Machine<?>) type.getConstructor(Clock.class).newInstance(new VirtualClock());
    for (int step = 1; step < STATES; step++) {
      type.getMethod("go").invoke(ring);
    }

    assertThat(ring.state().name()).isEqualTo("S" + (STATES - 1));
    Outputs.assertTlcPasses(MODEL.systems(), folder);
  }

  @Test
  void wiresharkTakesTheDissector(@TempDir Path folder) throws Exception {
    Outputs.assertWiresharkLoads(MODEL, folder);
  }

  static Stream<String> beyondAClassFile() {
    String process = "process Big { start state S {}\n%s }";
    return Stream.of(
        "pdu Big { k : u8, "
            + each(240, n -> "f" + n + " : sized(16) counted(4) counted(3) u8 when k == " + n)
            + "}",
        process.formatted("var b : bits = \"" + "01".repeat(40_000) + "\""),
        process.formatted("var a : u32[] = [" + each(9000, n -> "" + n) + "]"),
        process.formatted(each(4000, n -> "timer T" + n + " = 1 s")),
        process.formatted(
            "var x : u2 = 0, state S { spontaneous Go {" + each(4000, n -> "x = x + 1") + "} }"));
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("beyondAClassFile")
  void whatNoClassFileHoldsIsRefusedAtItsLine(String declaration) {
    Model model = Specs.of("spec big\n" + declaration);

    assertThatThrownBy(() -> JavaBackend.generate(model))
        .isInstanceOf(TooLargeForJava.class)
        .hasMessageStartingWith("case0.tspec:2:")
        .hasMessageContainingAll("'Big' is too large", "limit of 64 KB");
  }
}
