package dev.tetragen.reference;

import static dev.tetragen.reference.Cast.OFFICER;
import static dev.tetragen.reference.Cast.SPEECH;
import static dev.tetragen.reference.Cast.SUBJECT;
import static dev.tetragen.reference.Cast.local;
import static dev.tetragen.reference.Monitoring.activation;
import static dev.tetragen.reference.Monitoring.force;
import static dev.tetragen.reference.Monitoring.join;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tetra.cmce.CallTimeout;
import tetra.cmce.DCallProceeding;
import tetra.cmce.DCallRestore;
import tetra.cmce.DConnect;
import tetra.cmce.DDisconnect;
import tetra.cmce.DTxGranted;
import tetra.cmce.DisconnectCause;
import tetra.cmce.Downlink;
import tetra.cmce.RequestToTransmit;
import tetra.cmce.SetupTimeout;
import tetra.cmce.TransmissionRequestPermission;
import tetra.cmce.UCallRestore;
import tetra.cmce.UDisconnect;
import tetra.cmce.URelease;
import tetra.cmce.USetup;
import tetra.cmce.UTxDemand;
import tetra.cmce.Uplink;
import tetra.dl.Delay;
import tetra.dl.ForcedReleaseResult;
import tetra.dl.IntrusionMode;
import tetra.dl.IntrusionResult;
import tetra.dl.behaviour.Bridge;
import tetra.dl.behaviour.Presence;
import tetra.dl.primitives.CallIntrusionConfirm;
import tetra.dl.primitives.CallIntrusionRequest;
import tetra.dl.primitives.ForcedRelConfirm;
import tetra.dl.primitives.InformIndication;
import tetra.dl.primitives.MonitorConfirm;
import tetra.dl.primitives.ReleaseIndication;
import tetra.dl.primitives.ReleaseRequest;
import tetra.ss.SimplexDuplex;
import tetra.ss.TransmissionGrant;
import tetra.ss.TxDemandPriority;

/** The call by which a monitoring user listens obeys TS 100 392-2, 14.5. */
class DlLegTest {
  private static final int LEG = 77;

  private final World world = new World();
  private final User officer = world.officer;
  private final List<Uplink> sent = new ArrayList<>();
  private final List<Downlink> received = new ArrayList<>();

  DlLegTest() {
    world.allow(OFFICER, SUBJECT, Right.MONITOR, Right.INTRUDE, Right.FORCE_RELEASE);
    world.medium =
        world.medium.andThen(
            parcel -> {
              if (parcel.way().equals("officer>home")) {
                sent.add(Uplink.decode(parcel.bits()));
              } else if (parcel.way().equals("home>officer")) {
                received.add(Downlink.decode(parcel.bits()));
              }
            });
  }

  private InformIndication offer() {
    officer.does(activation(SUBJECT, SPEECH, Delay.NO_DELAY, true));
    world.connect(world.subject, world.friend);
    InformIndication offer = officer.saw(InformIndication.class);
    world.lookAway();
    return offer;
  }

  /** From here on the test plays the SwMI. */
  private InformIndication joinUnanswered() {
    InformIndication offer = offer();
    world.lost = parcel -> parcel.way().equals("officer>home");
    officer.does(join(offer));
    return offer;
  }

  private void arrives(Downlink pdu) {
    officer.terminal.receive(pdu.encode());
    world.settle();
  }

  private Uplink lastSent() {
    return sent.get(sent.size() - 1);
  }

  private static DConnect plainConnect(CallTimeout limit) {
    return DConnect.builder()
        .callIdentifier(LEG)
        .callTimeout(limit)
        .hookSignalling(false)
        .simplexDuplex(SimplexDuplex.SIMPLEX)
        .transmissionGrant(TransmissionGrant.GRANTED_TO_ANOTHER_USER)
        .transmissionRequestPermission(TransmissionRequestPermission.NOT_ALLOWED)
        .callOwner(false)
        .build();
  }

  private static CallIntrusionRequest intrusion(InformIndication offer) {
    return new CallIntrusionRequest(
        offer.callReference(), offer.monitoringPoint(), IntrusionMode.ISOLATE_SILENTLY);
  }

  @Test
  void everyPduMayComeTwice() {
    Consumer<World.Parcel> once = world.medium;
    world.medium =
        parcel -> (parcel.way().contains("officer") ? once.andThen(once) : once).accept(parcel);
    InformIndication offer = offer();

    officer.does(join(offer));
    assertThat(officer.shown()).containsExactly(new MonitorConfirm(offer.callReference(), false));
    officer.does(intrusion(offer));
    assertThat(officer.saw(CallIntrusionConfirm.class).result())
        .isInstanceOf(IntrusionResult.Successful.class);
    assertThat(officer.isHeard()).isTrue();
    officer.does(force(offer));

    assertThat(officer.saw(ForcedRelConfirm.class).result())
        .isInstanceOf(ForcedReleaseResult.Successful.class);
    world.assertAtRest();
  }

  @Test
  void anotherSwmiMayProceedConnectAndDisconnectWithNoSsPdu() {
    InformIndication offer = joinUnanswered();

    arrives(
        DCallProceeding.builder()
            .callIdentifier(LEG)
            .setupTimeout(SetupTimeout.SECONDS10)
            .hookSignalling(false)
            .simplexDuplex(SimplexDuplex.SIMPLEX)
            .build());
    arrives(plainConnect(CallTimeout.INFINITE));
    arrives(plainConnect(CallTimeout.INFINITE));
    assertThat(officer.shown()).containsExactly(new MonitorConfirm(offer.callReference(), false));
    assertThat(lastSent()).isInstanceOf(USetup.class);
    arrives(
        DDisconnect.builder()
            .callIdentifier(LEG)
            .disconnectCause(DisconnectCause.PRE_EMPTED)
            .build());

    assertThat(lastSent())
        .isEqualTo(
            URelease.builder()
                .callIdentifier(LEG)
                .disconnectCause(DisconnectCause.PRE_EMPTED)
                .build());
    officer.saw(ReleaseIndication.class);
  }

  @Test
  void theLegLastsAsLongAsItsConnectSays() {
    joinUnanswered();
    arrives(plainConnect(CallTimeout.SECONDS30));
    officer.saw(MonitorConfirm.class);
    world.lost = parcel -> parcel.way().contains("officer");

    world.pass(Duration.ofSeconds(29));
    assertThat(officer.shown()).isEmpty();
    world.pass(Duration.ofSeconds(1));

    officer.saw(ReleaseIndication.class);
    assertThat(((UDisconnect) lastSent()).disconnectCause())
        .isEqualTo(DisconnectCause.TIMER_EXPIRED);
  }

  @Test
  void afterAFailedTransferTheCallIsStillOnOffer() {
    InformIndication offer = joinUnanswered();

    officer.terminal.transferFailed(lastSent().encode());
    officer.saw(ReleaseIndication.class);
    world.lost = parcel -> false;
    officer.does(join(offer));

    officer.saw(MonitorConfirm.class);
  }

  @Test
  void givingUpBeforeTheConnectLeavesNobodySwitchedIn() {
    InformIndication offer = offer();

    officer.terminal.request(join(offer));
    officer.does(new ReleaseRequest(offer.monitoringPoint(), offer.callReference()));

    assertThat(sent).anyMatch(pdu -> pdu instanceof UDisconnect it && it.callIdentifier() == 0);
    assertThat(world.bridges).isEmpty();
    assertThat(officer.shown()).isEmpty();
  }

  @Test
  void aListenerIsRefusedTheTurnAndCanRestoreTheLeg() {
    InformIndication offer = offer();
    officer.does(join(offer));
    int leg = ((DConnect) received.get(received.size() - 1)).callIdentifier();
    received.clear();

    world.home.fromTerminal(
        OFFICER,
        UTxDemand.builder()
            .callIdentifier(leg)
            .priority(TxDemandPriority.LOW)
            .encrypted(false)
            .build()
            .encode());
    world.home.fromTerminal(
        OFFICER,
        UCallRestore.builder()
            .callIdentifier(leg)
            .requestToTransmit(RequestToTransmit.REQUESTED)
            .otherParty(local(offer.monitoringPoint().ssi()))
            .build()
            .encode());

    assertThat(((DTxGranted) received.get(0)).transmissionGrant())
        .isEqualTo(TransmissionGrant.NOT_GRANTED);
    assertThat(((DCallRestore) received.get(1)).transmissionGrant())
        .isEqualTo(TransmissionGrant.GRANTED_TO_ANOTHER_USER);
    assertThat(world.bridges.values()).containsExactly(new Bridge(Presence.HEARING, false));
  }
}
