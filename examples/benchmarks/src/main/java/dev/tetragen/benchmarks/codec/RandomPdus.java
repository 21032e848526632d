package dev.tetragen.benchmarks.codec;

import dev.tetragen.runtime.Bits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tetra.cmce.*;
import tetra.dl.CallStage;
import tetra.dl.Inform;
import tetra.dl.MonitoredInGroup;
import tetra.dl.MonitoringPoint;
import tetra.facility.SsPdu;
import tetra.le.BasicServiceType;
import tetra.le.CallBehaviour;
import tetra.le.Define;
import tetra.le.LeDefinition;
import tetra.le.RepetitionRate;
import tetra.le.Settings;
import tetra.ss.*;

/** Seeded PDUs in which every field, alternative and optional element varies. */
public final class RandomPdus {
  private final Random random = new Random(1);

  Inform inform() {
    return new Inform(
        CallStage.of(bits(1)),
        address(),
        MonitoredInGroup.of(bits(2)),
        address(),
        bits(14),
        new MonitoringPoint(mni(), bits(24)),
        basicService(),
        random.nextBoolean(),
        random.nextBoolean());
  }

  Define define(int groups) {
    Settings settings =
        new Settings(
            random.nextBoolean(),
            CallBehaviour.of(bits(2)),
            BasicServiceType.of(bits(2)),
            RepetitionRate.of(bits(2)));
    return new Define(
        new AddressSet(groups, Stream.generate(this::address).limit(groups).toList()),
        bits(2) == 0 ? new LeDefinition.Removed() : new LeDefinition.Defined(settings));
  }

  DSetup setupWithFacility() {
    SsPdu facility =
        random.nextBoolean()
            ? new SsPdu.DlPdu(inform())
            : new SsPdu.LePdu(define(1 + random.nextInt(3)));
    return setup(bits(14)).toBuilder().facilities(List.of(facility)).build();
  }

  /** Most of what a member of group calls hears is the floor changing hands. */
  Downlink downlink() {
    int share = random.nextInt(100);
    int call = bits(14);
    if (share < 65) {
      return share < 35 ? granted(call) : ceased(call);
    }
    if (share < 80) {
      return share < 70 ? setupWithFacility() : setup(call);
    }
    return share < 90 ? connect(call) : release(call);
  }

  public DSetup setup(int call) {
    return new DSetup(
        call,
        CallTimeout.of(bits(4)),
        random.nextBoolean(),
        SimplexDuplex.of(bits(1)),
        basicService(),
        TransmissionGrant.of(bits(2)),
        TransmissionRequestPermission.of(bits(1)),
        CallPriority.of(bits(4)),
        notification(),
        temporaryAddress(),
        oneIn(2, this::identity),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  private DConnect connect(int call) {
    return new DConnect(
        call,
        CallTimeout.of(bits(4)),
        random.nextBoolean(),
        SimplexDuplex.of(bits(1)),
        TransmissionGrant.of(bits(2)),
        TransmissionRequestPermission.of(bits(1)),
        random.nextBoolean(),
        oneIn(2, () -> CallPriority.of(bits(4))),
        oneIn(2, this::basicService),
        temporaryAddress(),
        notification(),
        List.of(),
        oneIn(16, () -> new Proprietary(bits(8), Bits.parse(Integer.toBinaryString(bits(12))))));
  }

  public DTxGranted granted(int call) {
    return new DTxGranted(
        call,
        TransmissionGrant.of(bits(2)),
        TransmissionRequestPermission.of(bits(1)),
        random.nextBoolean(),
        notification(),
        oneIn(2, this::identity),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  public DTxCeased ceased(int call) {
    return new DTxCeased(
        call,
        TransmissionRequestPermission.of(bits(1)),
        notification(),
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  public DRelease release(int call) {
    return new DRelease(
        call, DisconnectCause.of(bits(5)), notification(), List.of(), Optional.empty());
  }

  private Address address() {
    return switch (bits(2)) {
      case 0 -> new Address.Short(bits(8));
      case 1 -> new Address.Full(bits(24), mni());
      default -> new Address.Local(bits(24));
    };
  }

  private Identity identity() {
    return bits(2) == 0 ? new Identity.Full(bits(24), mni()) : new Identity.Local(bits(24));
  }

  private Mni mni() {
    return new Mni(bits(10), bits(14));
  }

  private BasicServiceInformation basicService() {
    boolean speech = random.nextBoolean();
    return new BasicServiceInformation(
        CircuitModeType.of(speech ? 0 : 1 + random.nextInt(7)),
        random.nextBoolean(),
        CommunicationType.of(bits(2)),
        speech ? Optional.empty() : Optional.of(SlotsPerFrame.of(bits(2))),
        speech ? Optional.of(SpeechService.of(bits(2))) : Optional.empty());
  }

  private Optional<NotificationIndicator> notification() {
    return oneIn(2, () -> NotificationIndicator.of(bits(6)));
  }

  private OptionalInt temporaryAddress() {
    return random.nextBoolean() ? OptionalInt.of(bits(24)) : OptionalInt.empty();
  }

  private <T> Optional<T> oneIn(int cases, Supplier<T> value) {
    return random.nextInt(cases) == 0 ? Optional.of(value.get()) : Optional.empty();
  }

  private int bits(int width) {
    return random.nextInt(1 << width);
  }
}
