package dev.tetragen.benchmarks.hand;

import dev.tetragen.benchmarks.hand.Values.*;
import java.util.List;
import java.util.Optional;

/** The bits that values take, so that an encoder can refuse a short buffer before it writes. */
final class Lengths {
  private static final int HEADER = 16;

  private Lengths() {}

  static int of(Address address) {
    return address instanceof Local ? 26 : address instanceof Full ? 50 : 10;
  }

  static int of(SsPdu pdu) {
    if (pdu instanceof Inform inform) {
      return 87
          + of(inform.monitoredUser())
          + of(inform.otherUser())
          + optional(0, 0, inform.tail());
    }
    Define define = (Define) pdu;
    int length = define.settings().isPresent() ? 24 : 17;
    List<Address> groups = define.groups();
    for (int index = 0; index < groups.size(); index++) {
      length += of(groups.get(index));
    }
    return length + optional(0, 0, define.tail());
  }

  static int of(Downlink pdu) {
    if (pdu instanceof DTxGranted granted) {
      int values = bits(granted.notification(), 6) + party(granted.transmittingParty());
      return 25 + optional(2, values, granted.tail());
    }
    if (pdu instanceof DTxCeased ceased) {
      return 21 + optional(1, bits(ceased.notification(), 6), ceased.tail());
    }
    if (pdu instanceof DSetup setup) {
      int values =
          bits(setup.notification(), 6)
              + (setup.temporaryAddress().isPresent() ? 24 : 0)
              + party(setup.callingParty());
      return 41 + optional(3, values, setup.tail());
    }
    if (pdu instanceof DConnect connect) {
      int values =
          bits(connect.callPriority(), 4)
              + bits(connect.basicService(), 8)
              + (connect.temporaryAddress().isPresent() ? 24 : 0)
              + bits(connect.notification(), 6);
      return 30 + optional(4, values, connect.tail());
    }
    DRelease release = (DRelease) pdu;
    return 25 + optional(1, bits(release.notification(), 6), release.tail());
  }

  private static int bits(Optional<?> value, int width) {
    return value.isPresent() ? width : 0;
  }

  private static int party(Optional<Address> address) {
    return address.isPresent() ? of(address.get()) : 0;
  }

  /** Counts what stands behind the O-bit: P-bits, their values, type 3 elements and the M-bit. */
  private static int optional(int flags, int values, Tail tail) {
    if (tail.isPresent()) {
      return flags + values + of(tail) + 1;
    }
    return values == 0 ? 0 : flags + values + 1;
  }

  private static int of(Tail tail) {
    int length = 0;
    if (tail.externalNumber().isPresent()) {
      length += HEADER + 4 * tail.externalNumber().get().size();
    }
    for (int index = 0; index < tail.facilities().size(); index++) {
      length += HEADER + of(tail.facilities().get(index));
    }
    if (tail.dmMsAddress().isPresent()) {
      length += HEADER + tail.dmMsAddress().get().length();
    }
    if (tail.proprietary().isPresent()) {
      length += HEADER + 8 + tail.proprietary().get().data().length();
    }
    for (int index = 0; index < tail.unknown().size(); index++) {
      length += HEADER + tail.unknown().get(index).bits().length();
    }
    return length;
  }
}
