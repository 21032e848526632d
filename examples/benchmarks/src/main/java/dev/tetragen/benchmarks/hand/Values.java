package dev.tetragen.benchmarks.hand;

import dev.tetragen.runtime.Bits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.cmce.CallPriority;
import tetra.cmce.CallTimeout;
import tetra.cmce.DisconnectCause;
import tetra.cmce.NotificationIndicator;
import tetra.cmce.TransmissionRequestPermission;
import tetra.dl.CallStage;
import tetra.dl.MonitoredInGroup;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.RepetitionRate;
import tetra.ss.CircuitModeType;
import tetra.ss.CommunicationType;
import tetra.ss.SimplexDuplex;
import tetra.ss.SlotsPerFrame;
import tetra.ss.SpeechService;
import tetra.ss.TransmissionGrant;

/** What the decoder gives. Unlike generated records, these spend nothing on checks of their own. */
public final class Values {
  private Values() {}

  public record Mni(int countryCode, int networkCode) {}

  public sealed interface Address {}

  public record ShortNumber(int sna) implements Address {}

  public record Local(int ssi) implements Address {}

  public record Full(int ssi, Mni extension) implements Address {}

  public record MonitoringPoint(Mni mni, int ssi) {}

  public record BasicService(
      CircuitModeType circuitModeType,
      boolean encrypted,
      CommunicationType communicationType,
      Optional<SlotsPerFrame> slotsPerFrame,
      Optional<SpeechService> speechService) {}

  public record Proprietary(int owner, Bits data) {}

  public record Unknown(int id, Bits bits) {}

  /** The type 3 elements of any PDU. */
  public record Tail(
      Optional<List<Integer>> externalNumber,
      List<SsPdu> facilities,
      Optional<Bits> dmMsAddress,
      Optional<Proprietary> proprietary,
      List<Unknown> unknown) {
    static final Tail NONE =
        new Tail(Optional.empty(), List.of(), Optional.empty(), Optional.empty(), List.of());

    @SuppressWarnings("ReferenceEquality") // The decoder makes no other empty one.
    boolean isPresent() {
      return this != NONE;
    }
  }

  public sealed interface SsPdu {}

  public record Inform(
      CallStage callStage,
      Address monitoredUser,
      MonitoredInGroup monitoredInGroup,
      Address otherUser,
      int callReference,
      MonitoringPoint monitoringPoint,
      BasicService basicService,
      boolean intrusionAllowed,
      boolean forcedReleaseAllowed,
      Tail tail)
      implements SsPdu {}

  public record Settings(
      boolean usedOverIsi,
      CallBehaviour callBehaviour,
      BasicServiceType basicServiceType,
      RepetitionRate repetitionRate) {}

  public record Define(int rangeType, List<Address> groups, Optional<Settings> settings, Tail tail)
      implements SsPdu {}

  public sealed interface Downlink {}

  public record DSetup(
      int callIdentifier,
      CallTimeout callTimeout,
      boolean hookSignalling,
      SimplexDuplex simplexDuplex,
      BasicService basicService,
      TransmissionGrant grant,
      TransmissionRequestPermission permission,
      CallPriority callPriority,
      Optional<NotificationIndicator> notification,
      OptionalInt temporaryAddress,
      Optional<Address> callingParty,
      Tail tail)
      implements Downlink {}

  public record DConnect(
      int callIdentifier,
      CallTimeout callTimeout,
      boolean hookSignalling,
      SimplexDuplex simplexDuplex,
      TransmissionGrant grant,
      TransmissionRequestPermission permission,
      boolean callOwner,
      Optional<CallPriority> callPriority,
      Optional<BasicService> basicService,
      OptionalInt temporaryAddress,
      Optional<NotificationIndicator> notification,
      Tail tail)
      implements Downlink {}

  public record DTxGranted(
      int callIdentifier,
      TransmissionGrant grant,
      TransmissionRequestPermission permission,
      boolean encrypted,
      Optional<NotificationIndicator> notification,
      Optional<Address> transmittingParty,
      Tail tail)
      implements Downlink {}

  public record DTxCeased(
      int callIdentifier,
      TransmissionRequestPermission permission,
      Optional<NotificationIndicator> notification,
      Tail tail)
      implements Downlink {}

  public record DRelease(
      int callIdentifier,
      DisconnectCause cause,
      Optional<NotificationIndicator> notification,
      Tail tail)
      implements Downlink {}
}
