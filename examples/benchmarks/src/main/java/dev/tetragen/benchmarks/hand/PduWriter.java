package dev.tetragen.benchmarks.hand;

import dev.tetragen.benchmarks.hand.Values.*;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.cmce.NotificationIndicator;

/** Encodes into one buffer, at any bit offset. Each method returns the offset after the PDU. */
public final class PduWriter {
  private final Packer out;

  public PduWriter(byte[] buffer) {
    out = new Packer(buffer);
  }

  public int encode(SsPdu pdu, int bitOffset) {
    out.start(bitOffset, Lengths.of(pdu));
    write(pdu);
    return out.finish();
  }

  public int encode(Downlink pdu, int bitOffset) {
    out.start(bitOffset, Lengths.of(pdu));
    if (pdu instanceof DTxGranted granted) {
      granted(granted);
    } else if (pdu instanceof DTxCeased ceased) {
      int head = DownlinkReader.TX_CEASED << 15 | ceased.callIdentifier() << 1;
      brief(head | ceased.permission().code(), 20, ceased.notification(), ceased.tail());
    } else if (pdu instanceof DSetup setup) {
      setup(setup);
    } else if (pdu instanceof DConnect connect) {
      connect(connect);
    } else if (pdu instanceof DRelease release) {
      int head = DownlinkReader.RELEASE << 19 | release.callIdentifier() << 5;
      brief(head | release.cause().code(), 24, release.notification(), release.tail());
    }
    return out.finish();
  }

  private void write(SsPdu pdu) {
    if (pdu instanceof Inform inform) {
      inform(inform);
    } else {
      define((Define) pdu);
    }
  }

  private void inform(Inform pdu) {
    out.put(SsReader.INFORM << 1 | pdu.callStage().code(), 12);
    address(pdu.monitoredUser());
    out.put(pdu.monitoredInGroup().code(), 2);
    address(pdu.otherUser());
    MonitoringPoint point = pdu.monitoringPoint();
    out.put((long) pdu.callReference() << 48 | mni(point.mni()) << 24 | point.ssi(), 62);
    boolean more = pdu.tail().isPresent();
    out.put(
        basicService(pdu.basicService()) << 3
            | bit(pdu.intrusionAllowed()) << 2
            | bit(pdu.forcedReleaseAllowed()) << 1
            | bit(more),
        11);
    if (more) {
      tail(pdu.tail());
    }
  }

  private void define(Define pdu) {
    out.put(SsReader.DEFINE << 4 | pdu.rangeType(), 15);
    List<Address> groups = pdu.groups();
    for (int index = 0; index < groups.size(); index++) {
      address(groups.get(index));
    }
    boolean more = pdu.tail().isPresent();
    if (pdu.settings().isPresent()) {
      Settings settings = pdu.settings().get();
      out.put(
          1 << 8
              | bit(settings.usedOverIsi()) << 7
              | settings.callBehaviour().code() << 5
              | settings.basicServiceType().code() << 3
              | settings.repetitionRate().code() << 1
              | bit(more),
          9);
    } else {
      out.put(bit(more), 2);
    }
    if (more) {
      tail(pdu.tail());
    }
  }

  private void setup(DSetup pdu) {
    boolean more =
        pdu.notification().isPresent()
            || pdu.temporaryAddress().isPresent()
            || pdu.callingParty().isPresent()
            || pdu.tail().isPresent();
    int head =
        DownlinkReader.SETUP << 20
            | pdu.callIdentifier() << 6
            | pdu.callTimeout().code() << 2
            | bit(pdu.hookSignalling()) << 1
            | pdu.simplexDuplex().code();
    int end =
        basicService(pdu.basicService()) << 8
            | pdu.grant().code() << 6
            | pdu.permission().code() << 5
            | pdu.callPriority().code() << 1
            | bit(more);
    out.put((long) head << 16 | end, 41);
    if (more) {
      notification(pdu.notification());
      temporaryAddress(pdu.temporaryAddress());
      party(pdu.callingParty());
      tail(pdu.tail());
    }
  }

  private void connect(DConnect pdu) {
    boolean more =
        pdu.callPriority().isPresent()
            || pdu.basicService().isPresent()
            || pdu.temporaryAddress().isPresent()
            || pdu.notification().isPresent()
            || pdu.tail().isPresent();
    out.put(
        DownlinkReader.CONNECT << 25
            | pdu.callIdentifier() << 11
            | pdu.callTimeout().code() << 7
            | bit(pdu.hookSignalling()) << 6
            | pdu.simplexDuplex().code() << 5
            | pdu.grant().code() << 3
            | pdu.permission().code() << 2
            | bit(pdu.callOwner()) << 1
            | bit(more),
        30);
    if (more) {
      if (pdu.callPriority().isPresent()) {
        out.put(1 << 4 | pdu.callPriority().get().code(), 5);
      } else {
        out.put(0, 1);
      }
      if (pdu.basicService().isPresent()) {
        out.put(1 << 8 | basicService(pdu.basicService().get()), 9);
      } else {
        out.put(0, 1);
      }
      temporaryAddress(pdu.temporaryAddress());
      notification(pdu.notification());
      tail(pdu.tail());
    }
  }

  private void granted(DTxGranted pdu) {
    boolean more =
        pdu.notification().isPresent()
            || pdu.transmittingParty().isPresent()
            || pdu.tail().isPresent();
    out.put(
        DownlinkReader.TX_GRANTED << 20
            | pdu.callIdentifier() << 6
            | pdu.grant().code() << 4
            | pdu.permission().code() << 3
            | bit(pdu.encrypted()) << 2
            | bit(more),
        25);
    if (more) {
      notification(pdu.notification());
      party(pdu.transmittingParty());
      tail(pdu.tail());
    }
  }

  /** Writes a PDU whose only type 2 element is the notification. */
  private void brief(int head, int width, Optional<NotificationIndicator> notice, Tail tail) {
    boolean more = notice.isPresent() || tail.isPresent();
    out.put(head << 1 | bit(more), width + 1);
    if (more) {
      notification(notice);
      tail(tail);
    }
  }

  private void notification(Optional<NotificationIndicator> value) {
    if (value.isPresent()) {
      out.put(1 << 6 | value.get().code(), 7);
    } else {
      out.put(0, 1);
    }
  }

  private void temporaryAddress(OptionalInt value) {
    if (value.isPresent()) {
      out.put(1 << 24 | value.getAsInt(), 25);
    } else {
      out.put(0, 1);
    }
  }

  private void party(Optional<Address> value) {
    out.put(bit(value.isPresent()), 1);
    if (value.isPresent()) {
      address(value.get());
    }
  }

  private void address(Address address) {
    if (address instanceof Local local) {
      out.put(1 << 24 | local.ssi(), 26);
    } else if (address instanceof Full full) {
      out.put(2L << 48 | (long) full.ssi() << 24 | mni(full.extension()), 50);
    } else {
      out.put(((ShortNumber) address).sna(), 10);
    }
  }

  private void tail(Tail tail) {
    if (tail.isPresent()) {
      elements(tail);
    }
    out.put(0, 1);
  }

  private void elements(Tail tail) {
    int next = 0;
    if (tail.externalNumber().isPresent()) {
      List<Integer> digits = tail.externalNumber().get();
      next = unknownBefore(ElementReader.EXTERNAL_NUMBER, tail, next);
      header(ElementReader.EXTERNAL_NUMBER, 4 * digits.size());
      for (int index = 0; index < digits.size(); index++) {
        out.put(digits.get(index), 4);
      }
    }
    for (int index = 0; index < tail.facilities().size(); index++) {
      SsPdu facility = tail.facilities().get(index);
      next = unknownBefore(ElementReader.FACILITY, tail, next);
      header(ElementReader.FACILITY, Lengths.of(facility));
      write(facility);
    }
    if (tail.dmMsAddress().isPresent()) {
      next = unknownBefore(ElementReader.DM_MS_ADDRESS, tail, next);
      header(ElementReader.DM_MS_ADDRESS, tail.dmMsAddress().get().length());
      out.put(tail.dmMsAddress().get());
    }
    unknownBefore(ElementReader.PROPRIETARY + 1, tail, next);
    if (tail.proprietary().isPresent()) {
      Proprietary proprietary = tail.proprietary().get();
      header(ElementReader.PROPRIETARY, 8 + proprietary.data().length());
      out.put(proprietary.owner(), 8);
      out.put(proprietary.data());
    }
  }

  private int unknownBefore(int id, Tail tail, int first) {
    int next = first;
    for (; next < tail.unknown().size() && tail.unknown().get(next).id() < id; next++) {
      Unknown element = tail.unknown().get(next);
      header(element.id(), element.bits().length());
      out.put(element.bits());
    }
    return next;
  }

  private void header(int id, int length) {
    out.put(1 << 15 | id << 11 | length, 16);
  }

  private static int basicService(BasicService value) {
    return value.circuitModeType().code() << 5
        | bit(value.encrypted()) << 4
        | value.communicationType().code() << 2
        | (value.slotsPerFrame().isPresent()
            ? value.slotsPerFrame().get().code()
            : value.speechService().orElseThrow().code());
  }

  private static long mni(Mni mni) {
    return (long) mni.countryCode() << 14 | mni.networkCode();
  }

  private static int bit(boolean flag) {
    return flag ? 1 : 0;
  }
}
