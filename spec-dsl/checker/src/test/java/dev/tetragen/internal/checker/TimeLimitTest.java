package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limit covers all the work of a check, and what was found before it is reported. */
@Tag("slow")
class TimeLimitTest {
  private static final String ENDLESS =
      Checks.GRID.formatted(60_000).replace("expect violation Avoids", "");

  @TempDir Path out;

  private CheckOptions until(Deadline deadline, int workers) {
    return new CheckOptions(
        out,
        out,
        OptionalInt.of(workers),
        Checks.DEFAULTS,
        new SearchMode.Local(),
        Optional.of(deadline));
  }

  /** Killing TLC stands in for the limit, which a busy machine could reach before the finding. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSearchThatIsCutShortKeepsItsFindings(int workers) {
    CheckListener killer =
        new CheckListener() {
          private boolean killed;

          @Override
          public void progressed(SystemDef system, Progress progress) {
            if (!killed && progress.distinctStates() > 10_000) {
              killed = true;
              ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
            }
          }
        };

    assertThat(Checks.run(Checks.local(out, workers), Checks.systems(ENDLESS), killer))
        .extracting(Checks::outline)
        .containsExactly("failed; TLC was killed by signal 9; invariant Avoids in 50");
    assertThat(out.resolve("traces").toFile().list()).hasSize(1);
  }

  @Test
  void systemsShareTheDeadline() {
    String two = Checks.GRID.formatted(1) + "system Other { grid : Grid }";

    assertThat(
            Checks.run(
                until(Deadline.since(System.nanoTime() - 9_000_000_000L, Duration.ofSeconds(9)), 1),
                Checks.systems(two)))
        .extracting(Checks::outline)
        .hasSize(2)
        .containsOnly("inconclusive; the time limit of 9 s was reached");
  }

  @Test
  void answersThatNothingReadsAreNotTriedOneByOne() throws IOException {
    SystemResult result =
        Checks.run(
                Checks.local(out, 1),
                Checks.systems(
                    """
                    signal Go
                    process Logger {
                      port front { in Go }
                      ask draw() : u10
                      task log(a : u10, b : u10, c : u10)
                      start state Good {
                        on Go {
                          let lot = draw()
                          log(a: draw(), b: draw(), c: draw())
                          if lot == 1023 { goto Bad }
                        }
                      }
                      state Bad {}
                    }
                    system Drawn {
                      logger : Logger
                      environment { Go to logger.front }
                      invariant StaysGood: logger in Good
                    }
                    """))
            .get(0);

    assertThat(Checks.outline(result)).isEqualTo("failed; invariant StaysGood in 1");
    Path saved =
        out.resolve("traces")
            .resolve(TraceFile.fileName(result.system(), result.findings().get(0)));
    assertThat(Replay.of(TraceFile.read(saved), result.system()).occurs()).isTrue();
  }

  @Test
  void theInterpreterIsStoppedAtTheDeadline() throws Exception {
    Simulator simulator =
        new Simulator(
            Checks.systems(
                    """
                    process Drawer {
                      ask draw() : u10
                      task log(a : u10, b : u10, c : u10, d : u10)
                      start state On { spontaneous Go { log(a: draw(), b: draw(), c: draw(), d: draw()) } }
                    }
                    system Drawn { drawer : Drawer }
                    """)
                .get(0));
    CountDownLatch ended = new CountDownLatch(1);

    Optional<?> outcome =
        TimeBox.run(
            Deadline.after(Duration.ZERO),
            () -> {
              try {
                return simulator.firstStep(simulator.initial(), step -> false);
              } finally {
                ended.countDown();
              }
            });

    assertThat(outcome).isEmpty();
    assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  void aFindingWhoseTraceCameTooLateFailsAndIsNotSaved() throws IOException {
    SystemDef system = Checks.systems(ENDLESS).get(0);
    Tally tally = new Tally(system);
    tally.met(new FindingId(FindingId.Kind.INVARIANT, "Avoids"));
    SystemResult result = tally.result(Optional.of("out of time"));

    new ReportFiles(Checks.local(out, 1)).write(List.of(result));

    assertThat(result.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(out.resolve("junit.xml")).content().contains("ended before it had the steps");
    assertThat(out.resolve("traces")).doesNotExist();
  }
}
