package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.JUnitReport;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither threads, nor a full queue, nor a range fault may be why a progress claim holds. */
@Tag("slow")
class ProgressTest {
  private static final String ASKER =
      """
      signal Nag
      process Asker(asks : bool) {
        port line { out Nag }
        timer Retry = 1 s
        ask granted() : bool
        start state Idle { spontaneous Go { set Retry, goto Waiting } }
        state Waiting {
          on Retry { if not asks or granted() { goto Done } else { send Nag via line, set Retry } }
          spontaneous Remind when not asks { send Nag via line }
        }
        state Done {}
      }
      process Busy {
        port line { in Nag }
        start state Away { save Nag }
      }
      """;

  @TempDir Path out;

  private List<SystemResult> check(String declarations) {
    return Checks.run(Checks.warm(out), Checks.systems(declarations));
  }

  private static List<Verdict> verdicts(List<SystemResult> results) {
    return results.stream().map(SystemResult::verdict).toList();
  }

  /** TLC misses this loop on most runs if it has several workers. */
  @Test
  void anEndlessRetryIsFoundWhateverTheWorkers() throws IOException {
    List<SystemDef> systems =
        Checks.systems(
            """
            signal Dial { number : u10 }
            process Line {
              port user { in Dial }
              timer Retry = 1 s
              start state Idle {
                on Dial dial when dial.number == 0 { set Retry, goto Pausing }
                on Dial { goto Connected }
              }
              state Pausing { on Retry { set Retry, goto Trying } }
              state Trying { on Retry { set Retry, goto Pausing } }
              state Connected {}
            }
            system Call {
              line : Line
              environment { Dial(number: any) to line.user at most 1 }
              progress Answered: line in Trying leads to line in Connected
            }
            """);

    assertThat(Checks.run(Checks.local(out, 2), systems))
        .extracting(Checks::outline)
        .containsExactly("failed; progress Answered");
    try (Stream<Path> entries = Files.list(out.resolve("cache/test.Call"))) {
      assertThat(entries.map(entry -> contentOf(entry.toFile())))
          .filteredOn(log -> log.contains("Temporal properties were violated"))
          .singleElement()
          .asString()
          .contains("with 1 worker ");
    }
  }

  @Test
  void aFullQueueForcesNoAnswerOfAHook() {
    List<SystemResult> results =
        check(
            ASKER
                + """
                abstract system Asking {
                  asker : Asker(asks: true)
                  busy : Busy
                  invariant Busy: busy in Away
                  progress Ends: asker in Waiting leads to asker in Done
                }
                system Bounded extends Asking { connect asker.line to busy.line capacity 3 }
                system OnRecord extends Asking {
                  connect asker.line to busy.line capacity 3
                  expect violation Ends
                }
                system Waits extends Asking { connect asker.line to busy.line capacity 3 blocking }
                """);

    assertThat(verdicts(results))
        .containsExactly(Verdict.INCONCLUSIVE, Verdict.INCONCLUSIVE, Verdict.FAILED);
    assertThat(results.get(0).doubt().orElseThrow())
        .startsWith("progress Ends is undecided")
        .contains("from asker.line to busy.line");
    assertThat(results.get(2).boundReached()).isFalse();
    assertThat(JUnitReport.of(results.subList(0, 1)))
        .contains("tests=\"4\" failures=\"0\" errors=\"1\"");
  }

  @Test
  void aFullQueueHidesNoStepThatWouldBreakTheClaim() {
    List<SystemResult> results =
        check(
            """
            signal Hello
            signal Abort
            process Caller {
              port line { out Hello, Abort }
              start state Idle { spontaneous Go { send Hello via line, goto Called } }
              state Called { spontaneous Quit { send Abort via line, goto Gone } }
              state Gone {}
            }
            process Callee {
              port line { in Hello, Abort }
              timer Soon = 1 s
              var aborted : bool = false
              start state Idle { spontaneous Begin { set Soon, goto Waiting } }
              state Waiting { on Soon { if not aborted { goto Done } } }
              state Done {}
              state * {
                save Hello
                on Abort { aborted = true }
              }
            }
            abstract system Pair(room : u2) {
              caller : Caller
              callee : Callee
              connect caller.line to callee.line capacity room
              progress Ends: callee in Waiting leads to callee in Done
            }
            system Tight extends Pair(room: 1) {}
            system Roomy extends Pair(room: 2) {}
            """);

    assertThat(verdicts(results)).containsExactly(Verdict.INCONCLUSIVE, Verdict.FAILED);
  }

  @Test
  void aHaltAtAFullQueueIsNoCounterexampleUnlessTheSenderReallyWaits() {
    List<SystemResult> results =
        check(
            ASKER
                + """
                process Teller {
                  port line { out Nag }
                  timer Later = 1 s
                  start state Idle { spontaneous Go { send Nag via line, set Later, goto Waiting } }
                  state Waiting { on Later { send Nag via line, goto Done } }
                  state Done {}
                }
                abstract system Telling {
                  teller : Teller
                  busy : Busy
                  progress Ends: teller in Waiting leads to teller in Done
                }
                system Bounded extends Telling { connect teller.line to busy.line capacity 1 }
                system Waits extends Telling { connect teller.line to busy.line blocking capacity 1 }
                """);

    assertThat(results)
        .extracting(Checks::outline)
        .containsExactly("passed", "failed; progress Ends");
  }

  @Test
  void aQueueThatCannotInfluenceTheClaimMayFill() {
    List<SystemResult> results =
        check(
            ASKER
                + """
                system Reminding {
                  asker : Asker(asks: false)
                  busy : Busy
                  connect asker.line to busy.line
                  progress Ends: asker in Waiting leads to asker in Done
                  progress ReadsNothing: true leads to true
                }
                """);

    assertThat(results).extracting(Checks::outline).containsExactly("passed");
    assertThat(results.get(0).boundReached()).isTrue();
  }

  @Test
  void aRangeFaultBreaksAClaimThatStillWaitsAndItsTraceReplays() throws IOException {
    SystemResult result =
        check(
                """
                process Counter {
                  timer Tick = 1 s
                  var n : u1 = 0
                  start state Idle { spontaneous Go { set Tick, goto Counting } }
                  state Counting { on Tick { n = n + 1, set Tick } }
                }
                system Crashes {
                  counter : Counter
                  progress Ends: counter in Counting leads to false
                  progress Counts: counter in Counting leads to counter.n == 1
                  expect range n at counter.Counting
                }
                """)
            .get(0);

    assertThat(Checks.outline(result))
        .isEqualTo("failed; progress Ends; range n at counter.Counting in 3");
    assertThat(TextReport.system(result, false))
        .anyMatch(line -> line.contains("a range fault in step 3"));
    Finding broken = result.findings().get(0);
    Path saved = out.resolve("traces").resolve(TraceFile.fileName(result.system(), broken));
    assertThat(Replay.of(TraceFile.read(saved), result.system()).occurs()).isTrue();
  }
}
