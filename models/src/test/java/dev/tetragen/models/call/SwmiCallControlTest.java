package dev.tetragen.models.call;

import static dev.tetragen.models.call.Cell.GROUP;
import static dev.tetragen.models.call.Cell.SPEECH;
import static dev.tetragen.models.call.Cell.TEAM;
import static dev.tetragen.models.call.Cell.call;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.call.BreakIndication;
import tetra.call.ChangeRequest;
import tetra.call.ChannelFreed;
import tetra.call.ClearedIndication;
import tetra.call.ContinueCall;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.NotifyIndication;
import tetra.call.PassOwnership;
import tetra.call.ProlongCall;
import tetra.call.RenumberCall;
import tetra.call.ResumeIndication;
import tetra.call.Role;
import tetra.call.SetupRequest;
import tetra.call.SuspendCall;
import tetra.call.TalkEndRequest;
import tetra.call.TalkRequest;
import tetra.cmce.DisconnectCause;
import tetra.cmce.UConnect;
import tetra.cmce.UDisconnect;
import tetra.combined.TerminalCalls.State;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CommunicationType;
import tetra.ss.SimplexDuplex;
import tetra.ss.SpeechService;
import tetra.ss.TxDemandPriority;

/** What the SwMI does where the procedures of TS 100 392-2, 14.5, meet each other, through bits. */
class SwmiCallControlTest {
  private static final SetupRequest GROUP_CALL = call(TEAM, GROUP).wantsToTalk(true).build();
  private static final SetupRequest BROADCAST =
      call(TEAM, Cell.speech(CommunicationType.BROADCAST)).wantsToTalk(true).build();
  private static final SetupRequest DIRECT =
      call(101, SPEECH)
          .simplexDuplex(SimplexDuplex.SIMPLEX)
          .hookSignalling(false)
          .wantsToTalk(true)
          .build();

  private Cell cell;
  private Radio ann;
  private Radio bob;
  private Radio cy;

  private void use(Cell fresh) {
    cell = fresh;
    ann = cell.ann;
    bob = cell.bob;
    cy = cell.cy;
  }

  private void start(SetupRequest request) {
    boolean individual =
        request.basicService().communicationType() == CommunicationType.POINT_TO_POINT;
    use(individual ? Cell.forIndividualCall() : Cell.forGroupCall());
    ann.does(request);
    cell.flow();
  }

  private static void changeCell(Radio radio) {
    radio.does(new BreakIndication());
    radio.does(new ResumeIndication());
  }

  private void assertOnlyTheCallerMayAsk() {
    assertThat(cell.radios).filteredOn(radio -> radio.machine.mayDemand()).containsExactly(ann);
  }

  @Test
  void aBroadcastStaysOneAfterAPauseARestorationAndALateSetUp() {
    start(BROADCAST);
    cell.order(new SuspendCall());
    cell.order(new ContinueCall());
    assertOnlyTheCallerMayAsk();
    cell.assertHeard(ann);

    changeCell(bob);
    cy.does(new HangUpRequest());
    cy.does(BROADCAST);

    assertThat(cy.state()).isEqualTo(State.ACTIVE);
    assertOnlyTheCallerMayAsk();
  }

  @Test
  void aBroadcastStaysOneWhenItsTurnIsTakenBack() {
    start(BROADCAST);
    cell.lost = line -> line.contains("UTxCeased");
    cell.pass(200);
    cell.order(new ProlongCall());
    cell.pass(110);

    assertThat(cell.flow()).contains(">group DTxInterrupt NOT_GRANTED");
    assertOnlyTheCallerMayAsk();
  }

  @Test
  void whoeverComesInDuringAPauseWaitsAndThenHearsTheTalker() {
    start(GROUP_CALL);
    cell.order(new SuspendCall());
    changeCell(bob);
    cy.does(new HangUpRequest());
    cy.does(call(TEAM, GROUP).build());
    assertThat(cell.radios).allMatch(radio -> radio.state() == State.WAITING);

    cell.order(new ContinueCall());

    cell.assertHeard(ann);
    assertThat(List.of(bob.machine.floor(), cy.machine.floor())).containsOnly(Floor.TAKEN);
  }

  @Test
  void aRequestThatCrossesAPauseIsAnsweredAfterIt() {
    start(GROUP_CALL);
    bob.starts(new TalkRequest());
    cell.order(new SuspendCall());
    cell.flow();

    cell.order(new ContinueCall());

    cell.assertFlow(">group DTxContinue", ">bob DTxGranted QUEUED");
  }

  @Test
  void anEmergencyRequestThatCrossesAPauseTalksFirstAfterIt() {
    start(GROUP_CALL);
    bob.starts(new TalkRequest(TxDemandPriority.EMERGENCY, false));
    cell.order(new SuspendCall());
    cell.order(new ContinueCall());

    cell.assertHeard(bob);
  }

  @Test
  void aPauseUsesUpNeitherTheCallsTimeNorTheTurns() {
    start(GROUP_CALL);
    cell.pass(200);
    cell.order(new SuspendCall());
    cell.pass(200);
    cell.order(new ContinueCall());
    cell.pass(299);

    cell.assertHeard(ann);
  }

  @Test
  void aTalkerWhoLostTheTurnDuringABreakHearsTheNext() {
    start(GROUP_CALL);
    ann.does(new BreakIndication());
    bob.does(new TalkRequest(TxDemandPriority.EMERGENCY, false));
    cell.flow();

    ann.does(new ResumeIndication());

    cell.assertFlow(
        "ann> UCallRestore",
        ">ann DCallRestore NOT_GRANTED",
        ">ann DTxGranted GRANTED_TO_ANOTHER_USER");
  }

  @Test
  void aRestoredMemberListensAndKeepsTheirPlaceInTheQueue() {
    start(GROUP_CALL);
    bob.does(new TalkRequest());
    changeCell(bob);
    assertThat(bob.machine.floor()).isEqualTo(Floor.TAKEN);

    ann.does(new TalkEndRequest());

    cell.assertHeard(bob);
  }

  @Test
  void aRestoredMemberLearnsWhatChangedDuringTheBreak() {
    BasicServiceInformation secret = GROUP.toBuilder().encrypted(true).build();
    start(GROUP_CALL);
    bob.does(new BreakIndication());
    ann.does(new ChangeRequest(secret));
    cell.order(new PassOwnership(101));
    cell.order(new RenumberCall(7));

    bob.does(new ResumeIndication());

    assertThat(bob.machine.call()).isEqualTo(7);
    assertThat(bob.machine.callService()).isEqualTo(secret);
    assertThat(bob.machine.role()).isEqualTo(Role.GROUP_OWNER);
  }

  @Test
  void turnsChangeHandsAcrossANewIdentifier() {
    start(DIRECT);
    ann.starts(new TalkEndRequest());
    bob.starts(new TalkRequest());

    cell.order(new RenumberCall(7));

    cell.assertHeard(bob);
  }

  @Test
  void onePartyCannotUseTheIdentifierOfTheOther() {
    start(DIRECT);
    cell.fromRadio(
        ann,
        UDisconnect.builder()
            .callIdentifier(bob.machine.call())
            .disconnectCause(DisconnectCause.INVALID_CALL_IDENTIFIER)
            .build());
    cell.settle();

    cell.assertFlow("ann> UDisconnect INVALID_CALL_IDENTIFIER");
  }

  @Test
  void aCallThatIsHandedToAMemberWhoHasLeftGoesBackToItsOwner() {
    start(GROUP_CALL);
    bob.does(new HangUpRequest());

    cell.order(new PassOwnership(101));

    cell.assertHeard(ann);
    assertThat(ann.machine.role()).isEqualTo(Role.GROUP_OWNER);
  }

  @Test
  void theTalkerKeepsTheTurnWhenTheOwnerChanges() {
    start(GROUP_CALL);
    cell.order(new PassOwnership(101));
    bob.does(new TalkRequest());

    cell.assertHeard(ann);
  }

  @Test
  void twoSetUpsToAGroupWaitForOneChannel() {
    use(Cell.forGroupCall());
    cell.channelFree = false;
    ann.does(GROUP_CALL);
    bob.does(GROUP_CALL);
    assertThat(bob.state()).isEqualTo(State.CALLING);

    cell.order(new ChannelFreed());

    assertThat(cell.radios).allMatch(radio -> radio.state() == State.ACTIVE);
    cell.assertHeard(ann);
  }

  @Test
  void bothAreToldWhenNoChannelComes() {
    use(Cell.forGroupCall());
    cell.channelFree = false;
    ann.does(GROUP_CALL);
    bob.does(GROUP_CALL);
    cell.pass(25);

    assertThat(bob.shown).endsWith(new ClearedIndication(DisconnectCause.CONGESTION));
    cell.assertAtRest();
  }

  @Test
  void aSecondSetUpForAnotherServiceIsRefused() {
    use(Cell.forGroupCall());
    ann.starts(GROUP_CALL);
    bob.does(BROADCAST);

    assertThat(bob.shown)
        .endsWith(new ClearedIndication(DisconnectCause.TRAFFIC_CASE_INCOMPATIBLE));
  }

  @Test
  void aMemberWhoJoinsByTheirOwnSetUpIsCounted() {
    SetupRequest polled =
        call(TEAM, Cell.speech(CommunicationType.POINT_TO_MULTIPOINT_ACKNOWLEDGED)).build();
    use(Cell.forGroupCall());
    ann.starts(polled);
    bob.does(polled);

    assertThat(ann.shown).endsWith(NotifyIndication.builder().pollResponseNumber(2).build());
  }

  @Test
  void aMemberWhoMayNotChangeTheServiceIsAlwaysAnswered() {
    start(GROUP_CALL);
    bob.does(new ChangeRequest(GROUP));

    cell.assertFlow("bob> UInfo", ">bob DInfo");
  }

  @Test
  void theSetUpOfASimplexHookCallPromisesTheCalledUserTheFirstTurn() {
    use(Cell.forIndividualCall());
    ann.does(call(101, SPEECH).simplexDuplex(SimplexDuplex.SIMPLEX).build());

    assertThat(cell.flow()).contains(">bob DSetup GRANTED");
  }

  @Test
  void anotherCodecIsNoLesserService() {
    use(Cell.forIndividualCall());
    ann.does(call(101, SPEECH).build());
    cell.fromRadio(
        bob,
        UConnect.builder()
            .callIdentifier(bob.machine.call())
            .hookSignalling(true)
            .simplexDuplex(SimplexDuplex.DUPLEX)
            .basicService(SPEECH.toBuilder().speechService(SpeechService.PROPRIETARY).build())
            .build());
    cell.settle();

    assertThat(ann.state()).isEqualTo(State.ACTIVE);
    assertThat(ann.machine.callService()).isEqualTo(SPEECH);
  }
}
