package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.DATA;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.RIVAL;
import static dev.tetragen.reference.Cast.SECRET;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.deactivation;
import static dev.tetragen.reference.Monitoring.decline;
import static dev.tetragen.reference.Monitoring.force;
import static dev.tetragen.reference.Monitoring.join;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.call.AnswerRequest;
import tetra.call.ChangeRequest;
import tetra.call.ClearedIndication;
import tetra.call.HangUpRequest;
import tetra.call.TalkRequest;
import tetra.cmce.DisconnectCause;
import tetra.dl.CallStage;
import tetra.dl.Delay;
import tetra.dl.ForcedReleaseFailureCause;
import tetra.dl.ForcedReleaseResult;
import tetra.dl.IntrusionFailureCause;
import tetra.dl.IntrusionMode;
import tetra.dl.IntrusionResult;
import tetra.dl.NoOrNever;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.CallIntrusionConfirm;
import tetra.dl.primitives.CallIntrusionRequest;
import tetra.dl.primitives.ForcedRelConfirm;
import tetra.dl.primitives.InfoTalkingItsiIndication;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.ModifyIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.MonitoredCallClearedIndication;
import tetra.dl.primitives.ReleaseIndication;
import tetra.dl.primitives.ReleaseRequest;
import tetra.dl.primitives.TemporaryLeaveRequest;
import tetra.ss.Identity;
import tetra.ss.SimplexDuplex;
import tetra.ss.TxDemandPriority;

/** From INFORM to the end of a monitored call (EN 300 392-12-20, 5.4.1, 5.4.2 and 5.7). */
class DlMonitoringTest {
  private final World world = new World();
  private final User officer = world.officer;
  private final User subject = world.subject;
  private final User friend = world.friend;

  DlMonitoringTest() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR, Right.INTRUDE, Right.FORCE_RELEASE);
  }

  private InformIndication offer(Delay delay, boolean openly) {
    officer.does(activation(SUBJECT, SPEECH, delay, openly));
    world.connect(subject, friend);
    InformIndication offer = officer.saw(InformIndication.class);
    world.lookAway();
    return offer;
  }

  private InformIndication listen(boolean openly) {
    InformIndication offer = offer(Delay.NO_DELAY, openly);
    officer.does(join(offer));
    world.lookAway();
    return offer;
  }

  private void assertBridged(Presence presence) {
    assertThat(world.bridges.values()).containsExactly(new Bridge(presence, false));
  }

  @Test
  void aNewCallIsOfferedHeardAndCleared() {
    InformIndication offer = offer(Delay.NO_DELAY, false);
    assertThat(offer.callStage()).isEqualTo(CallStage.NEW_CALL);
    assertThat(List.of(offer.monitoredUser(), offer.otherUser()))
        .containsExactly(local(SUBJECT), local(FRIEND));
    assertThat(world.bridges).isEmpty();

    officer.does(join(offer));
    world.assertFlow("officer>home USetup:Monitor", "home>officer DConnect:Monitor");
    assertThat(officer.shown()).containsExactly(new MonitorConfirm(offer.callReference(), false));
    assertBridged(Presence.HEARING);

    friend.does(new HangUpRequest());
    assertThat(world.flow()).contains("home>officer DRelease:MonitoredCallCleared");
    officer.saw(MonitoredCallClearedIndication.class);
    world.assertAtRest();
  }

  @Test
  void thePartiesGetTheSameBitsAsWithoutMonitoring() {
    assertThat(bitsToTheParties(true)).hasSizeGreaterThan(4).isEqualTo(bitsToTheParties(false));
  }

  private static List<Bits> bitsToTheParties(boolean monitored) {
    World world = new World();
    List<Bits> sent = new ArrayList<>();
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.way().matches("home>(subject|friend)")) {
                sent.add(parcel.bits());
              }
            });
    if (monitored) {
      world.allow(OFFICER, SUBJECT, Right.MONITOR);
      world.officer.does(activation(SUBJECT, SPEECH));
    }
    world.connect(world.subject, world.friend);
    if (monitored) {
      world.officer.does(join(world.officer.saw(InformIndication.class)));
    }
    world.friend.does(new HangUpRequest());
    return sent;
  }

  @Test
  void eachTalkerOfASimplexCallIsNamed() {
    officer.does(activation(SUBJECT, SPEECH));
    subject.does(
        dial(FRIEND, SPEECH).toBuilder()
            .simplexDuplex(SimplexDuplex.SIMPLEX)
            .wantsToTalk(true)
            .build());
    friend.does(new AnswerRequest());

    officer.does(join(officer.saw(InformIndication.class)));
    assertThat(officer.saw(InfoTalkingItsiIndication.class).transmittingUser())
        .isEqualTo(new Identity.Local(SUBJECT));
    friend.does(new TalkRequest(TxDemandPriority.PRE_EMPTIVE, false));

    assertThat(officer.saw(InfoTalkingItsiIndication.class).transmittingUser())
        .isEqualTo(new Identity.Local(FRIEND));
  }

  @Test
  void aRunningCallIsOfferedAtTheActivation() {
    world.connect(friend, subject);

    officer.does(activation(SUBJECT, SPEECH));

    assertThat(officer.saw(InformIndication.class).callStage()).isEqualTo(CallStage.IN_PROGRESS);
  }

  @Test
  void aCallIsOfferedOnceItsServiceIsCovered() {
    officer.does(activation(SUBJECT, SPEECH));
    world.lookAway();
    subject.does(dial(FRIEND, DATA));
    friend.does(new AnswerRequest());
    assertThat(officer.shown()).isEmpty();

    subject.does(new ChangeRequest(SPEECH));

    assertThat(officer.saw(InformIndication.class).basicService()).isEqualTo(SPEECH);
  }

  @Test
  void aChangedServiceIsReportedAndOneThatIsNotCoveredEndsListening() {
    listen(false);

    subject.does(new ChangeRequest(SECRET));
    assertThat(officer.saw(ModifyIndication.class).basicService()).isEqualTo(SECRET);
    assertBridged(Presence.HEARING);

    subject.does(new ChangeRequest(DATA));
    officer.saw(ReleaseIndication.class);
    assertThat(world.bridges).isEmpty();
  }

  @Test
  void afterNoTheCallStaysOnOffer() {
    InformIndication offer = offer(Delay.NO_DELAY, false);

    officer.does(decline(offer, NoOrNever.NO));
    world.assertFlow("officer>home UFacility:InformAck");
    officer.does(join(offer));

    assertBridged(Presence.HEARING);
  }

  @Test
  void afterNeverNothingMoreIsHeardOfTheCall() {
    InformIndication offer = offer(Delay.NO_DELAY, false);

    officer.does(decline(offer, NoOrNever.NEVER));
    subject.does(new ChangeRequest(SECRET));
    subject.does(new HangUpRequest());

    assertThat(officer.shown()).isEmpty();
    world.assertAtRest();
  }

  @Test
  void withNoReplyTheActivationEnds() {
    offer(Delay.NO_DELAY, false);

    world.pass(Duration.ofSeconds(30));

    assertThat(officer.saw(ActivateAckIndication.class).state().orElseThrow().speechCalls())
        .isFalse();
    assertThat(world.store.monitored()).isEmpty();
  }

  @Test
  void aPermanentActivationOutlastsThat() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR_PERMANENTLY);
    offer(Delay.NO_DELAY, false);

    world.pass(Duration.ofSeconds(30));

    assertThat(world.store.monitored()).containsExactly(SUBJECT);
  }

  @Test
  void theDelayHoldsSpeechBackUntilItExpires() {
    offer(Delay.MILLIS600, false);

    world.pass(Duration.ofMillis(500));
    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.OUT, true));
    world.pass(Duration.ofMillis(100));

    assertThat(world.bridges).isEmpty();
  }

  @Test
  void anAnswerEndsTheDelay() {
    officer.does(join(offer(Delay.MILLIS900, false)));

    assertBridged(Presence.HEARING);
  }

  @Test
  void aUserWhoReleasesOrLeavesForAWhileCanComeBack() {
    InformIndication offer = listen(false);

    for (Message leave :
        List.of(
            new ReleaseRequest(offer.monitoringPoint(), offer.callReference()),
            new TemporaryLeaveRequest(offer.monitoringPoint(), offer.callReference(), false))) {
      world.lookAway();
      officer.does(leave);
      world.assertFlow("officer>home UDisconnect:Release", "home>officer DRelease");
      assertThat(world.bridges).isEmpty();
      officer.does(join(offer));
      assertBridged(Presence.HEARING);
    }
  }

  @Test
  void aUserWhoLeavesForGoodCannot() {
    InformIndication offer = listen(false);

    officer.does(new TemporaryLeaveRequest(offer.monitoringPoint(), offer.callReference(), true));
    officer.does(join(offer));

    assertThat(officer.impossible).containsExactly(join(offer));
    assertThat(world.bridges).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ISOLATE_SILENTLY, ISOLATING, false",
    "ISOLATE_WITH_NOTIFICATION, ISOLATING, true",
    "CONFERENCE_SILENTLY, CONFERRING, false",
    "CONFERENCE_WITH_NOTIFICATION, CONFERRING, true"
  })
  void intrudes(IntrusionMode mode, Presence presence, boolean notified) {
    InformIndication offer = listen(true);

    officer.does(new CallIntrusionRequest(offer.callReference(), offer.monitoringPoint(), mode));

    assertThat(officer.saw(CallIntrusionConfirm.class).result())
        .isInstanceOf(IntrusionResult.Successful.class);
    assertBridged(presence);
    assertThat(world.flow().contains("home>subject DInfo")).isEqualTo(notified);
  }

  @Test
  void forcesARelease() {
    InformIndication offer = listen(true);

    officer.does(force(offer));

    assertThat(officer.saw(ForcedRelConfirm.class).result())
        .isInstanceOf(ForcedReleaseResult.Successful.class);
    assertThat(subject.shown())
        .containsExactly(new ClearedIndication(DisconnectCause.SWMI_REQUESTED));
    world.assertAtRest();
  }

  @Test
  void intrusionAndForcedReleaseNeedTheirActivation() {
    InformIndication offer = listen(false);

    officer.does(
        new CallIntrusionRequest(
            offer.callReference(), offer.monitoringPoint(), IntrusionMode.ISOLATE_SILENTLY));
    assertThat(officer.saw(CallIntrusionConfirm.class).result())
        .isEqualTo(new IntrusionResult.Unsuccessful(IntrusionFailureCause.NOT_ALLOWED));
    assertBridged(Presence.HEARING);
    officer.does(force(offer));

    assertThat(officer.saw(ForcedRelConfirm.class).result())
        .isEqualTo(new ForcedReleaseResult.Unsuccessful(ForcedReleaseFailureCause.NOT_ALLOWED));
    assertThat(subject.shown()).isEmpty();
  }

  @Test
  void listeningEndsWithItsActivation() {
    listen(false);

    officer.does(deactivation(SUBJECT));

    officer.saw(ReleaseIndication.class);
    assertThat(world.bridges).isEmpty();
    assertThat(subject.shown()).isEmpty();
  }

  @Test
  void listeningEndsWithItsAuthorization() {
    listen(false);

    world.forbid(OFFICER, SUBJECT, Right.MONITOR);

    officer.saw(ReleaseIndication.class);
    assertThat(world.bridges).isEmpty();
    assertThat(world.store.monitored()).isEmpty();
  }

  @Test
  void anotherUserCannotTakeUpAnOffer() {
    InformIndication offer = offer(Delay.NO_DELAY, false);
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.way().equals("officer>home")) {
                world.home.fromTerminal(RIVAL, parcel.bits());
              }
            });
    world.lost = parcel -> parcel.way().equals("officer>home");

    officer.does(join(offer));

    world.assertFlow("home>rival DRelease:Release");
    assertThat(world.bridges).isEmpty();
  }
}
