package dev.tetragen.models.call;

import static dev.tetragen.models.call.Cell.GROUP;
import static dev.tetragen.models.call.Cell.SPEECH;
import static dev.tetragen.models.call.Cell.TEAM;
import static dev.tetragen.models.call.Cell.call;
import static dev.tetragen.models.call.Pdus.acknowledge;
import static dev.tetragen.models.call.Pdus.connect;
import static dev.tetragen.models.call.Pdus.goOn;
import static dev.tetragen.models.call.Pdus.grant;
import static dev.tetragen.models.call.Pdus.info;
import static dev.tetragen.models.call.Pdus.pause;
import static dev.tetragen.models.call.Pdus.proceeding;
import static dev.tetragen.models.call.Pdus.setup;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tetra.call.BreakIndication;
import tetra.call.ClearedIndication;
import tetra.call.Floor;
import tetra.call.HangUpRequest;
import tetra.call.NotifyIndication;
import tetra.call.ResumeIndication;
import tetra.call.Role;
import tetra.call.TalkEndRequest;
import tetra.call.TalkRequest;
import tetra.cmce.CallTimeout;
import tetra.cmce.DSetup;
import tetra.cmce.DisconnectCause;
import tetra.cmce.Modify;
import tetra.cmce.SetupTimeout;
import tetra.cmce.TransmissionRequestPermission;
import tetra.cmce.UCallRestore;
import tetra.cmce.UDisconnect;
import tetra.combined.TerminalCalls.State;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.Identity;
import tetra.ss.SimplexDuplex;
import tetra.ss.TransmissionGrant;

/** A terminal against what TS 100 392-2, 14.5 allows other SwMIs to send. */
class TerminalTest {
  private static final BasicServiceInformation SECRET = SPEECH.toBuilder().encrypted(true).build();

  private final Cell cell = Cell.forIndividualCall();
  private final Radio bob = cell.bob;

  @BeforeEach
  void cutTheSwmiOff() {
    cell.lost = line -> true;
  }

  private void takeACall(BasicServiceInformation service) {
    bob.hears(setup(service).build());
    bob.hears(acknowledge().build());
    bob.sent.clear();
  }

  private static UDisconnect disconnect(DisconnectCause cause) {
    return UDisconnect.builder().callIdentifier(Pdus.CALL).disconnectCause(cause).build();
  }

  private Address addressInARestoration() {
    bob.does(new BreakIndication());
    bob.does(new ResumeIndication());
    return ((UCallRestore) bob.lastSent).otherParty();
  }

  @Test
  void aCallThatCannotBeCarriedIsRejectedWithItsCause() {
    bob.carries = service -> false;
    bob.hears(setup(SPEECH).build());
    bob.carries = SPEECH::equals;
    bob.hears(setup(SECRET).build());
    bob.carries = SECRET::equals;
    bob.hears(setup(SPEECH).build());

    assertThat(bob.sent)
        .containsExactly(
            disconnect(DisconnectCause.REJECTED_BY_CALLED_PARTY),
            disconnect(DisconnectCause.CALLED_PARTY_LACKS_ENCRYPTION),
            disconnect(DisconnectCause.CALLED_PARTY_NEEDS_ENCRYPTION));
  }

  @Test
  void aCallerDisconnectsIfTheOfferedServiceCannotBeCarried() {
    bob.carries = SPEECH::equals;
    bob.does(call(100, SPEECH).build());
    bob.hears(connect().basicService(SECRET).build());

    assertThat(bob.lastSent).isEqualTo(disconnect(DisconnectCause.SERVICE_UNAVAILABLE));
    assertThat(bob.shown)
        .containsExactly(new ClearedIndication(DisconnectCause.SERVICE_UNAVAILABLE));
  }

  @Test
  void aHangUpAfterUAlertWaitsForDReleaseSoARepeatDoesNotRingAgain() {
    DSetup ringing = setup(SPEECH).hookSignalling(true).build();
    bob.hears(ringing);
    bob.does(new HangUpRequest());
    bob.hears(ringing);

    assertThat(bob.state()).isEqualTo(State.RELEASING);
    assertThat(bob.lastSent).isEqualTo(disconnect(DisconnectCause.REJECTED_BY_CALLED_PARTY));
  }

  @Test
  void aSetUpThatOutlivesItsHangUpIsDisconnectedAgain() {
    bob.does(call(100, SPEECH).build());
    bob.does(new HangUpRequest());
    bob.hears(proceeding(SetupTimeout.SECONDS60).build());

    assertThat(bob.lastSent).isEqualTo(disconnect(DisconnectCause.INVALID_CALL_IDENTIFIER));
  }

  @Test
  void busyIsSaidOnlyToASetUpForTheTerminalAlone() {
    takeACall(SPEECH);
    bob.machine.air().deliverToGroup(setup(SPEECH).callIdentifier(10).build());

    assertThat(bob.sent).isEmpty();
  }

  @Test
  void lettingGoOfTheKeyEndsNothingInACallThatBecameDuplex() {
    bob.does(call(100, SPEECH).simplexDuplex(SimplexDuplex.SIMPLEX).wantsToTalk(true).build());
    bob.hears(connect().simplexDuplex(SimplexDuplex.DUPLEX).build());
    bob.does(new TalkEndRequest());

    assertThat(bob.sent).hasSize(1);
    cell.assertHeard(bob);
  }

  @Test
  void aTalkerObeysAGrantToAnotherThatIsAddressedToItAlone() {
    takeACall(GROUP);
    bob.does(new TalkRequest());
    bob.hears(grant(TransmissionGrant.GRANTED).build());
    cell.assertHeard(bob);

    bob.hears(grant(TransmissionGrant.GRANTED_TO_ANOTHER_USER).build());

    cell.assertHeard();
  }

  @Test
  void anEncryptedTurnEndsTheCallOfATerminalWithoutEncryption() {
    bob.carries = SPEECH::equals;
    takeACall(SPEECH);
    bob.hears(grant(TransmissionGrant.GRANTED_TO_ANOTHER_USER).encrypted(true).build());

    assertThat(bob.sent).containsExactly(disconnect(DisconnectCause.CALLED_PARTY_LACKS_ENCRYPTION));
  }

  @Test
  void aMemberListensWhenAPausedTurnGoesOn() {
    takeACall(GROUP);
    bob.hears(pause().build());
    bob.hears(goOn().build());

    assertThat(bob.machine.floor()).isEqualTo(Floor.TAKEN);
  }

  @Test
  void aSecondDTxWaitCanForbidRequests() {
    takeACall(SPEECH);
    bob.hears(pause().build());
    bob.hears(
        pause().transmissionRequestPermission(TransmissionRequestPermission.NOT_ALLOWED).build());
    bob.does(new TalkRequest());

    assertThat(bob.sent).isEmpty();
  }

  @Test
  void aMemberIsRestoredUnderTheGroupsAddressAndNotTheCallers() {
    bob.hears(setup(GROUP).callingParty(new Identity.Local(100)).build());

    assertThat(addressInARestoration()).isEqualTo(new Address.Local(TEAM));
  }

  @Test
  void aCallThatBecomesAGroupCallTakesItsOwnerAndItsTemporaryAddress() {
    takeACall(SPEECH);
    bob.hears(
        info()
            .modify(new Modify(SimplexDuplex.SIMPLEX, GROUP))
            .callOwner(true)
            .temporaryAddress(600)
            .build());

    assertThat(bob.machine.role()).isEqualTo(Role.GROUP_OWNER);
    assertThat(addressInARestoration()).isEqualTo(new Address.Local(600));
  }

  @Test
  void aGroupCallThatIsCorrectedToAnIndividualOneIsDisconnectedAndNotLeft() {
    takeACall(GROUP);
    bob.hears(info().modify(new Modify(SimplexDuplex.SIMPLEX, SPEECH)).build());
    bob.does(new HangUpRequest());

    assertThat(bob.sent).containsExactly(disconnect(DisconnectCause.USER_REQUESTED));
  }

  @Test
  void aChangeThatCannotBeCarriedDisconnectsWithItsCause() {
    bob.carries = SPEECH::equals;
    takeACall(SPEECH);
    bob.hears(info().modify(new Modify(SimplexDuplex.SIMPLEX, SECRET)).build());
    assertThat(bob.sent).containsExactly(disconnect(DisconnectCause.CALLED_PARTY_LACKS_ENCRYPTION));
    cell.pass(5);

    takeACall(SPEECH);
    bob.hears(info().modify(new Modify(SimplexDuplex.SIMPLEX, GROUP)).build());
    assertThat(bob.sent).containsExactly(disconnect(DisconnectCause.SERVICE_UNAVAILABLE));
  }

  @Test
  void theUserIsToldOfAPollItsResultAResetAndARefusedChange() {
    Modify unchanged = new Modify(SimplexDuplex.SIMPLEX, GROUP);
    List<Long> members = List.of(0xE140_0100_0064L);
    bob.hears(setup(GROUP).callTimeout(CallTimeout.MINUTES2).build());
    bob.shown.clear();

    bob.hears(info().pollRequest(true).build());
    bob.hears(info().pollResponseAddresses(members).build());
    bob.hears(info().resetCallTimeout(true).build());
    bob.hears(info().modify(unchanged).build());
    bob.hears(info().build());

    assertThat(bob.shown)
        .containsExactly(
            NotifyIndication.builder().pollRequest(true).build(),
            NotifyIndication.builder().pollResponseAddresses(members).build(),
            NotifyIndication.builder().callTimeout(CallTimeout.MINUTES2).build(),
            NotifyIndication.builder().modify(unchanged).build());
  }
}
