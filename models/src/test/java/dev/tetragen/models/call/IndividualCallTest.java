package dev.tetragen.models.call;

import static dev.tetragen.models.call.Cell.SPEECH;
import static dev.tetragen.models.call.Cell.call;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tetra.al.primitives.Invoke1Request;
import tetra.call.AlertIndication;
import tetra.call.AnswerRequest;
import tetra.call.BreakIndication;
import tetra.call.ChangeRequest;
import tetra.call.ChannelFreed;
import tetra.call.ClearedIndication;
import tetra.call.ContinueCall;
import tetra.call.HangUpRequest;
import tetra.call.NotifyIndication;
import tetra.call.ProlongCall;
import tetra.call.RenumberCall;
import tetra.call.ResumeIndication;
import tetra.call.SetupRequest;
import tetra.call.SuspendCall;
import tetra.call.TalkEndRequest;
import tetra.call.TalkRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.CallStatus;
import tetra.cmce.CallTimeout;
import tetra.cmce.DConnectAcknowledge;
import tetra.cmce.DInfo;
import tetra.cmce.DSetup;
import tetra.cmce.DTxGranted;
import tetra.cmce.DisconnectCause;
import tetra.cmce.NotificationIndicator;
import tetra.cmce.SetupTimeout;
import tetra.cmce.TransmissionRequestPermission;
import tetra.cmce.UConnect;
import tetra.combined.TerminalCalls.State;
import tetra.ss.Address;
import tetra.ss.SimplexDuplex;
import tetra.ss.TransmissionGrant;
import tetra.ss.TxDemandPriority;

/** The procedures of TS 100 392-2, 14.5.1, through bits. */
class IndividualCallTest {
  private static final SetupRequest DUPLEX = call(101, SPEECH).build();
  private static final SetupRequest SIMPLEX =
      call(101, SPEECH).simplexDuplex(SimplexDuplex.SIMPLEX).build();
  private static final SetupRequest DIRECT =
      SIMPLEX.toBuilder().hookSignalling(false).wantsToTalk(true).build();
  private static final DSetup OTHER_CALL =
      DSetup.builder()
          .callIdentifier(9)
          .callTimeout(CallTimeout.INFINITE)
          .hookSignalling(false)
          .simplexDuplex(SimplexDuplex.SIMPLEX)
          .basicService(SPEECH)
          .transmissionGrant(TransmissionGrant.GRANTED_TO_ANOTHER_USER)
          .transmissionRequestPermission(TransmissionRequestPermission.ALLOWED)
          .callPriority(CallPriority.PRIORITY1)
          .build();
  private static final DConnectAcknowledge THROUGH =
      DConnectAcknowledge.builder()
          .callIdentifier(9)
          .callTimeout(CallTimeout.INFINITE)
          .transmissionGrant(TransmissionGrant.GRANTED)
          .transmissionRequestPermission(TransmissionRequestPermission.ALLOWED)
          .build();

  private final Cell cell = Cell.forIndividualCall();
  private final Radio ann = cell.ann;
  private final Radio bob = cell.bob;

  private void connect(SetupRequest request) {
    ann.does(request);
    if (request.hookSignalling()) {
      bob.does(new AnswerRequest());
    }
    cell.flow();
  }

  private static DInfo.Builder info(int call) {
    return DInfo.builder().callIdentifier(call).resetCallTimeout(false).pollRequest(false);
  }

  @Test
  void aHookCallRingsUntilItIsAnsweredAndIsThenHeardBothWays() {
    ann.does(new SetupRequest(new Address.Local(101), SPEECH, CallPriority.PRIORITY1));
    cell.assertFlow(
        "ann> USetup",
        ">ann DCallProceeding",
        ">bob DSetup NOT_GRANTED",
        "bob> UAlert",
        ">ann DAlert");
    assertThat(ann.shown).contains(new AlertIndication(41, false));
    cell.assertHeard();

    bob.does(new AnswerRequest());
    cell.assertFlow("bob> UConnect", ">bob DConnectAcknowledge GRANTED", ">ann DConnect GRANTED");
    cell.assertHeard(ann, bob);
    assertThat(List.of(ann.machine.call(), bob.machine.call())).containsExactly(41, 1041);

    bob.does(new HangUpRequest());
    cell.assertFlow(
        "bob> UDisconnect USER_REQUESTED",
        ">ann DDisconnect USER_REQUESTED",
        ">bob DRelease USER_REQUESTED",
        "ann> URelease USER_REQUESTED");
    cell.assertAtRest();
  }

  @Test
  void aDirectCallConnectsAtOnceAndTheCallerTalksFirst() {
    ann.does(DIRECT);

    cell.assertFlow(
        "ann> USetup",
        ">ann DCallProceeding",
        ">bob DSetup NOT_GRANTED",
        "bob> UConnect",
        ">bob DConnectAcknowledge GRANTED_TO_ANOTHER_USER",
        ">ann DConnect GRANTED");
    cell.assertHeard(ann);
  }

  @Test
  void whoeverLiftsTheHookTalksFirstOrGivesTheTurnBack() {
    ann.does(SIMPLEX);
    cell.flow();
    bob.does(new AnswerRequest());

    cell.assertFlow(
        "bob> UConnect",
        ">bob DConnectAcknowledge GRANTED",
        ">ann DConnect GRANTED_TO_ANOTHER_USER",
        "bob> UTxCeased",
        ">ann DTxCeased",
        ">bob DTxCeased");
    cell.assertHeard();
  }

  @Test
  void aTerminalOffersSimplexAndTheHookWhereItCannotDoOtherwise() {
    bob.hasDuplex = false;
    bob.takesDirectCalls = false;
    ann.does(DUPLEX.toBuilder().hookSignalling(false).build());
    assertThat(bob.state()).isEqualTo(State.RINGING);

    bob.does(new AnswerRequest(true));

    assertThat(ann.machine.callMode()).isEqualTo(SimplexDuplex.SIMPLEX);
    cell.assertHeard(bob);
  }

  @Test
  void repeatedPdusChangeNothing() {
    cell.copies = 3;
    ann.does(DUPLEX);
    bob.does(new AnswerRequest());

    assertThat(cell.flow()).noneMatch(line -> line.contains("UDisconnect"));
    assertThat(bob.shown).hasSize(2);
    cell.assertHeard(ann, bob);
  }

  @Test
  void aCallIsRejectedOrRefused() {
    ann.does(DUPLEX);
    bob.does(new HangUpRequest());
    assertThat(ann.shown).endsWith(new ClearedIndication(DisconnectCause.REJECTED_BY_CALLED_PARTY));

    ann.does(call(999, SPEECH).build());
    assertThat(ann.shown).endsWith(new ClearedIndication(DisconnectCause.UNKNOWN_IDENTITY));
    cell.assertAtRest();
  }

  @Test
  void aCallWaitsForAChannel() {
    cell.channelFree = false;
    ann.does(DUPLEX);
    cell.assertFlow("ann> USetup", ">ann DCallProceeding", ">ann DInfo");
    assertThat(ann.shown)
        .endsWith(NotifyIndication.builder().callStatus(CallStatus.QUEUED).build());

    cell.order(new ChannelFreed());

    assertThat(bob.state()).isEqualTo(State.RINGING);
  }

  @Test
  void aRequestToTalkWaitsAndAPreEmptiveOneDoesNot() {
    connect(DIRECT);
    bob.does(new TalkRequest());
    ann.does(new TalkEndRequest());
    cell.assertFlow(
        "bob> UTxDemand",
        ">bob DTxGranted QUEUED",
        "ann> UTxCeased",
        ">bob DTxGranted GRANTED",
        ">ann DTxGranted GRANTED_TO_ANOTHER_USER");
    cell.assertHeard(bob);

    ann.does(new TalkRequest(TxDemandPriority.PRE_EMPTIVE, false));
    assertThat(cell.flow())
        .startsWith(
            "ann> UTxDemand",
            ">bob DTxInterrupt GRANTED_TO_ANOTHER_USER",
            ">ann DTxGranted GRANTED");
    cell.assertHeard(ann);
  }

  @Test
  void theTalkerGoesOnAfterAPause() {
    connect(DIRECT);
    cell.order(new SuspendCall());
    assertThat(ann.state()).isEqualTo(State.WAITING);
    cell.assertHeard();

    cell.order(new ContinueCall());

    cell.assertFlow(">ann DTxWait", ">bob DTxWait", ">ann DTxContinue", ">bob DTxContinue");
    cell.assertHeard(ann);
  }

  @Test
  void aCallChangesBetweenDuplexAndSimplexButNotToAGroupCall() {
    connect(DUPLEX);
    bob.does(new ChangeRequest(SPEECH, Optional.of(SimplexDuplex.SIMPLEX)));
    cell.assertHeard();
    ann.does(new ChangeRequest(SPEECH, Optional.of(SimplexDuplex.DUPLEX)));
    cell.assertHeard(ann, bob);
    cell.flow();

    ann.does(new ChangeRequest(Cell.GROUP));

    cell.assertFlow("ann> UInfo", ">ann DInfo");
    assertThat(ann.machine.callService()).isEqualTo(SPEECH);
  }

  @Test
  void aCallIsRestoredWithItsTurn() {
    connect(DIRECT);
    ann.does(new BreakIndication());
    cell.assertHeard();

    ann.does(new ResumeIndication());

    cell.assertFlow("ann> UCallRestore", ">ann DCallRestore GRANTED");
    cell.assertHeard(ann);
  }

  @Test
  void aRestorationThatGetsNoAnswerEndsInSilenceAtT306() {
    connect(DUPLEX);
    cell.lost = line -> line.contains("DCallRestore");
    ann.does(new BreakIndication());
    ann.does(new ResumeIndication());
    cell.pass(4);
    assertThat(ann.state()).isEqualTo(State.RESTORING);
    cell.pass(1);

    cell.assertFlow("ann> UCallRestore");
    assertThat(ann.shown).endsWith(new ClearedIndication(DisconnectCause.TIMER_EXPIRED));
  }

  @Test
  void aHangUpThatCrossesANewIdentifierEndsTheCall() {
    connect(DUPLEX);
    cell.copies = 2;
    cell.order(new RenumberCall(7));
    assertThat(List.of(ann.machine.call(), bob.machine.call())).containsOnly(7);
    cell.assertHeard(ann, bob);

    ann.starts(new HangUpRequest());
    cell.order(new RenumberCall(8));

    cell.assertAtRest();
  }

  @Test
  void ofTwoCollidingSetUpsOneGoesOn() {
    cell.lost = line -> line.equals("bob> USetup");
    bob.does(call(102, SPEECH).build());
    ann.does(DUPLEX);
    assertThat(ann.shown).endsWith(new ClearedIndication(DisconnectCause.CALLED_PARTY_BUSY));
    assertThat(bob.state()).isEqualTo(State.CALLING);

    bob.givesWay = true;
    ann.does(DUPLEX);
    assertThat(cell.flow()).containsSubsequence("bob> UDisconnect USER_REQUESTED", "bob> UAlert");
    assertThat(bob.state()).isEqualTo(State.RINGING);
  }

  @Test
  void collidingDisconnectionsAreAnsweredByURelease() {
    connect(DUPLEX);
    ann.starts(new HangUpRequest());
    bob.does(new HangUpRequest());

    assertThat(cell.flow()).endsWith("bob> URelease USER_REQUESTED");
    cell.assertAtRest();
  }

  @Test
  void anUnknownIdentifierIsAnsweredOnlyIfThePduWasForTheTerminalAlone() {
    bob.machine.air().deliverToGroup(info(9).build());
    cell.settle();
    cell.assertFlow();

    bob.does(info(9).build());
    cell.assertFlow("bob> UDisconnect INVALID_CALL_IDENTIFIER");
  }

  @Test
  void aFailedTransferEndsASetUpAndADisconnection() {
    cell.lost = line -> line.contains("USetup") || line.contains("UDisconnect");
    ann.does(DUPLEX);
    ann.learnsOfAFailure();
    cell.assertAtRest();

    ann.does(DUPLEX);
    ann.does(new HangUpRequest());
    ann.learnsOfAFailure();
    cell.assertAtRest();
  }

  @Test
  void anUnansweredSetUpEndsAtT303AndThenT308() {
    cell.lost = line -> true;
    ann.does(DUPLEX);
    cell.pass(59);
    assertThat(ann.state()).isEqualTo(State.CALLING);
    cell.pass(1);
    assertThat(ann.state()).isEqualTo(State.RELEASING);
    cell.pass(5);
    cell.assertAtRest();
  }

  @Test
  void t301AndT302TakeTheValueOfADInfo() {
    cell.lost = line -> line.contains("UConnect") || line.contains("UDisconnect");
    ann.does(DUPLEX);
    bob.does(new AnswerRequest());
    ann.does(info(41).setupTimeout(SetupTimeout.SECONDS2).build());
    bob.does(info(1041).setupTimeout(SetupTimeout.SECONDS5).build());

    cell.pass(2);
    assertThat(List.of(ann.state(), bob.state())).containsExactly(State.RELEASING, State.ANSWERED);
    cell.pass(3);
    assertThat(bob.state()).isEqualTo(State.RELEASING);
  }

  @Test
  void anEndlessCallOutlastsItsTurnsUntilADInfoLimitsIt() {
    bob.does(OTHER_CALL);
    bob.does(THROUGH);
    bob.does(new TalkRequest());
    bob.does(
        DTxGranted.builder()
            .callIdentifier(9)
            .transmissionGrant(TransmissionGrant.GRANTED)
            .transmissionRequestPermission(TransmissionRequestPermission.ALLOWED)
            .encrypted(false)
            .build());
    cell.pass(299);
    cell.assertHeard(bob);
    cell.pass(3600);
    cell.assertHeard();
    assertThat(bob.state()).isEqualTo(State.ACTIVE);

    bob.does(info(9).resetCallTimeout(true).callTimeout(CallTimeout.SECONDS45).build());
    cell.pass(44);
    assertThat(bob.state()).isEqualTo(State.ACTIVE);
    cell.pass(1);
    assertThat(bob.state()).isEqualTo(State.RELEASING);
  }

  @Test
  void aProlongedCallStartsItsTimeAgain() {
    connect(DUPLEX);
    cell.pass(200);
    cell.order(new ProlongCall());
    cell.pass(299);
    cell.assertHeard(ann, bob);
    cell.pass(1);
    cell.assertAtRest();
  }

  @Test
  void theNotificationAloneInvokesAmbienceListening() {
    bob.does(OTHER_CALL.toBuilder().notification(NotificationIndicator.AL_OPERATION).build());
    assertThat(bob.lastSent)
        .isInstanceOfSatisfying(
            UConnect.class, answer -> assertThat(answer.facilities()).isEmpty());
    bob.does(THROUGH);

    cell.assertHeard(bob);
    assertThat(bob.shown).isEmpty();
  }

  @Test
  void aHiddenCallStaysHiddenThroughAPauseANewIdentifierAndARestoration() {
    ann.does(new Invoke1Request(new Address.Local(101)));
    cell.order(new SuspendCall());
    cell.assertHeard();
    cell.order(new ContinueCall());
    cell.order(new RenumberCall(7));
    bob.does(new BreakIndication());
    bob.does(new ResumeIndication());
    cell.assertHeard(bob);

    ann.does(new HangUpRequest());

    assertThat(bob.shown).isEmpty();
    cell.assertAtRest();
  }
}
