package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.AWAY;
import static dev.tetragen.reference.Cast.DATA;
import static dev.tetragen.reference.Cast.DEPUTY;
import static dev.tetragen.reference.Cast.FRIEND;
import static dev.tetragen.reference.Cast.GROUP;
import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.TEAM;
import static dev.tetragen.reference.Cast.dial;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.deactivation;
import static dev.tetragen.reference.Monitoring.join;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.al.primitives.Invoke1Request;
import tetra.al.primitives.Invoke3Request;
import tetra.al.primitives.StopListeningRequest;
import tetra.call.ChangeRequest;
import tetra.call.HangUpRequest;
import tetra.call.TalkRequest;
import tetra.dl.ActivationChange;
import tetra.dl.ActivationRequest;
import tetra.dl.ClearedCall;
import tetra.dl.Delay;
import tetra.dl.MonitoredInGroup;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.ActivateAckIndication;
import tetra.dl.primitives.ActivateRequest;
import tetra.dl.primitives.AddOnRequest;
import tetra.dl.primitives.InfoTalkingItsiIndication;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.MonitorTalkRequest;
import tetra.dl.primitives.MonitoredCallClearedIndication;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CommunicationType;
import tetra.ss.Identity;
import tetra.ss.TxDemandPriority;

/** Monitoring of group calls, and beside ambience listening (EN 300 392-12-20, 5.4.2 and 5.6.2). */
class DlGroupCallTest {
  private final World world = new World();
  private final User deputy = world.deputy;

  DlGroupCallTest() {
    for (int monitored : List.of(SUBJECT, FRIEND, TEAM)) {
      world.allow(DEPUTY, monitored, Right.MONITOR, Right.INTRUDE, Right.FORCE_RELEASE);
    }
    world.allow(OFFICER, SUBJECT, Right.LISTEN);
  }

  private InformIndication listenTo(int monitored) {
    deputy.does(activation(monitored, GROUP, Delay.NO_DELAY, true));
    world.friend.does(dial(TEAM, GROUP));
    InformIndication offer = deputy.saw(InformIndication.class);
    deputy.does(join(offer));
    world.lookAway();
    return offer;
  }

  @ParameterizedTest
  @ValueSource(ints = {SUBJECT, TEAM})
  void theTalkingPartyIsNamed(int monitored) {
    assertThat(listenTo(monitored).monitoredInGroup()).isEqualTo(MonitoredInGroup.SINGLE);

    world.subject.does(new TalkRequest());

    assertThat(deputy.saw(InfoTalkingItsiIndication.class).transmittingUser())
        .isEqualTo(new Identity.Local(SUBJECT));
    world.friend.does(new HangUpRequest());
    assertThat(deputy.saw(MonitoredCallClearedIndication.class).clearedCall())
        .isEqualTo(ClearedCall.GROUP_CALL);
    world.assertAtRest();
  }

  @Test
  void anAddOnLetsTheUserTalk() {
    InformIndication offer = listenTo(SUBJECT);

    deputy.does(new AddOnRequest(offer.callReference()));

    world.assertFlow("deputy>home USetup:AddOn", "home>deputy DConnect:AddOn");
    assertThat(deputy.saw(MonitorConfirm.class).mayTalk()).isTrue();
    assertThat(deputy.isHeard()).isTrue();
    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.CONFERRING, false));

    deputy.does(new MonitorTalkRequest(offer.callReference(), false));
    assertThat(deputy.isHeard()).isFalse();
    deputy.does(new MonitorTalkRequest(offer.callReference(), true));
    assertThat(deputy.isHeard()).isTrue();
    world.assertFlow(
        "deputy>home UTxCeased",
        "home>deputy DTxCeased",
        "deputy>home UTxDemand",
        "home>deputy DTxGranted");
  }

  @Test
  void twoMonitoredUsersShareOnePointUntilBothAreDeactivated() {
    InformIndication first = listenTo(SUBJECT);

    deputy.does(activation(FRIEND, GROUP));
    InformIndication second = deputy.saw(InformIndication.class);
    assertThat(second.monitoredInGroup()).isEqualTo(MonitoredInGroup.MULTIPLE);
    assertThat(second.monitoringPoint()).isEqualTo(first.monitoringPoint());

    deputy.does(deactivation(SUBJECT));
    assertThat(world.bridges).hasSize(1);
    deputy.does(deactivation(FRIEND));
    assertThat(world.bridges).isEmpty();
  }

  @Test
  void aHiddenSpeechItemIsNotPassedOn() {
    listenTo(SUBJECT);

    world.officer.does(new Invoke3Request(local(SUBJECT), TxDemandPriority.LOW, false));
    assertThat(world.bridges).isEmpty();
    assertThat(deputy.shown()).isEmpty();
    world.officer.does(new StopListeningRequest(local(SUBJECT)));

    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.HEARING, false));
  }

  @Test
  void anAmbienceListeningCallIsNotOffered() {
    deputy.does(activation(SUBJECT, SPEECH));
    world.lookAway();

    world.officer.does(new Invoke1Request(local(SUBJECT)));
    deputy.does(activation(SUBJECT, SPEECH));

    assertThat(world.subject.isHeard()).isTrue();
    assertThat(deputy.shown()).singleElement().isInstanceOf(ActivateAckIndication.class);
  }

  @Test
  void theCallOfAMemberInAnotherNetworkIsOffered() {
    world.move(SUBJECT, AWAY);

    assertThat(listenTo(SUBJECT).monitoredUser()).isEqualTo(local(SUBJECT));
  }

  @Test
  void anItemStaysHiddenFromAnOfferThatClosesAndOpensAgain() {
    BasicServiceInformation groupData =
        DATA.toBuilder().communicationType(CommunicationType.POINT_TO_MULTIPOINT).build();
    deputy.does(
        new ActivateRequest(
            local(SUBJECT),
            groupData,
            new ActivationRequest(
                ActivationChange.DEACTIVATE,
                ActivationChange.ACTIVATE,
                Delay.NO_DELAY,
                false,
                false)));
    deputy.does(activation(FRIEND, GROUP));
    world.friend.does(dial(TEAM, groupData));
    world.officer.does(new Invoke3Request(local(SUBJECT), TxDemandPriority.LOW, false));
    world.friend.does(new ChangeRequest(GROUP));

    deputy.does(
        join(
            deputy.shown().stream()
                .filter(InformIndication.class::isInstance)
                .map(InformIndication.class::cast)
                .reduce((first, last) -> last)
                .orElseThrow()));

    deputy.saw(MonitorConfirm.class);
    assertThat(world.subject.isHeard()).isTrue();
    assertThat(world.bridges).isEmpty();
  }
}
