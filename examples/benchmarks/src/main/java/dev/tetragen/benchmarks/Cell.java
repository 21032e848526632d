package dev.tetragen.benchmarks;

import dev.tetragen.reference.InMemoryDirectory;
import dev.tetragen.reference.Infrastructure;
import dev.tetragen.reference.Swmi;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.machine.VirtualClock;
import java.time.Duration;
import java.util.List;
import tetra.cmce.CallPriority;
import tetra.cmce.ClirControl;
import tetra.cmce.DConnect;
import tetra.cmce.DSetup;
import tetra.cmce.DisconnectCause;
import tetra.cmce.Downlink;
import tetra.cmce.RequestToTransmit;
import tetra.cmce.UConnect;
import tetra.cmce.UDisconnect;
import tetra.cmce.URelease;
import tetra.cmce.USetup;
import tetra.cmce.Uplink;
import tetra.ss.Address;
import tetra.ss.BasicServiceInformation;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.Mni;
import tetra.ss.SimplexDuplex;
import tetra.ss.SpeechService;

/**
 * A SwMI whose users call each other in pairs. They are bare PDUs, so only the SwMI is measured.
 */
final class Cell implements Infrastructure {
  private static final Mni NETWORK = new Mni(901, 1);
  private static final BasicServiceInformation SPEECH =
      BasicServiceInformation.builder()
          .circuitModeType(CircuitModeType.SPEECH)
          .encrypted(false)
          .communicationType(CommunicationType.POINT_TO_POINT)
          .speechService(SpeechService.TETRA_CODEC)
          .build();

  private final VirtualClock clock = new VirtualClock();
  private final InMemoryDirectory directory = new InMemoryDirectory(List.of(NETWORK));
  private final Swmi swmi = Swmi.builder(NETWORK, clock, directory, this).build();
  private int offered;
  private int connected;
  private int calls;

  void addPairs(int pairs) {
    for (int user = 1; user <= 2 * pairs; user++) {
      directory.addUser(user, NETWORK);
    }
  }

  /** Sets up a pair's call, from U-SETUP to D-CONNECT, and returns its identifier. */
  int connect(int pair) {
    connected = 0;
    send(
        callerOf(pair),
        USetup.builder()
            .areaSelection(0)
            .hookSignalling(true)
            .simplexDuplex(SimplexDuplex.DUPLEX)
            .basicService(SPEECH)
            .requestToTransmit(RequestToTransmit.NOT_REQUESTED)
            .callPriority(CallPriority.PRIORITY1)
            .clirControl(ClirControl.DEFAULT)
            .calledParty(new Address.Local(callerOf(pair) + 1))
            .build());
    send(
        callerOf(pair) + 1,
        UConnect.builder()
            .callIdentifier(offered)
            .hookSignalling(true)
            .simplexDuplex(SimplexDuplex.DUPLEX)
            .build());
    if (connected == 0) {
      throw new IllegalStateException("a call was not connected while " + calls + " were up");
    }
    calls++;
    return connected;
  }

  void clear(int pair, int call) {
    DisconnectCause cause = DisconnectCause.USER_REQUESTED;
    send(callerOf(pair), UDisconnect.builder().callIdentifier(call).disconnectCause(cause).build());
    send(
        callerOf(pair) + 1, URelease.builder().callIdentifier(call).disconnectCause(cause).build());
    calls--;
  }

  /** Throws unless the SwMI has just the calls that were connected and not cleared. */
  void check() {
    if (swmi.instances() != calls) {
      throw new IllegalStateException("the SwMI has " + swmi.instances() + " calls, not " + calls);
    }
  }

  private static int callerOf(int pair) {
    return 2 * pair + 1;
  }

  private void send(int user, Uplink pdu) {
    swmi.fromTerminal(user, pdu.encode());
    clock.advance(Duration.ZERO);
  }

  @Override
  public void toTerminal(int user, Bits bits) {
    Downlink pdu = Downlink.decode(bits);
    if (pdu instanceof DSetup setup) {
      offered = setup.callIdentifier();
    } else if (pdu instanceof DConnect connect) {
      connected = connect.callIdentifier();
    }
  }

  @Override
  public void toSwmi(Mni network, Bits pdu) {}
}
