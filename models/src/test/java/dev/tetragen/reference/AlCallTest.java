package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.NOBODY;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.list;
import static dev.tetragen.reference.Cast.local;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.al.InterrogationResult;
import tetra.al.Invoke1Result;
import tetra.al.Invoke2Result;
import tetra.al.primitives.InformationIndication;
import tetra.al.primitives.InterrogateIndication;
import tetra.al.primitives.InterrogateRequest;
import tetra.al.primitives.Invoke1Indication;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke2Indication;
import tetra.al.primitives.Invoke2Request;
import tetra.al.primitives.InvokeIndication;
import tetra.call.AnswerRequest;
import tetra.call.ClearedIndication;
import tetra.call.ConnectIndication;
import tetra.call.EndGroupCallRequest;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.SetupIndication;
import tetra.call.SetupRequest;
import tetra.call.TalkIndication;
import tetra.call.TalkRequest;
import tetra.cmce.CallPriority;
import tetra.cmce.DSetup;
import tetra.cmce.DisconnectCause;
import tetra.ss.Identity;

/** Ambience listening calls. The figures are those of EN 300 392-11-21. */
class AlCallTest {
  private static final int SQUAD = 600;

  private final World world = new World();
  private final User officer = world.officer;
  private final User deputy = world.deputy;
  private final User subject = world.subject;

  AlCallTest() {
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
    world.allow(DEPUTY, SUBJECT, Right.LISTEN);
  }

  private Invoke1Result listen(User listener, int affected) {
    listener.does(new Invoke1Request(local(affected)));
    return listener.saw(Invoke1Indication.class).result();
  }

  private void listenWithDeputy() {
    listen(officer, SUBJECT);
    officer.does(new Invoke2Request(local(DEPUTY)));
    deputy.does(new AnswerRequest());
  }

  private void assertOverheardUnawares() {
    assertThat(subject.isHeard()).isTrue();
    assertThat(subject.shown()).isEmpty();
    assertThat(officer.isHeard() || deputy.isHeard()).isFalse();
  }

  @Test
  void figure2InterrogatesAtHome() {
    listen(deputy, SUBJECT);
    world.lookAway();

    officer.does(new InterrogateRequest(list(SUBJECT)));

    world.assertFlow("officer>home UFacility:Interrogate", "home>officer DFacility:InterrogateAck");
    assertThat(officer.shown())
        .containsExactly(new InterrogateIndication(list(SUBJECT), InterrogationResult.INVOKED));
  }

  @Test
  void figure3InterrogatesFromAVisitedSwmi() {
    world.move(OFFICER, AWAY);

    officer.does(new InterrogateRequest(list(SUBJECT)));

    world.assertFlow(
        "officer>away UFacility:Interrogate",
        "away>home IsiSs:Interrogate",
        "home>away IsiSs:InterrogateAck",
        "away>officer DFacility:InterrogateAck");
    assertThat(officer.saw(InterrogateIndication.class).result())
        .isEqualTo(InterrogationResult.NOT_INVOKED);
    world.assertAtRest();
  }

  @Test
  void anInterrogationHasOneAnswerForEachResult() {
    officer.does(new InterrogateRequest(list(SUBJECT, FRIEND, NOBODY, RIVAL)));

    assertThat(officer.shown())
        .containsExactlyInAnyOrder(
            new InterrogateIndication(list(SUBJECT), InterrogationResult.NOT_INVOKED),
            new InterrogateIndication(list(FRIEND, RIVAL), InterrogationResult.USER_NOT_AUTHORIZED),
            new InterrogateIndication(list(NOBODY), InterrogationResult.UNKNOWN_IDENTITY));
  }

  @Test
  void figure4OpensTheMicrophone() {
    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.ACCEPTED);

    world.assertFlow(
        "officer>home USetup:Invoke1",
        "home>officer DCallProceeding",
        "home>subject DSetup:Invoke",
        "subject>home UConnect:InvokeAck",
        "home>subject DConnectAcknowledge",
        "home>officer DConnect:Invoke1Ack");
    assertOverheardUnawares();
    assertThat(subject.notes).containsExactly(new InvokeIndication(new Identity.Local(SUBJECT)));

    officer.does(new HangUpRequest());
    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void figure5AddsASecondListener() {
    listen(officer, SUBJECT);
    world.lookAway();

    officer.does(new Invoke2Request(local(DEPUTY)));
    deputy.does(new AnswerRequest());

    world.assertFlow(
        "officer>home UInfo:Invoke2",
        "home>deputy DSetup:Information",
        "deputy>home UAlert",
        "deputy>home UConnect",
        "home>deputy DConnectAcknowledge",
        "home>officer DInfo:Invoke2Ack");
    assertThat(officer.saw(Invoke2Indication.class).result()).isEqualTo(Invoke2Result.ACCEPTED);
    assertThat(deputy.saw(InformationIndication.class).affectedUser())
        .isEqualTo(new Identity.Local(SUBJECT));
    deputy.does(new HangUpRequest());
    assertOverheardUnawares();
  }

  @Test
  void figures6And7ServeAListenerInAVisitedSwmi() {
    world.move(OFFICER, AWAY);

    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.ACCEPTED);
    assertThat(world.flow())
        .containsSubsequence(
            "officer>away USetup:Invoke1",
            "away>home IsiSetup:USetup:Invoke1",
            "home>subject DSetup:Invoke",
            "subject>home UConnect:InvokeAck",
            "home>away IsiConnect:DConnect:Invoke1Ack",
            "away>officer DConnect:Invoke1Ack");

    officer.does(new Invoke2Request(local(DEPUTY)));
    deputy.does(new AnswerRequest());
    assertThat(world.flow())
        .containsSubsequence(
            "officer>away UInfo:Invoke2",
            "away>home IsiFacility:UInfo:Invoke2",
            "home>deputy DSetup:Information",
            "deputy>home UConnect",
            "home>away IsiFacility:DInfo:Invoke2Ack",
            "away>officer DInfo:Invoke2Ack");
    assertOverheardUnawares();
  }

  @Test
  void figure8ReachesAnAffectedUserInAVisitedSwmi() {
    world.move(SUBJECT, AWAY);

    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.ACCEPTED);

    assertThat(world.flow())
        .containsSubsequence(
            "officer>home USetup:Invoke1",
            "home>away IsiSetup:DSetup:Invoke",
            "away>subject DSetup:Invoke",
            "subject>away UConnect:InvokeAck",
            "away>home IsiConnect:UConnect:InvokeAck",
            "home>officer DConnect:Invoke1Ack");
    assertOverheardUnawares();
  }

  /** Clause 5.4.9 lets either SwMI control the call. Here it is the home. */
  @Test
  void figure9AddsAListenerThereAndDisconnects() {
    world.move(SUBJECT, AWAY);
    world.move(DEPUTY, AWAY);

    listenWithDeputy();
    assertThat(world.flow())
        .containsSubsequence(
            "officer>home UInfo:Invoke2",
            "home>away IsiSetup:DSetup:Information",
            "away>deputy DSetup:Information",
            "home>officer DInfo:Invoke2Ack");
    assertOverheardUnawares();

    officer.does(new HangUpRequest());
    assertThat(world.flow())
        .containsSubsequence("officer>home UDisconnect", "home>away IsiDisconnect:DDisconnect")
        .contains("away>subject DDisconnect", "away>deputy DDisconnect");
    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void figure10GivesWayToTheAffectedUsersOwnCall() {
    listen(officer, SUBJECT);
    world.lookAway();

    subject.does(dial(FRIEND, SPEECH));

    assertThat(world.flow())
        .containsSubsequence(
            "subject>home UDisconnect",
            "home>officer DDisconnect",
            "home>subject DRelease",
            "subject>home USetup",
            "home>friend DSetup");
    officer.saw(ClearedIndication.class);
    assertThat(subject.shown()).isEmpty();
    assertThat(subject.isHeard()).isFalse();
    world.friend.does(new AnswerRequest());
    subject.saw(ConnectIndication.class);
  }

  @Test
  void figure11DoesSoInAVisitedSwmi() {
    world.move(SUBJECT, AWAY);
    listenWithDeputy();
    world.lookAway();

    subject.does(dial(FRIEND, SPEECH));

    assertThat(world.flow())
        .containsSubsequence(
            "subject>away UDisconnect",
            "away>home IsiDisconnect:UDisconnect",
            "home>officer DDisconnect",
            "home>deputy DDisconnect",
            "away>subject DRelease",
            "away>home IsiSetup:USetup",
            "home>friend DSetup");
    assertThat(subject.shown()).isEmpty();
  }

  @Test
  void figure12GivesWayToAnIncomingCallOfHigherPriority() {
    world.move(SUBJECT, AWAY);
    listenWithDeputy();
    world.lookAway();

    world.friend.does(new SetupRequest(local(SUBJECT), SPEECH, CallPriority.PRIORITY2));

    assertThat(world.flow())
        .containsSubsequence(
            "friend>home USetup",
            "home>away IsiDisconnect:DDisconnect",
            "home>away IsiSetup:DSetup",
            "away>subject DDisconnect",
            "away>subject DSetup")
        .contains("home>officer DDisconnect", "home>deputy DDisconnect");
    assertThat(subject.shown()).singleElement().isInstanceOf(SetupIndication.class);
    assertThat(subject.isHeard()).isFalse();
    subject.does(new AnswerRequest());
    world.friend.saw(ConnectIndication.class);
  }

  @Test
  void anIncomingCallOfTheSamePriorityFindsTheUserBusy() {
    listen(officer, SUBJECT);

    world.friend.does(dial(SUBJECT, SPEECH));

    assertThat(world.friend.saw(ClearedIndication.class).cause())
        .isEqualTo(DisconnectCause.CALLED_PARTY_BUSY);
    assertOverheardUnawares();
  }

  @Test
  void anOwnCallThatCrossesInvokeGoesThrough() {
    officer.terminal.request(new Invoke1Request(local(SUBJECT)));
    subject.does(dial(FRIEND, SPEECH));

    assertThat(officer.saw(Invoke1Indication.class).result())
        .isEqualTo(Invoke1Result.AFFECTED_USER_BUSY);
    world.friend.does(new AnswerRequest());
    assertThat(subject.shown()).singleElement().isInstanceOf(ConnectIndication.class);
  }

  @Test
  void eachRefusalHasItsResult() {
    assertThat(listen(world.rival, SUBJECT)).isEqualTo(Invoke1Result.USER_NOT_AUTHORIZED);
    assertThat(listen(officer, NOBODY)).isEqualTo(Invoke1Result.UNKNOWN_IDENTITY);
    assertThat(world.flow()).noneMatch(pdu -> pdu.contains("subject"));

    subject.allowsListening = false;
    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.REJECTED);
    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();

    subject.allowsListening = true;
    world.connect(world.friend, subject);
    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.AFFECTED_USER_BUSY);
    subject.does(new HangUpRequest());

    listen(officer, SUBJECT);
    assertThat(listen(deputy, SUBJECT)).isEqualTo(Invoke1Result.AFFECTED_USER_BUSY);
  }

  @Test
  void aSecondListenerNeedsTheRightToo() {
    listen(officer, SUBJECT);

    officer.does(new Invoke2Request(local(RIVAL)));

    assertThat(officer.saw(Invoke2Indication.class).result())
        .isEqualTo(Invoke2Result.USER_NOT_AUTHORIZED);
    assertThat(world.rival.shown()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {OFFICER, DEPUTY})
  void listeningEndsWithAListenersAuthorization(int listener) {
    listenWithDeputy();

    world.forbid(listener, SUBJECT, Right.LISTEN);

    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void theMicrophoneShutsThoughTheReleaseIsLost() {
    listen(officer, SUBJECT);
    world.lost = parcel -> parcel.way().equals("home>subject");
    officer.does(new HangUpRequest());
    assertThat(subject.isHeard()).isTrue();

    world.pass(Duration.ofMinutes(5));
    assertThat(subject.isHeard()).isFalse();
    world.pass(Duration.ofSeconds(5));

    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void aGroupCallOfHigherPriorityEndsListeningToo() {
    listen(deputy, SUBJECT);
    world.friend.does(dial(TEAM, GROUP));
    assertOverheardUnawares();
    world.friend.does(new HangUpRequest());

    world.friend.does(new SetupRequest(local(TEAM), GROUP, CallPriority.PRIORITY2));

    assertThat(subject.shown()).singleElement().isInstanceOf(ConnectIndication.class);
    assertThat(subject.isHeard()).isFalse();
  }

  @Test
  void anOwnCallCanBeGivenUpWhileItWaitsForTheRelease() {
    listen(officer, SUBJECT);

    subject.terminal.request(dial(FRIEND, SPEECH));
    subject.does(new HangUpRequest());

    assertThat(world.friend.shown()).isEmpty();
    world.assertAtRest();
  }

  private void allowSquad(Integer... members) {
    world.directory.addGroup(SQUAD, Cast.HOME, List.of(members));
    List.of(members).forEach(member -> world.allow(member, SUBJECT, Right.LISTEN));
  }

  @Test
  void aGroupListensAsTheSecondParty() {
    allowSquad(OFFICER, DEPUTY, RIVAL);
    world.move(RIVAL, AWAY);
    listen(officer, SUBJECT);

    officer.does(new Invoke2Request(local(SQUAD)));

    assertThat(officer.saw(Invoke2Indication.class).result()).isEqualTo(Invoke2Result.ACCEPTED);
    for (User member : List.of(deputy, world.rival)) {
      assertThat(member.shown())
          .contains(
              new InformationIndication(new Identity.Local(SUBJECT)),
              new TalkIndication(Floor.TAKEN));
    }
    deputy.does(new TalkRequest());
    world.rival.does(new EndGroupCallRequest());
    assertOverheardUnawares();

    officer.does(new HangUpRequest());
    deputy.saw(ClearedIndication.class);
    world.assertAtRest();
  }

  @Test
  void aMemberOfTheGroupRestoresTheCall() {
    allowSquad(DEPUTY, RIVAL);
    listen(officer, SUBJECT);
    officer.does(new Invoke2Request(local(SQUAD)));
    deputy.terminal.linkBroken();
    world.lookAway();

    deputy.terminal.linkResumed();
    world.settle();

    assertThat(deputy.shown()).containsExactly(new TalkIndication(Floor.TAKEN));
  }

  @Test
  void everyMemberOfTheGroupNeedsTheRight() {
    allowSquad(DEPUTY, RIVAL);
    world.forbid(RIVAL, SUBJECT, Right.LISTEN);
    listen(officer, SUBJECT);

    officer.does(new Invoke2Request(local(SQUAD)));
    assertThat(officer.saw(Invoke2Indication.class).result())
        .isEqualTo(Invoke2Result.USER_NOT_AUTHORIZED);
    assertThat(deputy.shown()).isEmpty();

    world.allow(RIVAL, SUBJECT, Right.LISTEN);
    officer.does(new Invoke2Request(local(SQUAD)));
    world.forbid(RIVAL, SUBJECT, Right.LISTEN);
    world.assertAtRest();
  }

  @Test
  void theAffectedUsersOwnGroupCannotListen() {
    allowSquad(DEPUTY, SUBJECT);
    listen(officer, SUBJECT);

    officer.does(new Invoke2Request(local(SQUAD)));

    assertThat(officer.saw(Invoke2Indication.class).result())
        .isEqualTo(Invoke2Result.SECOND_LISTENING_PARTY_NOT_INCLUDED);
    assertThat(deputy.shown()).isEmpty();
    assertOverheardUnawares();
  }

  @Test
  void theNotificationAloneInvokesATerminal() {
    world.onTheWay(
        parcel ->
            parcel.decoder().apply(parcel.bits()) instanceof DSetup setup
                ? parcel.with(setup.toBuilder().facilities(List.of()).build().encode())
                : parcel);

    assertThat(listen(officer, SUBJECT)).isEqualTo(Invoke1Result.ACCEPTED);

    assertThat(world.flow())
        .containsSubsequence(
            "home>subject DSetup", "subject>home UConnect", "home>subject DConnectAcknowledge");
    assertOverheardUnawares();
  }

  @Test
  void theHiddenCallIsRestoredUnawares() {
    listen(officer, SUBJECT);

    subject.terminal.linkBroken();
    assertThat(subject.isHeard()).isFalse();
    subject.terminal.linkResumed();
    world.settle();

    assertOverheardUnawares();
  }

  @Test
  void aProbeEndsTheCallOfAListenerWhoHasLostIt() {
    listen(officer, SUBJECT);
    world.addressAlone(officer);
    world.pass(Duration.ofSeconds(20));
    assertThat(officer.shown()).isEmpty();

    officer.terminal.linkBroken();
    officer.terminal.linkReopened();
    assertOverheardUnawares();
    world.pass(Duration.ofSeconds(5));

    assertThat(subject.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void aHangUpThatOvertakesTheSetUpStillEndsTheCall() {
    Consumer<World.Parcel> air = world.medium;
    Deque<World.Parcel> lastFirst = new ArrayDeque<>();
    world.medium = lastFirst::push;
    officer.terminal.request(new Invoke1Request(local(SUBJECT)));
    officer.terminal.request(new HangUpRequest());
    world.medium = air;

    lastFirst.forEach(air);
    world.settle();

    assertThat(world.flow())
        .startsWith("officer>home UDisconnect")
        .contains("home>subject DSetup:Invoke");
    world.assertAtRest();
  }
}
