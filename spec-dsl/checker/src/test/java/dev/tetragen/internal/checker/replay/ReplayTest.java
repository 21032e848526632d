package dev.tetragen.internal.checker.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static Replay afterChange(String trace, String from, String to) {
    return Golden.replay(Golden.text(trace + ".json"), Golden.changed("wake.tspec", from, to));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          any(7, 8)          | 8                       | 1 | no line of the environment offers it
          on Request request | on Request request when false | 1 | terminal, in Idle, has no `on` rule that takes it now
          3 lossy            | 3                       | 2 | the connection is not lossy
          registry           | server                  | 2 | the system has no instance 'registry'
          to registry.air[1] | to registry.air[0]      | 2 | nothing sends to registry.air[1]
          supervised: true   | supervised: false       | 3 | that timer is not running
          capacity 3         | capacity 1              | 3 | it would overfill a queue
          Pause { goto       | Pause when woken { goto | 4 | registry, in Ready, has no such step that it can take now
          save Ask           | ignore Ask              | 5 | Ask(user: 7) is ahead of it in the queue
          save Ask           | save Ask, Ping          | 5 | registry saves it
          send Ping via air  | ~~                      | 5 | the queue to registry.air[1] holds [Ask(user: 7)]
          wary: false        | wary: true              | 6 | its answers [decide = "Granted"] do not fit: the step now asks no hook
          tries : u1 = 0     | tries : u1 = 1          | 4 | a range fault has ended the behaviour
          """)
  void saysWhichStepIsNotPossibleAndWhy(String from, String to, int step, String reason) {
    Replay replay = afterChange("invariant", from, to);

    assertThat(replay.occurs()).isFalse();
    assertThat(replay.obstacle()).contains(reason);
    assertThat(replay.trace().steps()).hasSize(step - 1);
    assertThat(replay.summary()).contains("step " + step + " (");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          invariant  | == Granted        | == Refused                  | the claim holds throughout
          invariant  | NoGrantAfterPause | Renamed                     | the system does not claim invariant NoGrantAfterPause
          unexpected | state Done {}     | state Done { ignore Reply } | none has this finding
          progress   | in Done           | in {Done, Waiting}          | they do not wait for ever
          progress   | supervised: false | supervised: true            | the expiry of Retry at terminal cannot be put off for ever
          """)
  void saysWhyPossibleStepsNoLongerShowTheFinding(
      String trace, String from, String to, String reason) {
    Replay replay = afterChange(trace, from, to);

    assertThat(replay.occurs()).isFalse();
    assertThat(replay.summary()).endsWith("every step is possible, but " + reason + ".");
  }

  @Test
  void aFindingThatNowComesEarlierStillOccurs() {
    assertThat(afterChange("invariant", "terminal.granted and ", "").summary())
        .isEqualTo("The finding still occurs, already after step 5 of 7.");
  }

  @Test
  void aMessageThatTwoLinesOfferIsTakenFromTheOneThatFits() {
    String spec =
        """
        spec twice
        signal Go
        process Still {
          port app { in Go }
          start state Busy { on Go {} }
        }
        system Both {
          still : Still
          environment { Go to still.app at most 1, Go to still.app }
          progress Ends: still in Busy leads to false
        }
        """;
    // Only the line with no limit leads back to the same state.
    String trace =
        """
        {"format": "tetragen-trace", "version": 1, "system": "twice.Both", "loopStart": 0,
         "finding": {"kind": "progress", "name": "Ends"},
         "steps": [{"kind": "environment", "instance": "still", "input": "Go", "port": "app", "value": {}}]}
        """;

    assertThat(Golden.replay(trace, spec).occurs()).isTrue();
  }
}
