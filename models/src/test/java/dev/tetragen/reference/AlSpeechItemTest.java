package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.al.Invoke1Result;
import tetra.al.TxRejectionCause;
import tetra.al.primitives.AlTxInformIndication;
import tetra.al.primitives.Invoke1Indication;
import tetra.al.primitives.Invoke3Indication;
import tetra.al.primitives.Invoke3Request;
import tetra.al.primitives.MonitoredItemRequest;
import tetra.al.primitives.MonitoredItemStopRequest;
import tetra.al.primitives.StopListeningRequest;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.TalkEndRequest;
import tetra.call.TalkIndication;
import tetra.call.TalkRequest;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.ReleaseRequest;
import tetra.ss.Identity;
import tetra.ss.TxDemandPriority;

/** Ambience listening in a running group call (EN 300 392-11-21, 5.4.13 and 5.4.14). */
class AlSpeechItemTest {
  private final World world = new World();
  private final User officer = world.officer;
  private final User deputy = world.deputy;
  private final User subject = world.subject;

  AlSpeechItemTest() {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
  }

  private void startCall(User caller) {
    caller.does(dial(TEAM, GROUP));
    world.lookAway();
  }

  private void overhear(int affected) {
    officer.does(new Invoke3Request(local(affected), TxDemandPriority.LOW, false));
  }

  private void assertEndedUnawares() {
    assertThat(subject.isHeard()).isFalse();
    assertThat(subject.shown()).isEmpty();
  }

  @Test
  void figure13GrantsInformsAndInterruptsForAListenerInAVisitedSwmi() {
    world.move(OFFICER, AWAY);
    startCall(officer);

    overhear(SUBJECT);

    assertThat(world.flow())
        .containsSubsequence(
            "officer>away UInfo:AlTxDemand",
            "away>home IsiFacility:UInfo:AlTxDemand",
            "home>subject DInfo:AlTxGranted",
            "subject>home UInfo:InvokeAck",
            "away>officer DInfo:Invoke1Ack")
        .contains("home>friend DTxGranted:AlTxInform", "away>officer DTxGranted:AlTxInform");
    assertThat(subject.isHeard()).isTrue();
    assertThat(officer.saw(Invoke1Indication.class).result()).isEqualTo(Invoke1Result.ACCEPTED);
    assertThat(world.friend.saw(AlTxInformIndication.class).affectedUser())
        .isEqualTo(new Identity.Local(SUBJECT));

    officer.does(new StopListeningRequest(local(SUBJECT)));

    assertThat(world.flow())
        .containsSubsequence(
            "officer>away UInfo:AlTxInterrupt",
            "away>home IsiFacility:UInfo:AlTxInterrupt",
            "home>subject DTxInterrupt");
    assertEndedUnawares();
  }

  @Test
  void figure14RejectsADemand() {
    startCall(world.friend);

    overhear(FRIEND);

    world.assertFlow("officer>home UInfo:AlTxDemand", "home>officer DInfo:AlTxReject");
    assertThat(officer.shown())
        .containsExactly(new Invoke3Indication(TxRejectionCause.USER_NOT_AUTHORIZED));
  }

  @Test
  void aUserWhoTalksOrIsNoMemberCannotBeOverheard() {
    world.allow(OFFICER, RIVAL, Right.LISTEN);
    startCall(world.friend);
    subject.does(new TalkRequest());

    overhear(SUBJECT);
    assertThat(officer.saw(Invoke3Indication.class).cause())
        .isEqualTo(TxRejectionCause.AFFECTED_USER_BUSY);
    overhear(RIVAL);
    assertThat(officer.saw(Invoke3Indication.class).cause())
        .isEqualTo(TxRejectionCause.UNKNOWN_IDENTITY);
  }

  @Test
  void theUsersOwnDemandEndsTheItem() {
    startCall(world.friend);
    overhear(SUBJECT);

    subject.does(new TalkRequest());
    assertThat(subject.shown()).containsExactly(new TalkIndication(Floor.MINE));
    subject.does(new TalkEndRequest());

    assertThat(subject.isHeard()).isFalse();
  }

  @Test
  void theItemEndsWhenItsListenerLeaves() {
    startCall(world.friend);
    overhear(SUBJECT);

    officer.does(new HangUpRequest());

    assertEndedUnawares();
  }

  @Test
  void theItemEndsWithItsAuthorization() {
    startCall(world.friend);
    overhear(SUBJECT);

    world.forbid(OFFICER, SUBJECT, Right.LISTEN);

    assertEndedUnawares();
  }

  @Test
  void theItemEndsAfterAMinute() {
    startCall(world.friend);
    overhear(SUBJECT);

    world.pass(Duration.ofSeconds(59));
    assertThat(subject.isHeard()).isTrue();
    world.pass(Duration.ofSeconds(1));

    assertEndedUnawares();
  }

  @Test
  void theTerminalEndsItByItselfIfTheInterruptionIsLost() {
    startCall(world.friend);
    overhear(SUBJECT);
    world.lost = parcel -> parcel.way().equals("home>subject");

    world.pass(Duration.ofSeconds(60));

    assertEndedUnawares();
  }

  @Test
  void aProbeEndsTheItemOfAListenerWhoLeavesSilently() {
    startCall(world.friend);
    overhear(SUBJECT);
    world.addressAlone(officer);
    world.lost = parcel -> parcel.toString().endsWith("AlTxInterrupt");
    world.pass(Duration.ofSeconds(20));

    officer.does(new HangUpRequest());
    assertThat(subject.isHeard()).isTrue();
    world.pass(Duration.ofSeconds(5));

    assertEndedUnawares();
  }

  /** Has the deputy, who is no member, monitor a call of the team. */
  private InformIndication monitor() {
    world.allow(DEPUTY, TEAM, Right.MONITOR);
    deputy.does(Monitoring.activation(TEAM, GROUP));
    world.friend.does(dial(TEAM, GROUP));
    InformIndication offer = deputy.saw(InformIndication.class);
    deputy.does(Monitoring.join(offer));
    world.lookAway();
    return offer;
  }

  private void overhearAsMonitor(InformIndication offer) {
    deputy.does(
        new MonitoredItemRequest(
            offer.callReference(), local(SUBJECT), TxDemandPriority.LOW, false));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMonitoringUserHearsTheItemThatTheyAskFor(boolean visiting) {
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
    world.move(DEPUTY, visiting ? AWAY : Cast.HOME);
    InformIndication offer = monitor();

    overhearAsMonitor(offer);

    assertThat(subject.isHeard()).isTrue();
    assertThat(deputy.saw(Invoke1Indication.class).result()).isEqualTo(Invoke1Result.ACCEPTED);
    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.HEARING, false));

    deputy.does(new MonitoredItemStopRequest(offer.callReference(), local(SUBJECT)));
    assertEndedUnawares();

    overhear(SUBJECT);
    assertThat(subject.isHeard()).isTrue();
    assertThat(world.bridges).isEmpty();
  }

  @Test
  void theRightToMonitorIsNotTheRightToListen() {
    overhearAsMonitor(monitor());

    assertThat(deputy.shown())
        .containsExactly(new Invoke3Indication(TxRejectionCause.USER_NOT_AUTHORIZED));
    assertEndedUnawares();
  }

  @Test
  void theItemEndsWhenItsMonitoringUserLeaves() {
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
    InformIndication offer = monitor();
    overhearAsMonitor(offer);

    deputy.does(new ReleaseRequest(offer.monitoringPoint(), offer.callReference()));

    assertEndedUnawares();
  }

  @ParameterizedTest
  @EnumSource(names = {"LISTEN", "MONITOR"})
  void aMonitoringUsersItemEndsWithEitherRight(Right right) {
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
    overhearAsMonitor(monitor());

    world.forbid(DEPUTY, right == Right.LISTEN ? SUBJECT : TEAM, right);

    assertEndedUnawares();
  }
}
