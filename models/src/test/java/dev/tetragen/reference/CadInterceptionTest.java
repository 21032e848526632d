package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DATA;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.HOME;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.STRANGER;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Restricting.NO_SERVICES;
import static dev.tetragen.reference.Restricting.callsIn;
import static dev.tetragen.reference.Restricting.callsOut;
import static dev.tetragen.reference.Restricting.restrict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tetragen.runtime.Bits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.al.Invoke2Result;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Indication;
import tetra.al.primitives.Invoke2Request;
import tetra.cad.Accept;
import tetra.cad.InterceptionCause;
import tetra.cad.InterceptionType;
import tetra.cad.Party;
import tetra.cad.RejectionCause;
import tetra.cad.RestrictedParties;
import tetra.cad.Restrictions;
import tetra.cad.primitives.AcceptResponse;
import tetra.cad.primitives.AcceptedIndication;
import tetra.cad.primitives.CancelIndication;
import tetra.cad.primitives.DeactivateRequest;
import tetra.cad.primitives.DivertResponse;
import tetra.cad.primitives.DivertedIndication;
import tetra.cad.primitives.InterceptedIndication;
import tetra.cad.primitives.RejectResponse;
import tetra.cad.primitives.RejectedIndication;
import tetra.cad.primitives.RequestIndication;
import tetra.call.AnswerRequest;
import tetra.call.ChangeIndication;
import tetra.call.ChangeRequest;
import tetra.call.ConnectIndication;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.call.TalkRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.USetup;
import tetra.facility.SsPdu;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;

/** Calls that wait for a dispatcher (EN 300 392-12-6, 5.2). */
class CadInterceptionTest {
  private final World world = restricted(new World());
  private final User officer = world.officer;
  private final User subject = world.subject;
  private final User friend = world.friend;

  private static World restricted(World world) {
    world.allow(OFFICER, SUBJECT, Right.RESTRICT, Right.APPROVE);
    world.allow(DEPUTY, SUBJECT, Right.APPROVE);
    world.officer.does(restrict(SUBJECT, callsOut(OFFICER)));
    world.lookAway();
    return world;
  }

  private int hold() {
    subject.does(dial(FRIEND, SPEECH));
    int call = officer.saw(RequestIndication.class).callIdentifier();
    world.lookAway();
    return call;
  }

  private void assertRejected(RejectionCause cause) {
    assertThat(subject.saw(RejectedIndication.class).cause()).isEqualTo(cause);
    assertThat(friend.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void interceptsAndAccepts() {
    subject.does(dial(FRIEND, SPEECH));
    world.assertFlow(
        "subject>home USetup",
        "home>subject DCallProceeding",
        "home>subject DInfo:Intercepted",
        "home>officer DFacility:Request");
    RequestIndication request = officer.saw(RequestIndication.class);
    assertThat(request.calledParty()).isEqualTo(new Party.Tetra(local(FRIEND)));
    assertThat(subject.saw(InterceptedIndication.class).cause())
        .isEqualTo(InterceptionCause.RESTRICTED_BASIC_SERVICE);

    officer.does(new AcceptResponse(request.callIdentifier()));
    world.assertFlow(
        "officer>home UFacility:Accept",
        "home>officer DFacility:Cancel",
        "home>subject DInfo:Accepted",
        "home>friend DSetup",
        "friend>home UAlert",
        "home>subject DAlert");
    friend.does(new AnswerRequest());

    assertThat(subject.isHeard() && friend.isHeard()).isTrue();
  }

  @Test
  void rejects() {
    officer.does(new RejectResponse(hold(), RejectionCause.DESTINATION_NOT_AUTHORIZED));

    world.assertFlow(
        "officer>home UFacility:Reject",
        "home>officer DFacility:Cancel",
        "home>subject DRelease:Rejected");
    assertRejected(RejectionCause.DESTINATION_NOT_AUTHORIZED);
  }

  @Test
  void divertsAndThenAccepts() {
    int call = hold();

    officer.does(new DivertResponse(call));
    officer.does(new AnswerRequest());
    subject.saw(DivertedIndication.class);
    assertThat(subject.isHeard() && officer.isHeard()).isTrue();
    assertThat(friend.shown()).isEmpty();

    officer.does(new AcceptResponse(call));
    friend.does(new AnswerRequest());
    assertThat(subject.isHeard() && friend.isHeard()).isTrue();
    assertThat(officer.terminal.instances()).isZero();
  }

  @Test
  void aSwmiMayConnectTheCallerToTheDispatcherAtOnce() {
    World direct =
        restricted(
            new World(builder -> builder.interception(InterceptionType.CONNECTED_TO_DISPATCHER)));

    direct.subject.does(dial(FRIEND, SPEECH));

    direct.officer.saw(SetupIndication.class);
    direct.subject.saw(DivertedIndication.class);
    assertThat(direct.friend.shown()).isEmpty();
  }

  @Test
  void cancelsWhenTheCallerGivesUp() {
    int call = hold();

    subject.does(new HangUpRequest());

    assertThat(officer.shown()).containsExactly(new CancelIndication(call));
    world.assertAtRest();
  }

  @Test
  void refusesWhenNobodyAnswers() {
    hold();

    world.pass(Duration.ofSeconds(30));

    officer.saw(CancelIndication.class);
    assertRejected(RejectionCause.NO_ANSWER);
  }

  @Test
  void aLateAcceptDoesNotApproveTheNextCall() {
    int call = hold();
    subject.terminal.request(new HangUpRequest());
    world.lost = parcel -> parcel.way().equals("home>officer");
    subject.does(dial(RIVAL, SPEECH));

    officer.does(new AcceptResponse(call));

    assertThat(world.flow()).contains("officer>home UFacility:Accept");
    assertThat(world.rival.shown()).isEmpty();
  }

  @Test
  void onlyTheDispatcherWhoWasAskedDecides() {
    Bits accept = CallPdus.uplink(new SsPdu.CadPdu(new Accept(hold()))).encode();

    world.home.fromTerminal(SUBJECT, accept);
    world.home.fromTerminal(DEPUTY, accept);
    world.settle();

    assertThat(world.flow()).isEmpty();
  }

  @Test
  void aDeactivationLetsAHeldCallGoOn() {
    hold();

    world.deputy.does(new DeactivateRequest(list(SUBJECT)));

    officer.saw(CancelIndication.class);
    friend.saw(SetupIndication.class);
  }

  @Test
  void aRedefinitionHandsAHeldCallOver() {
    int call = hold();

    officer.does(restrict(SUBJECT, callsOut(DEPUTY)));

    officer.saw(CancelIndication.class);
    world.deputy.saw(RequestIndication.class);
    world.deputy.does(new AcceptResponse(call));
    friend.saw(SetupIndication.class);
  }

  @Test
  void aCallWhoseDispatcherLosesTheRightIsRefused() {
    hold();

    world.forbid(OFFICER, SUBJECT, Right.APPROVE);

    assertRejected(RejectionCause.DISPATCHER_UNAVAILABLE);
  }

  @Test
  void anIncomingCallFromAnotherNetworkWaitsForADispatcherThere() {
    officer.does(restrict(SUBJECT, callsIn(OFFICER)));
    world.move(OFFICER, AWAY);

    world.stranger.does(dial(SUBJECT, SPEECH));
    RequestIndication request = officer.saw(RequestIndication.class);
    assertThat(request.restrictedParties()).isEqualTo(RestrictedParties.CALLED_PARTY);
    assertThat(subject.shown()).isEmpty();
    officer.does(new AcceptResponse(request.callIdentifier()));

    subject.saw(SetupIndication.class);
  }

  @Test
  void aRestrictedCallerCannotGoRoundByAnotherNetwork() {
    world.move(SUBJECT, AWAY);

    subject.does(dial(STRANGER, SPEECH));

    assertThat(world.stranger.shown()).isEmpty();
    assertRejected(RejectionCause.DISPATCHER_UNAVAILABLE);
  }

  @Test
  void anUnrestrictedCallCannotChangeToARestrictedService() {
    subject.does(dial(FRIEND, DATA));
    friend.does(new AnswerRequest());
    world.lookAway();

    subject.does(new ChangeRequest(SPEECH));

    world.assertFlow("subject>home UInfo", "home>subject DInfo");
    assertThat(subject.shown()).noneMatch(ChangeIndication.class::isInstance);
  }

  @Test
  void aDestinationIsRestrictedByName() {
    List<Party> named = List.of(new Party.Tetra(new Address.Full(RIVAL, HOME)));
    officer.does(
        restrict(
            SUBJECT,
            new Restrictions(
                List.of(local(OFFICER)), NO_SERVICES, NO_SERVICES, List.of(), named, List.of())));

    subject.does(dial(FRIEND, SPEECH));
    friend.saw(SetupIndication.class);
    subject.does(new HangUpRequest());
    subject.does(dial(RIVAL, SPEECH));

    assertThat(officer.saw(RequestIndication.class).cause())
        .isEqualTo(InterceptionCause.RESTRICTED_DESTINATION);
  }

  @Test
  void aGroupCallWaitsToo() {
    subject.does(dial(TEAM, GROUP));
    assertThat(friend.shown()).isEmpty();

    officer.does(new AcceptResponse(officer.saw(RequestIndication.class).callIdentifier()));

    friend.saw(ConnectIndication.class);
  }

  @Test
  void anAmbienceListeningCallWaitsForApproval() {
    world.allow(SUBJECT, FRIEND, Right.LISTEN);

    subject.does(new Invoke1Request(local(FRIEND)));
    assertThat(friend.notes).isEmpty();
    officer.does(new AcceptResponse(officer.saw(RequestIndication.class).callIdentifier()));

    assertThat(friend.isHeard()).isTrue();
    assertThat(friend.shown()).isEmpty();
  }

  @Test
  void theAffectedUserIsNeverAskedToApproveIt() {
    world.allow(SUBJECT, OFFICER, Right.LISTEN);

    subject.does(new Invoke1Request(local(OFFICER)));

    assertThat(officer.shown()).isEmpty();
    assertRejected(RejectionCause.DISPATCHER_UNAVAILABLE);
  }

  @Test
  void aUserWhoseIncomingCallsAreRestrictedIsLeftOutAsAMemberOrASecondListener() {
    officer.does(restrict(SUBJECT, callsIn(OFFICER)));
    world.allow(DEPUTY, RIVAL, Right.LISTEN);
    world.allow(SUBJECT, RIVAL, Right.LISTEN);

    friend.does(dial(TEAM, GROUP));
    world.deputy.does(new Invoke1Request(local(RIVAL)));
    world.deputy.does(new Invoke2Request(local(SUBJECT)));

    officer.saw(ConnectIndication.class);
    assertThat(world.deputy.saw(Invoke2Indication.class).result())
        .isEqualTo(Invoke2Result.SECOND_LISTENING_PARTY_NOT_INCLUDED);
    assertThat(subject.shown()).isEmpty();
  }

  private static World withBypass() {
    return restricted(new World(builder -> builder.bypass(Set.of(CallPriority.EMERGENCY))));
  }

  private static SetupRequest emergency(int called, BasicServiceInformation service) {
    return new SetupRequest(local(called), service, CallPriority.EMERGENCY);
  }

  @Test
  void byDefaultAnEmergencyCallWaitsToo() {
    subject.does(emergency(FRIEND, SPEECH));

    officer.saw(RequestIndication.class);
    assertThat(friend.shown()).isEmpty();
  }

  @Test
  void onlyThePrioritiesThatTheOperatorNamesBypassTheDispatcher() {
    World lenient = withBypass();

    lenient.subject.does(emergency(FRIEND, SPEECH));
    lenient.friend.saw(SetupIndication.class);
    lenient.subject.does(new HangUpRequest());
    lenient.subject.does(emergency(STRANGER, SPEECH));
    lenient.stranger.saw(SetupIndication.class);
    lenient.subject.does(new HangUpRequest());
    assertThat(lenient.officer.shown()).isEmpty();

    lenient.subject.does(new SetupRequest(local(RIVAL), SPEECH, CallPriority.PRE_EMPTIVE3));
    lenient.officer.saw(RequestIndication.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new World(builder -> builder.bypass(Set.of(CallPriority.PRIORITY11))))
        .withMessageContaining("not a pre-emptive priority");
  }

  @Test
  void aBypassingGroupCallReachesARestrictedMember() {
    World lenient = withBypass();
    lenient.officer.does(restrict(SUBJECT, callsIn(OFFICER)));

    lenient.friend.does(emergency(TEAM, GROUP));

    lenient.subject.saw(ConnectIndication.class);
  }

  @Test
  void noPriorityOpensAMicrophonePastTheDispatcher() {
    World lenient = withBypass();
    lenient.allow(SUBJECT, FRIEND, Right.LISTEN);
    List<World.Parcel> sent = new ArrayList<>();
    lenient.lost = sent::add;
    lenient.subject.does(new Invoke1Request(local(FRIEND)));
    lenient.lost = parcel -> false;

    USetup setup = USetup.decode(sent.get(0).bits());
    lenient.home.fromTerminal(
        SUBJECT, setup.toBuilder().callPriority(CallPriority.EMERGENCY).build().encode());
    lenient.settle();

    lenient.officer.saw(RequestIndication.class);
    assertThat(lenient.friend.isHeard()).isFalse();
  }

  @Test
  void anApprovedCallMayChangeBackToItsServiceButNotToAnotherRestrictedOne() {
    officer.does(new AcceptResponse(hold()));
    friend.does(new AnswerRequest());
    world.lookAway();

    subject.does(new ChangeRequest(DATA));
    subject.does(new ChangeRequest(Cast.SECRET));
    subject.does(new ChangeRequest(SPEECH));

    assertThat(friend.shown())
        .containsExactly(new ChangeIndication(DATA), new ChangeIndication(SPEECH));
  }

  @Test
  void aRepeatedRequestIsShownOnceAndDoesNotOutliveTheDecision() {
    List<World.Parcel> requests = new ArrayList<>();
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.toString().endsWith(":Request")) {
                requests.add(parcel);
              }
            });
    int call = hold();
    requests.get(0).deliver();
    assertThat(officer.shown()).isEmpty();

    officer.terminal.request(new AcceptResponse(call));
    requests.get(0).deliver();
    world.settle();

    assertThat(officer.shown()).endsWith(new CancelIndication(call));
    assertThat(officer.terminal.instances()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDivertedCallerWhoChangesCellLearnsOfTheApproval(boolean answeredMeanwhile) {
    int call = hold();
    officer.does(new DivertResponse(call));
    officer.does(new AnswerRequest());
    subject.terminal.linkBroken();
    officer.does(new AcceptResponse(call));
    if (answeredMeanwhile) {
      friend.does(new AnswerRequest());
    }
    world.lookAway();

    subject.terminal.linkResumed();
    world.settle();
    subject.saw(AcceptedIndication.class);
    assertThat(subject.isHeard()).isEqualTo(answeredMeanwhile);

    friend.does(new AnswerRequest());
    assertThat(subject.isHeard() && friend.isHeard()).isTrue();
  }

  @Test
  void aDivertedCallerWhoIsRestoredIntoTheirGroupCallDoesNotStayOnTheAir() {
    subject.does(dial(TEAM, GROUP).toBuilder().wantsToTalk(true).build());
    int call = officer.saw(RequestIndication.class).callIdentifier();
    officer.does(new DivertResponse(call));
    subject.terminal.linkBroken();
    officer.does(new AcceptResponse(call));
    world.lookAway();

    subject.terminal.linkResumed();
    world.settle();

    subject.saw(AcceptedIndication.class);
    assertThat(subject.isHeard()).isFalse();
    subject.does(new TalkRequest());
    assertThat(subject.isHeard()).isTrue();
  }
}
