package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.model.FindingId;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every race on record happens on the generated Java, and not on its guarded form. */
class RaceReplayTest {
  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void asWrittenTheClaimBreaks(Race race) throws IOException {
    RaceMachines machines = new RaceMachines(race, race.system());
    assertThat(machines.breaks(race.finding())).isFalse();

    machines.replay.run();

    assertThat(machines.breaks(race.finding())).isTrue();
  }

  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void guardedItHolds(Race race) throws IOException {
    RaceMachines machines = new RaceMachines(race, race.guarded());

    machines.replay.feed();
    if (race.finding().kind() == FindingId.Kind.INVARIANT) {
      assertThat(machines.breaks(race.finding())).isFalse();
    }
    machines.replay.drain();
    machines.supervision.advance(Duration.ofMinutes(5));
    machines.replay.drain();
    if (race.finding().kind() == FindingId.Kind.PROGRESS) {
      machines.awaitGoal(race.finding());
    }

    assertThat(machines.breaks(race.finding())).isFalse();
  }
}
