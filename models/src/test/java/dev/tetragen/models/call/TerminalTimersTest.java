package dev.tetragen.models.call;

import static dev.tetragen.models.call.Cell.GROUP;
import static dev.tetragen.models.call.Cell.SPEECH;
import static dev.tetragen.models.call.Cell.call;
import static dev.tetragen.models.call.Pdus.goOn;
import static dev.tetragen.models.call.Pdus.info;
import static dev.tetragen.models.call.Pdus.pause;
import static dev.tetragen.models.call.Pdus.proceeding;
import static dev.tetragen.models.call.Pdus.setup;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.call.AnswerRequest;
import tetra.call.ClearedIndication;
import tetra.cmce.CallTimeout;
import tetra.cmce.DisconnectCause;
import tetra.cmce.SetupTimeout;
import tetra.combined.TerminalCalls.State;

/** How long a terminal's timers run (TS 100 392-2, 14.6), which no model can see. */
class TerminalTimersTest {
  private final Cell cell = Cell.forIndividualCall();
  private final Radio bob = cell.bob;

  @BeforeEach
  void cutTheSwmiOff() {
    cell.lost = line -> true;
  }

  private void assertEndsAfter(int seconds) {
    State before = bob.state();
    cell.pass(seconds - 1);
    assertThat(bob.state()).isEqualTo(before);
    cell.pass(1);
    assertThat(bob.shown).endsWith(new ClearedIndication(DisconnectCause.TIMER_EXPIRED));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 30",
    "2, 45",
    "3, 60",
    "4, 120",
    "5, 180",
    "6, 240",
    "7, 300",
    "8, 360",
    "9, 480",
    "10, 600",
    "11, 720",
    "12, 900",
    "13, 1200",
    "14, 1800"
  })
  void t310RunsAsTheCallTimeOutSays(int code, int seconds) {
    bob.hears(setup(GROUP).callTimeout(CallTimeout.of(code)).build());

    assertEndsAfter(seconds);
  }

  @ParameterizedTest
  @CsvSource({"0", "15"})
  void anInfiniteOrReservedCallTimeOutStartsNoTimer(int code) {
    bob.hears(setup(GROUP).callTimeout(CallTimeout.of(code)).build());

    assertThat(bob.state()).isEqualTo(State.ACTIVE);
    assertThat(cell.clock.waiting()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "PREDEFINED, 60",
    "SECONDS1, 1",
    "SECONDS2, 2",
    "SECONDS5, 5",
    "SECONDS10, 10",
    "SECONDS20, 20",
    "SECONDS30, 30",
    "SECONDS60, 60"
  })
  void t302TakesOverFromT303AndADInfoStartsItAgain(SetupTimeout limit, int seconds) {
    bob.does(call(100, SPEECH).build());
    cell.pass(59);
    bob.hears(proceeding(limit).build());
    cell.pass(seconds - 1);
    bob.hears(info().setupTimeout(limit).build());

    assertEndsAfter(seconds);
  }

  @Test
  void t301TakesOverFromTheLimitOnRingingAndADInfoStartsItAgain() {
    bob.hears(setup(SPEECH).hookSignalling(true).build());
    cell.pass(59);
    bob.does(new AnswerRequest());
    cell.pass(29);
    bob.hears(info().setupTimeout(SetupTimeout.PREDEFINED).build());

    assertEndsAfter(30);
  }

  @Test
  void aPauseStopsT310AndItsEndStartsItAgain() {
    bob.hears(setup(GROUP).callTimeout(CallTimeout.SECONDS30).build());
    cell.pass(29);
    bob.hears(pause().build());
    cell.pass(299);
    bob.hears(goOn().build());

    assertEndsAfter(30);
  }

  @Test
  void onlyAResetStartsT310Again() {
    bob.hears(setup(GROUP).callTimeout(CallTimeout.SECONDS30).build());
    cell.pass(20);
    bob.hears(info().resetCallTimeout(true).build());
    cell.pass(20);
    bob.hears(info().callOwner(false).build());

    assertEndsAfter(10);
  }
}
