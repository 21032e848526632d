package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Observer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TraceReplayTest {
  static final Path GOLDEN = Specs.ROOT.resolve("spec-dsl/checker/src/test/resources/version1");

  private static final Path SPEC = GOLDEN.resolve("wake.tspec");

  @TempDir private static Path folder;
  private static Model model;
  private static JavaValues java;

  @BeforeAll
  static void generate() {
    model = Specs.in(SPEC);
    java = new JavaValues(model, GeneratedJava.compile(Probes.withGenerated(model), folder));
  }

  /** The generated classes do not exist when this test is compiled. */
  private static Machine<?> make(
      String process, TraceReplay replay, Clock clock, boolean argument) {
    BiFunction<String, List<?>, Object> hooks = (hook, arguments) -> replay.answer(hook);
    Class<?> probe = java.load("probes.golden_wake_" + process);
    return (Machine<?>)
        JavaValues.reflect(() -> probe.getConstructors()[0].newInstance(hooks, clock, argument));
  }

  private record Setting(TraceReplay replay, Machine<?> terminal, Machine<?> registry) {
    static Setting of(Path trace, boolean supervised, boolean wary) {
      TraceReplay replay = TraceReplay.of(trace, SPEC);
      return new Setting(
          replay,
          replay.add("terminal", clock -> make("Terminal", replay, clock, supervised)),
          replay.add("registry", clock -> make("Registry", replay, clock, wary)));
    }

    static Setting of(String trace, boolean supervised, boolean wary) {
      return of(GOLDEN.resolve(trace + ".json"), supervised, wary);
    }

    Object granted() {
      return JavaValues.reflect(() -> terminal.getClass().getMethod("granted").invoke(terminal));
    }
  }

  @Test
  void reproducesARaceWithALossATimerASavedMessageAndAnAnswer() {
    Setting race = Setting.of("invariant", true, false);
    race.replay.run();
    assertThat(race.granted()).isEqualTo(true);
  }

  @Test
  void leavesTheObserverToTheTest() {
    Setting race = Setting.of("unexpected", true, false);
    List<String> dropped = new ArrayList<>();
    race.terminal.observe(
        new Observer<Object>() {
          @Override
          public void unexpected(Object state, Object input) {
            dropped.add(input + " in " + state);
          }
        });
    race.replay.run();
    assertThat(dropped).singleElement().asString().contains("GRANTED").endsWith(" in DONE");
  }

  @Test
  void aRangeFaultIsTheMachinesException() {
    Setting race = Setting.of("range", true, false);
    assertThatIllegalArgumentException()
        .isThrownBy(race.replay::run)
        .withMessageContaining("tries is 2");
    assertThat(race.terminal.isStopped()).isTrue();
  }

  @Test
  void saysWhereOtherMachinesLeaveTheTrace() {
    assertThatThrownBy(Setting.of("invariant", true, true).replay::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("after step 6 (registry takes Ask {\"user\":7})")
        .hasMessageContaining("holds [Reply(result: Refused)], not [Reply(result: Granted)]");
    assertThatThrownBy(Setting.of("progress", true, false).replay::run)
        .hasMessageContaining("terminal runs the timers [Retry], not []");
  }

  @Test
  void feedsTheSameInputsToRepairedMachines() {
    Setting repaired = Setting.of("invariant", true, true);
    assertThat(repaired.replay.feed()).isEmpty();
    assertThat(repaired.terminal.state()).hasToString("DONE");
    assertThat(repaired.granted()).isEqualTo(false);
  }

  @Test
  void feedingUnrepairedMachinesStillShowsTheRace() {
    Setting race = Setting.of("invariant", true, false);
    assertThat(race.replay.feed()).isEmpty();
    assertThat(race.granted()).isEqualTo(true);
  }

  @Test
  void feedingListsTheStepsThatItLeftOut() {
    assertThat(Setting.of("invariant", false, false).replay.feed()).containsExactly(3, 5, 6, 7);
  }

  @Test
  void drainingDeliversWhatIsUnderWayAndRepeatsTheLastAnswer() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(GOLDEN.resolve("unexpected.json")));
    lines.removeIf(line -> line.contains("\"input\":\"Reply\"") || line.contains("Refused"));
    Path cut =
        Files.writeString(folder.resolve("cut.json"), String.join("", lines).replace(",  ]", "]"));
    Setting race = Setting.of(cut, true, false);

    assertThat(race.replay.feed()).isEmpty();
    assertThat(race.granted()).isEqualTo(false);
    race.replay.drain();
    assertThat(race.granted()).isEqualTo(true);
  }

  @Test
  void explainsAWrongUse() {
    TraceReplay replay = TraceReplay.of(GOLDEN.resolve("range.json"), SPEC);
    assertThatThrownBy(() -> replay.add("terminl", clock -> make("Terminal", replay, clock, true)))
        .hasMessage("golden.wake.Supervised has no instance 'terminl', only [terminal, registry]");
    assertThatThrownBy(() -> replay.add("terminal", clock -> make("Registry", replay, clock, true)))
        .hasMessage("terminal must extend golden.wake.Terminal");
    assertThatThrownBy(replay::run).hasMessage("terminal has no machine; add one");
    assertThatThrownBy(() -> replay.answer("decide")).hasMessageContaining("only a hook");
  }

  @Test
  void importsAreFoundOnTheClassPath() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("importing.tspec"),
            Files.readString(SPEC)
                .replace("spec golden.wake", "spec golden.wake\nimport tetra.dl"));
    assertThatThrownBy(TraceReplay.of(GOLDEN.resolve("range.json"), spec)::run)
        .hasMessage("terminal has no machine; add one");
  }

  @Test
  void everyTraceThatTheCheckerFindsReplaysOnBoth() throws Exception {
    CheckOptions options =
        new CheckOptions(
            folder.resolve("check"),
            Specs.ROOT,
            OptionalInt.of(1),
            new TlcSettings(Duration.ofMinutes(5), 512, Optional.empty()),
            new SearchMode.Local());
    Set<FindingId.Kind> kinds = new HashSet<>();
    for (SystemResult result :
        new Checker(options, new CheckListener() {}).check(model.systems())) {
      SystemDef system = result.system();
      for (Finding finding : result.findings()) {
        Path file =
            Files.writeString(
                folder.resolve(TraceFile.fileName(system, finding)),
                TraceFile.text(system, finding));
        Replay replay = Replay.of(TraceFile.read(file), system);
        assertThat(replay.occurs()).as(replay.summary()).isTrue();
        assertThat(replay.trace()).isEqualTo(finding.trace());

        TraceReplay onJava =
            Setting.of(file, system.name().simple().equals("Supervised"), false).replay;
        // A range fault can also be what breaks a progress claim.
        if (finding.trace().endsInFault()) {
          assertThatIllegalArgumentException().isThrownBy(onJava::run);
        } else {
          onJava.run();
        }
        kinds.add(finding.id().kind());
      }
    }
    assertThat(kinds).hasSize(4);
  }
}
