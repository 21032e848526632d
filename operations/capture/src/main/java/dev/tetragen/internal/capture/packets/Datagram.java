package dev.tetragen.internal.capture.packets;

import dev.tetragen.log.Skipped.Reason;
import java.nio.ByteBuffer;

/**
 * The UDP datagram in a captured frame. Checksums are not tested: on loopback they are never filled
 * in.
 *
 * @param payload as much of it as was captured
 * @param whole whether that is all of it
 */
record Datagram(int from, int to, ByteBuffer payload, boolean whole) {
  private static final int UDP = 17;
  private static final int UDP_HEADER = 8;

  static Datagram in(int linkType, ByteBuffer frame) throws Unreadable {
    try {
      return switch (linkType) {
        case 0, 108 -> inIp(frame, 4); // BSD loopback, whose numbers for IPv6 differ by system.
        case 1 -> inEthernet(frame, 12, 14);
        case 12, 14, 101, 228, 229 -> inIp(frame, 0);
        case 113 -> inEthernet(frame, 14, 16); // Linux's "any".
        case 276 -> inEthernet(frame, 0, 20); // Its second version.
        default -> throw new Unreadable(Reason.UNKNOWN, "link type " + linkType + " is not read");
      };
    } catch (IndexOutOfBoundsException cut) {
      throw new Unreadable(Reason.INCOMPLETE, "the packet ends within its headers");
    }
  }

  private static Datagram inEthernet(ByteBuffer frame, int typeAt, int payloadAt)
      throws Unreadable {
    int type = frame.getChar(typeAt);
    int at = payloadAt;
    while (type == 0x8100 || type == 0x88A8 || type == 0x9100) { // VLAN tags.
      type = frame.getChar(at + 2);
      at += 4;
    }
    if (type != 0x0800 && type != 0x86DD) {
      throw new Unreadable(Reason.FOREIGN, "not IP");
    }
    return inIp(frame, at);
  }

  private static Datagram inIp(ByteBuffer frame, int at) throws Unreadable {
    return switch (octet(frame, at) >> 4) {
      case 4 -> inIpv4(frame, at);
      case 6 -> inIpv6(frame, at);
      default -> throw new Unreadable(Reason.FOREIGN, "not IP");
    };
  }

  private static Datagram inIpv4(ByteBuffer frame, int at) throws Unreadable {
    int header = 4 * (octet(frame, at) & 15);
    if (header < 20) {
      throw new Unreadable(Reason.DAMAGED, "the IP header claims " + header + " bytes");
    }
    boolean laterFragment = (frame.getChar(at + 6) & 0x1FFF) != 0;
    return inUdp(frame, at + header, octet(frame, at + 9) == UDP && !laterFragment);
  }

  private static Datagram inIpv6(ByteBuffer frame, int start) throws Unreadable {
    int next = octet(frame, start + 6);
    int at = start + 40;
    while (true) {
      int length =
          switch (next) {
            case 0, 43, 60 -> 8 + 8 * octet(frame, at + 1); // Options and routing.
            case 44 -> frame.getChar(at + 2) >> 3 == 0 ? 8 : 0; // The first fragment.
            case 51 -> 8 + 4 * octet(frame, at + 1); // Authentication.
            default -> 0;
          };
      if (length == 0) {
        return inUdp(frame, at, next == UDP);
      }
      next = octet(frame, at);
      at += length;
    }
  }

  private static Datagram inUdp(ByteBuffer frame, int at, boolean isUdp) throws Unreadable {
    if (!isUdp) {
      throw new Unreadable(Reason.FOREIGN, "not UDP");
    }
    int length = Math.max(0, frame.getChar(at + 4) - UDP_HEADER);
    int kept = Math.min(length, frame.limit() - at - UDP_HEADER);
    return new Datagram(
        frame.getChar(at),
        frame.getChar(at + 2),
        frame.slice(at + UDP_HEADER, kept),
        kept == length);
  }

  private static int octet(ByteBuffer frame, int at) {
    return frame.get(at) & 0xFF;
  }
}
