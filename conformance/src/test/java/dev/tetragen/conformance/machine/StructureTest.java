package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.generator.docs.DocsBackend;
import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The back ends could agree on a wrong reading of defaults, arrays or monitors, so this says what
 * the right one is.
 */
class StructureTest {
  private static final Path SPECS = Specs.ROOT.resolve("conformance/src/test/resources");
  private static final Path[] FILES = {
    SPECS.resolve("machine/growth.tspec"),
    SPECS.resolve("machine/grown.tspec"),
    SPECS.resolve("machine/watching.tspec"),
    SPECS.resolve("structure/verdicts.tspec")
  };
  private static final String USER =
      """
      package user;
      import dev.tetragen.runtime.machine.Clock;
      public final class User {
        public static final class Bell extends verdicts.Bell {
          private final boolean opened;
          public Bell(Clock clock, boolean opened) { super(clock); this.opened = opened; }
          @Override protected boolean loud() { return opened || super.loud(); }
        }
        public static java.util.List<Object> made(Clock clock) {
          growth.Plain plain = new growth.Plain(clock, 2) {
            @Override protected boolean trusted(int user) { return true; }
          };
          grown.Phone phone = new grown.Phone(clock, 2, true) {
            @Override protected boolean listed(int user) { return true; }
            @Override protected int count(int by) { return 1; }
          };
          return java.util.List.of(plain.retries(), plain.own(), phone.retries(), phone.retriesOfCall(),
              new growth.Dial(2).toString(), new growth.Dial(2, false).toString(),
              growth.Dial.builder().to(2).build().equals(new growth.Dial(2)), new growth.Poke().at());
        }
      }
      """;

  @TempDir private static Path folder;
  private static final Map<String, SystemResult> RESULTS = new HashMap<>();
  private static Model model;
  private static Class<?> user;

  @BeforeAll
  static void generate() throws IOException, InterruptedException, ClassNotFoundException {
    model =
        Specs.of(
            SpecFiles.read(List.of(FILES)).stream().map(SourceFile::text).toArray(String[]::new));
    Map<String, String> sources = new HashMap<>(JavaBackend.generate(model));
    sources.put("user/User.java", USER);
    user = GeneratedJava.compile(sources, folder).loadClass("user.User");
    for (SystemDef system : model.systems()) {
      RESULTS.put(system.name().simple(), WarmTlc.check(system, folder));
    }
  }

  @TestFactory
  Stream<DynamicTest> bothSearchesFindJustWhatIsExpected() {
    return model.systems().stream()
        .map(
            system ->
                DynamicTest.dynamicTest(
                    system.name().toString(),
                    () -> {
                      SystemResult result = RESULTS.get(system.name().simple());
                      Budget ample = new Budget(1_000_000, Deadline.after(Duration.ofMinutes(10)));

                      assertThat(result.verdict())
                          .as("%s", String.join("\n", TextReport.system(result, false)))
                          .isEqualTo(Verdict.PASSED);
                      assertThat(QuickCheck.of(system, ample, Optional.empty()).verdict())
                          .isEqualTo(Verdict.PASSED);
                    }));
  }

  @Test
  void javaMayLeaveOutWhatHasADefault() throws ReflectiveOperationException {
    assertThat(user.getMethod("made", Clock.class).invoke(null, new VirtualClock()))
        .isEqualTo(
            List.of(
                1,
                2,
                true,
                1,
                "Dial[to=2, hook=true, via=OptionalInt[3], tags=[1]]",
                "Dial[to=2, hook=false, via=OptionalInt[3], tags=[1]]",
                true,
                0));
  }

  @Test
  void aChartShowsWhatAMonitorMadeOfAStep() {
    assertThat(
            String.join(" ", TextReport.system(RESULTS.get("Bells"), true))
                .replaceAll("[\\s║│]+", " "))
        .contains("ear[0]: Waiting -> Woken, words = 1", "ear[1] cannot go on");
  }

  private static Path saved(String finding, UnaryOperator<String> edit) throws IOException {
    SystemResult result = RESULTS.get("Bells");
    Finding found =
        result.findings().stream()
            .filter(each -> each.id().name().equals(finding))
            .findFirst()
            .orElseThrow();
    return Files.writeString(
        Files.createTempFile(folder, "trace", ".json"),
        edit.apply(TraceFile.text(result.system(), found)));
  }

  private static void replay(Path trace, boolean opened) {
    TraceReplay replay = TraceReplay.of(trace, FILES);
    for (String instance : List.of("bell[0]", "bell[1]")) {
      replay.add(
          instance,
          clock ->
              (Machine<?>)
                  JavaValues.reflect(
                      () -> user.getClasses()[0].getConstructors()[0].newInstance(clock, opened)));
    }
    replay.run();
  }

  @Test
  void aMonitorsFaultReplaysWithoutAMachineForIt() throws IOException {
    replay(saved("words at ear[1].Waiting", text -> text), true);
  }

  @Test
  void aTraceFromBeforeAFieldAndAHookStillReplays() throws IOException {
    Path trace =
        saved(
            "NeverRung[1]",
            text -> {
              assertThat(text).contains("\"at\"", "\"answers\"");
              return text.replaceAll("\"at\": ?0|, ?\"answers\": ?\\[.*?]", "");
            });

    assertThat(Files.readString(trace)).doesNotContain("\"at\"", "loud");
    replay(trace, false);
  }

  @Test
  void theReferenceHasAPageForAMonitor() {
    assertThat(DocsBackend.generate(model).get("monitor-verdicts.Ear.html"))
        .contains("A monitor of", "invariant: self in Waiting");
  }
}
