package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.checker.tlc.TlcTrace;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever goes wrong with TLC, the answer is "inconclusive" and the cause. */
@Tag("slow")
class FaultsTest {
  private static final String ENDLESS = Checks.GRID.formatted(60_000);
  private static final String SMALL = Checks.GRID.formatted(1);

  @TempDir Path out;

  private String cause(String spec, TlcSettings settings, CheckListener listener) {
    SystemResult result =
        Checks.run(
                Checks.options(out, 1, settings, new SearchMode.Local()),
                Checks.systems(spec),
                listener)
            .get(0);

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(ProcessHandle.current().children()).isEmpty();
    assertThat(out.resolve("tla/" + result.system().name()).toFile().list())
        .noneMatch(name -> name.startsWith("tetragen-"));
    return result.doubt().orElseThrow();
  }

  private String cause(String spec, TlcSettings settings) {
    return cause(spec, settings, new CheckListener() {});
  }

  @Test
  void theTimeLimit() {
    assertThat(cause(ENDLESS, new TlcSettings(Duration.ofSeconds(1), 512, Optional.empty())))
        .startsWith("the time limit of 1 s was reached");
  }

  @Test
  void tooLittleMemory() {
    String hungry =
"""
process Hoarder {
  var first : u1[] = [1]
  var second : u1[] = [1]
  var third : u1[] = [1]
  start state Growing {
    spontaneous Double { first = first + first, second = second + second, third = third + third }
  }
}
system Hungry { hoarder : Hoarder }
""";

    assertThat(cause(hungry, new TlcSettings(Duration.ofMinutes(5), 12, Optional.empty())))
        .isEqualTo("TLC ran out of memory with a limit of 12 MB");
  }

  @Test
  void aKilledJvm() {
    CheckListener killer =
        new CheckListener() {
          @Override
          public void progressed(SystemDef system, Progress progress) {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
          }
        };

    assertThat(cause(ENDLESS, Checks.DEFAULTS, killer)).isEqualTo("TLC was killed by signal 9");
  }

  @Test
  void anOverflowInsideTlc() {
    String spec =
        """
        process Doubler {
          var wide : u40 = 1
          start state Growing { spontaneous Double { wide = wide + wide } }
        }
        system Overflows { doubler : Doubler }
        """;

    assertThat(cause(spec, Checks.DEFAULTS))
        .startsWith("a number overflowed TLC's 32-bit integers: 1073741824+1073741824");
  }

  @Test
  void aMissingJar() {
    assertThat(cause(SMALL, withJar(out.resolve("none.jar"))))
        .endsWith("none.jar: no such file or folder");
  }

  static Stream<Arguments> outputs() {
    String finished = message(2186, 0, "Finished");
    String complete = message(2193, 0, "Model checking completed. No error has been found.");
    String counts =
        message(2199, 0, "4 states generated, 4 distinct states found, 0 states left on queue.");
    return Stream.of(
        Arguments.of(
            message(1000, 1, "java.io.IOException: No space left on device") + finished, "is full"),
        Arguments.of(
            message(2166, 3, "DiskFPSet.mergeNewEntries: 7 is already on disk.")
                + complete
                + counts
                + finished,
            "set of the states that it has seen is corrupt"),
        Arguments.of("Bonjour\n", "TLC ended with exit code 0 before it had finished: Bonjour"),
        Arguments.of(
            complete + message(2199, 0, "many states") + finished,
            "TLC printed something that Tetragen cannot read"),
        Arguments.of(
            complete + counts.replace("4", "0") + finished, "without having searched every state"),
        Arguments.of(
            complete + counts.replace("0 states left", "2 states left") + finished,
            "without having searched every state"),
        Arguments.of(
            message(2107, 1, "Invariant violated:\n/\\ grid = [x |->")
                + complete
                + counts
                + finished,
            "a state that is cut short"),
        Arguments.of(
            "\"invariant Avoids\"\n"
                + message(2107, 1, "Invariant violated:\n/\\ grid = 1")
                + complete
                + counts
                + finished,
            "TLC and the interpreter disagree"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("outputs")
  void outputThatCannotBeTrusted(String output, String expected) throws IOException {
    assertThat(cause(SMALL, withJar(jarThatPrints(output)))).contains(expected);
  }

  /** TLC can print a counterexample that is not fair (tlaplus/tlaplus#1348). */
  @Test
  void anUnfairCounterexampleIsNoFinding() {
    String spec =
        """
        process Egg {
          timer Boil = 1 s
          start state Raw { spontaneous Go { set Boil, goto Boiling } }
          state Boiling { on Boil { goto Hard } }
          state Hard {}
        }
        system Kitchen {
          egg : Egg
          progress Ends: egg in Boiling leads to egg in Hard
        }
        """;
    SystemDef system = Checks.systems(spec).get(0);
    Simulator simulator = new Simulator(system);
    TlaModel model = TlaModel.reduced(system);
    List<TlcState> halt =
        Stream.of(simulator.initial(), simulator.steps(simulator.initial()).get(0).after())
            .map(state -> TlcState.of(model.state(state, "")))
            .toList();

    assertThat(
            new Replayer(system, model)
                .progressTrace(
                    system.claims().get(0).id(), new TlcTrace(halt, OptionalInt.empty())))
        .isEmpty();
  }

  private static String message(int code, int severity, String text) {
    return "@!@!@STARTMSG "
        + code
        + ":"
        + severity
        + " @!@!@\n"
        + text
        + "\n@!@!@ENDMSG "
        + code
        + " @!@!@\n";
  }

  private static TlcSettings withJar(Path jar) {
    return new TlcSettings(Duration.ofMinutes(5), 64, Optional.of(jar));
  }

  /** Builds a stand-in for TLC. */
  private Path jarThatPrints(String output) throws IOException {
    Path source = out.resolve("TLC.java");
    Files.writeString(
        source,
        "package tlc2; public class TLC { public static void main(String[] a) throws Exception {"
            + " TLC.class.getResourceAsStream(\"/output\").transferTo(System.out); System.out.flush(); } }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Path jar = out.resolve("stand-in.jar");
    try (JarOutputStream entries = new JarOutputStream(Files.newOutputStream(jar))) {
      entries.putNextEntry(new JarEntry("tlc2/TLC.class"));
      Files.copy(out.resolve("TLC.class"), entries);
      entries.putNextEntry(new JarEntry("output"));
      entries.write(output.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
