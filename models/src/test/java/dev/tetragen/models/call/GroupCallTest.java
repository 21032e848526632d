package dev.tetragen.models.call;

import static dev.tetragen.models.call.Cell.GROUP;
import static dev.tetragen.models.call.Cell.TEAM;
import static dev.tetragen.models.call.Cell.call;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.call.BreakIndication;
import tetra.call.ConnectIndication;
import tetra.call.ContinueCall;
import tetra.call.DemandIndication;
import tetra.call.EndGroupCallRequest;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.NotifyIndication;
import tetra.call.PassOwnership;
import tetra.call.ResumeIndication;
import tetra.call.Role;
import tetra.call.SetupRequest;
import tetra.call.SuspendCall;
import tetra.call.TalkEndRequest;
import tetra.call.TalkIndication;
import tetra.call.TalkRequest;
import tetra.combined.TerminalCalls.State;
import tetra.ss.CommunicationType;
import tetra.ss.TransmissionGrant;
import tetra.ss.TxDemandPriority;

/** The procedures of TS 100 392-2, 14.5.2, through bits. */
class GroupCallTest {
  private static final SetupRequest TALKING = call(TEAM, GROUP).wantsToTalk(true).build();

  private final Cell cell = Cell.forGroupCall();
  private final Radio ann = cell.ann;
  private final Radio bob = cell.bob;
  private final Radio cy = cell.cy;

  private void start() {
    ann.does(TALKING);
    cell.flow();
  }

  @Test
  void theCallerTalksFirstAndTheMembersJoinWithoutAWord() {
    ann.does(TALKING);

    cell.assertFlow(
        "ann> USetup",
        ">ann DCallProceeding",
        ">ann DConnect GRANTED",
        ">group DSetup GRANTED_TO_ANOTHER_USER");
    cell.assertHeard(ann);
    assertThat(bob.shown)
        .containsExactly(new ConnectIndication(8), new TalkIndication(Floor.TAKEN));
  }

  @Test
  void theCallerIgnoresTheSetUpThatNamesThem() {
    cell.lost = line -> line.contains("DConnect");
    ann.does(TALKING);

    assertThat(List.of(ann.state(), bob.state())).containsExactly(State.CALLING, State.ACTIVE);
  }

  @Test
  void aMemberLeavesInSilenceAndTheOwnerEndsTheCall() {
    start();
    bob.does(new HangUpRequest());
    cell.assertFlow();

    ann.does(new HangUpRequest());

    cell.assertFlow(
        "ann> UDisconnect USER_REQUESTED",
        ">ann DRelease USER_REQUESTED",
        ">group DRelease USER_REQUESTED");
    cell.assertAtRest();
  }

  @Test
  void aMemberWhoLeavesWhileTalkingGivesTheTurnBack() {
    ann.does(call(TEAM, GROUP).build());
    bob.does(new TalkRequest());
    cell.flow();

    bob.does(new HangUpRequest());

    cell.assertFlow("bob> UTxCeased", ">group DTxCeased");
  }

  @Test
  void requestsAreServedInTurnAndCanBeWithdrawn() {
    start();
    cy.does(new TalkRequest());
    bob.does(new TalkRequest());
    assertThat(bob.shown).endsWith(new DemandIndication(TransmissionGrant.QUEUED));
    ann.does(new TalkEndRequest());
    cell.assertHeard(cy);
    bob.does(new TalkEndRequest());
    cell.flow();

    cy.does(new TalkEndRequest());

    cell.assertFlow("cy> UTxCeased", ">group DTxCeased");
    cell.assertHeard();
  }

  @Test
  void aHigherPriorityPreEmptsAndAnEqualOneDoesNot() {
    start();
    bob.does(new TalkRequest(TxDemandPriority.PRE_EMPTIVE, false));
    assertThat(cell.flow())
        .startsWith(
            "bob> UTxDemand",
            ">ann DTxInterrupt GRANTED_TO_ANOTHER_USER",
            ">group DTxInterrupt GRANTED_TO_ANOTHER_USER",
            ">bob DTxGranted GRANTED");
    cy.does(new TalkRequest(TxDemandPriority.PRE_EMPTIVE, false));
    cell.assertHeard(bob);

    ann.does(new TalkEndRequest());
    ann.does(new TalkRequest(TxDemandPriority.EMERGENCY, false));
    cell.assertHeard(ann);
  }

  @Test
  void theTalkerIgnoresWhatTheGroupIsTold() {
    start();
    cell.lost = line -> line.startsWith(">ann DTxInterrupt");

    bob.does(new TalkRequest(TxDemandPriority.EMERGENCY, false));

    cell.assertHeard(ann, bob);
  }

  @Test
  void aPauseAppliesToTheTalkerToo() {
    start();
    cell.order(new SuspendCall());
    cell.assertHeard();
    cell.order(new ContinueCall());

    cell.assertFlow(">group DTxWait", ">group DTxContinue");
    cell.assertHeard(ann);
    assertThat(bob.machine.floor()).isEqualTo(Floor.TAKEN);
  }

  @Test
  void anAcknowledgedCallPollsItsMembers() {
    ann.does(call(TEAM, Cell.speech(CommunicationType.POINT_TO_MULTIPOINT_ACKNOWLEDGED)).build());

    assertThat(cell.flow()).containsSubsequence(">group DInfo", "bob> UInfo", "cy> UInfo");
    assertThat(ann.shown).endsWith(NotifyIndication.builder().pollResponseNumber(2).build());
  }

  @Test
  void onlyTheCallerTalksInABroadcastCall() {
    ann.does(call(TEAM, Cell.speech(CommunicationType.BROADCAST)).wantsToTalk(true).build());
    ann.does(new TalkEndRequest());
    cell.flow();
    bob.does(new TalkRequest());
    cell.assertFlow();

    ann.does(new TalkRequest());
    cell.assertHeard(ann);
  }

  @Test
  void ownershipPassesOn() {
    start();
    cell.order(new PassOwnership(101));
    ann.does(new TalkEndRequest());
    ann.does(new HangUpRequest());
    assertThat(cy.state()).isEqualTo(State.ACTIVE);

    bob.does(new HangUpRequest());
    cell.assertAtRest();
  }

  @Test
  void anotherMemberEndsTheCallOnlyWithTheRight() {
    start();
    bob.does(new EndGroupCallRequest());
    cell.assertFlow("bob> UDisconnect NON_OWNER_REQUESTED", ">bob DRelease SERVICE_UNAVAILABLE");

    cell.membersMayEnd = true;
    cy.does(new EndGroupCallRequest());
    cell.assertAtRest();
  }

  @Test
  void aSecondSetUpToTheGroupJoinsTheFirst() {
    ann.starts(TALKING);
    bob.does(TALKING);

    assertThat(bob.machine.call()).isEqualTo(8);
    assertThat(bob.machine.role()).isEqualTo(Role.GROUP_MEMBER);
    cell.assertHeard(ann);
  }

  @Test
  void aMemberIsRestoredOrGivesUpAtT307() {
    start();
    bob.does(new BreakIndication());
    bob.does(new ResumeIndication());
    cell.assertFlow("bob> UCallRestore", ">bob DCallRestore GRANTED_TO_ANOTHER_USER");

    cell.lost = line -> true;
    cy.does(new BreakIndication());
    cy.does(new ResumeIndication());
    cell.pass(5);
    assertThat(List.of(bob.state(), cy.state())).containsExactly(State.ACTIVE, State.IDLE);
  }

  @Test
  void atT310TheOwnerDisconnectsAndAMemberJustLeaves() {
    ann.does(call(TEAM, GROUP).build());
    cell.flow();
    cell.lost = line -> line.startsWith(">");
    cell.pass(300);

    cell.assertFlow("ann> UDisconnect TIMER_EXPIRED");
    assertThat(bob.state()).isEqualTo(State.IDLE);
  }
}
