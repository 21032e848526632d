package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.tlc.Progress;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of claim and finding, through TLC. */
@Tag("slow")
class ClaimsTest {
  private static final String COUNTER =
      """
      signal Tick
      process Counter {
        port line { out Tick }
        var count : u2 = 0
        start state Counting {
          spontaneous Step {
            count = count + 1
            send Tick via line
          }
          spontaneous Never when count > 3 {}
        }
      }
      """;

  @TempDir Path out;

  private List<SystemResult> check(String declarations) {
    return Checks.run(Checks.warm(out), Checks.systems(declarations));
  }

  @Test
  void theSamplesGiveTheirFindingsAndTheirStates() throws IOException {
    assertThat(Checks.run(Checks.warm(out), Checks.samples()))
        .extracting(Checks::outline, SystemResult::distinctStates)
        .containsExactly(
            tuple("failed; settled TerminalKnows in 6", 62L),
            tuple("passed", 212L),
            tuple("failed; progress RequestEnds", 10L),
            tuple(
                "passed; invariant OnlyWatchedCallsAreJoined in 6; settled BothSidesAgree in 7; unexpected Join at switch.Idle in 5",
                127L),
            tuple("passed", 123L));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void oneRunGivesEveryFindingWithAShortestTrace(int workers) {
    String system =
        """
        system All {
          counter : Counter
          invariant FalseAtOnce: counter.count > 0
          invariant First: counter.count != 2
          invariant Second: counter.count < 2
          invariant Mended: counter.count <= 3
          reachable Three: counter.count == 3
          reachable Four: counter.count == 4
          expect violation First
          expect violation Mended
        }
        """;

    SystemResult result =
        Checks.run(Checks.local(out, workers), Checks.systems(COUNTER + system)).get(0);

    assertThat(Checks.outline(result))
        .isEqualTo(
            "failed; invariant FalseAtOnce in 0; invariant First in 2; invariant Second in 2; reachable Four in 0; range count at counter.Counting in 4; expectation Mended in 0");
    assertThat(result.findings())
        .filteredOn(Finding::expected)
        .extracting(each -> each.id().name())
        .containsExactly("First");
    assertThat(result.silentRules()).extracting(Rule::head).containsExactly("spontaneous Never");
  }

  @Test
  void severalWorkersStopTracingAtTheLastFinding() {
    List<Long> searched = new ArrayList<>();
    CheckListener listener =
        new CheckListener() {
          @Override
          public void progressed(SystemDef system, Progress progress) {
            searched.add(progress.distinctStates());
          }
        };

    SystemResult result =
        Checks.run(Checks.local(out, 4), Checks.systems(Checks.GRID.formatted(150)), listener)
            .get(0);

    assertThat(Checks.outline(result)).isEqualTo("passed; invariant Avoids in 50");
    assertThat(result.distinctStates()).isEqualTo(151 * 151);
    assertThat(searched.get(searched.size() - 1)).isLessThan(151 * 151 / 4);
  }

  @Test
  void aFullQueueBlocksTheStepAndChangesNoVerdict() {
    SystemResult result =
        check(
                COUNTER
                    + """
                process Hoarder {
                  port line { in Tick }
                  start state Keeping { save Tick }
                }
                system Bounded {
                  counter : Counter
                  hoarder : Hoarder
                  connect counter.line to hoarder.line capacity 2
                  invariant StopsAtTwo: counter.count <= 2
                }
                """)
            .get(0);

    assertThat(Checks.outline(result)).isEqualTo("passed");
    assertThat(result.boundReached()).isTrue();
    assertThat(result.silentRules()).extracting(Rule::head).containsExactly("spontaneous Never");
  }

  @Test
  void fairnessMakesATimerExpireButNoHookSayYes() {
    List<SystemResult> results =
        check(
            """
            process Poller(asks : bool) {
              timer Poll = 1 s
              ask ready() : bool
              start state Idle { spontaneous Start { set Poll, goto Waiting } }
              state Waiting { on Poll { if not asks or ready() { goto Done } else { set Poll } } }
              state Done {}
            }
            system Timed {
              poller : Poller(asks: false)
              progress Ends: poller in Waiting leads to poller in Done
              progress Starts: poller in Idle leads to poller in Waiting
            }
            system Asked {
              poller : Poller(asks: true)
              progress Ends: poller in Waiting leads to poller in Done
            }
            """);

    assertThat(results)
        .extracting(Checks::outline)
        .containsExactly("failed; progress Starts", "failed; progress Ends");
  }

  @Test
  void aSystemNeedsNoStepAndAnyNameWillDo() {
    List<SystemResult> results =
        check(
            """
            process Still {
              var state : u40 = 7
              var IF : bool = true
              start state TRUE {}
            }
            /// (* ==== \\u000a é
            system Integers {
              fault : Still
              WF_x : Still
              invariant Init: fault.state == 7 and WF_x.IF
              invariant Len: false
              progress PROPERTY: true leads to fault in TRUE
            }
            """);

    assertThat(results).extracting(Checks::outline).containsExactly("failed; invariant Len in 0");
  }

  @Test
  void aSimulationCanFailButNeverPasses() throws IOException {
    CheckOptions options =
        Checks.options(out, 1, Checks.DEFAULTS, new SearchMode.Sampled(1, 300, 30));

    List<SystemResult> results =
        Checks.run(options, SystemFilter.named(Checks.samples(), List.of("Reliable", "Guarded")));

    assertThat(results)
        .extracting(SystemResult::verdict)
        .containsExactly(Verdict.FAILED, Verdict.INCONCLUSIVE);
    assertThat(results.get(1).doubt())
        .contains("only 300 random behaviours were tried, with seed 1");
  }
}
