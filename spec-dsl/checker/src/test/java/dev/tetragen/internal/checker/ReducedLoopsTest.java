package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.Fairness;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Step;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A loop of the reduced model need not be one of the system, but the one that is shown must. */
@Tag("slow")
class ReducedLoopsTest {
  private static final String BLINKER =
      """
      process Blinker(timed : bool) {
        timer Blink = 1 s
        var lit : bool = false
        var used : bool = false
        start state Idle { spontaneous Start { set Blink, goto Left } }
        state Left {
          on Blink {
            lit = not lit
            used = true
            set Blink
            if not timed { goto Right }
          }
        }
        state Right { on Blink { set Blink, goto Left } }
      }
      system Blinks {
        blinker : Blinker(timed: %s)
        progress Ends: blinker in Left leads to blinker in Idle
      }
      """;

  @TempDir Path out;

  private Trace loop(boolean timed, long states) {
    SystemDef system = Checks.systems(BLINKER.formatted(timed)).get(0);
    SystemResult result = Checks.run(Checks.warm(out), List.of(system)).get(0);

    assertThat(Checks.outline(result)).isEqualTo("failed; progress Ends");
    assertThat(result.distinctStates()).isEqualTo(states);
    Trace trace = result.findings().get(0).trace();
    assertThat(Fairness.breach(system, trace)).isEmpty();
    return trace;
  }

  private static List<Step> repeated(Trace trace) {
    List<Step> loop = trace.steps().subList(trace.loopStart().orElseThrow(), trace.steps().size());
    assertThat(loop.get(loop.size() - 1).after()).isEqualTo(loop.get(0).before());
    return loop;
  }

  @Test
  void itGoesRoundUntilTheUnreadVariablesRepeatToo() {
    assertThat(repeated(loop(false, 3))).hasSize(4);
  }

  @Test
  void aTimerThatChangesOnlyUnreadVariablesStillExpires() {
    assertThat(repeated(loop(true, 2))).hasSize(2);
  }
}
