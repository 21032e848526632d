package dev.tetragen.internal.capture.packets;

import dev.tetragen.internal.capture.air.Harvest;
import dev.tetragen.internal.capture.air.MacBlock;
import dev.tetragen.internal.capture.air.MacReceiver;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.Bits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes the MAC blocks out of GSMTAP packets, and gives each to the receiver of its carrier. */
final class Gsmtap {
  private static final int PORT = 4729;
  private static final int BARE_LINK_TYPE = 217;
  private static final int HEADER = 16;
  private static final int VERSION = 2;
  private static final int TETRA = 5;
  private static final int TETRA_BURST = 6;
  private static final int UPLINK = 0x4000;
  private static final int CARRIER_NUMBER = 0x3FFF;
  private static final int MOST_CARRIERS = 256;

  /** Every block is four bits short of whole octets. */
  private static final int PADDING = 4;

  private static final class Carrier {
    final MacReceiver receiver;

    /** The last block's octets, and where its second and later PDUs start. */
    byte[] last = {};

    List<Integer> starts = List.of();

    Carrier(Harvest harvest) {
      receiver = new MacReceiver(harvest, sdu -> {});
    }

    /** osmo-tetra sends a block again from each of its PDUs on. */
    boolean isTailOfLast(byte[] octets) {
      int skipped = last.length - octets.length;
      return starts.contains(8 * skipped)
          && Arrays.equals(last, skipped, last.length, octets, 0, octets.length);
    }
  }

  private final Harvest harvest;

  /** By the sender's port too, as each osmo-tetra calls its carrier 0. The idlest is first. */
  private final Map<Integer, Carrier> carriers = new LinkedHashMap<>(16, 0.75f, true);

  Gsmtap(Harvest harvest) {
    this.harvest = harvest;
  }

  void receive(int linkType, ByteBuffer frame) {
    try {
      receive(
          linkType == BARE_LINK_TYPE
              ? new Datagram(0, PORT, frame, true)
              : Datagram.in(linkType, frame));
    } catch (Unreadable packet) {
      harvest.skip(packet.reason, packet.detail);
    }
  }

  void finish() {
    carriers.values().forEach(carrier -> carrier.receiver.finish());
  }

  private void receive(Datagram datagram) throws Unreadable {
    ByteBuffer packet = datagram.payload();
    int header = headerLength(datagram);
    int subtype = packet.get(12) & 0xFF;
    int size =
        switch (subtype) {
          case 1, 2, 8 -> 0; // Synchronization, access assignment and speech.
          case 3 -> MacBlock.SUBSLOT;
          case 4, 6, 7 -> MacBlock.HALF_SLOT;
          case 5 -> MacBlock.FULL_SLOT;
          case 0 ->
              8 * (packet.limit() - header) > MacBlock.HALF_SLOT + PADDING
                  ? MacBlock.FULL_SLOT
                  : MacBlock.HALF_SLOT;
          default ->
              throw new Unreadable(Reason.UNKNOWN, "GSMTAP channel " + subtype + " is not read");
        };
    if (size == 0) {
      return;
    }
    byte[] octets = new byte[packet.limit() - header];
    packet.get(header, octets);
    int arfcn = packet.getChar(4);
    Carrier carrier = carrier(datagram.from() << 16 | (arfcn & CARRIER_NUMBER));
    if (!carrier.isTailOfLast(octets)) {
      Direction direction =
          (arfcn & UPLINK) != 0 || size == MacBlock.SUBSLOT ? Direction.UP : Direction.DOWN;
      MacBlock block =
          new MacBlock(direction, size, packet.get(3) & 7, packet.getInt(8), bits(octets, size));
      carrier.starts = carrier.receiver.receive(block);
      carrier.last = octets;
    }
  }

  private static int headerLength(Datagram datagram) throws Unreadable {
    ByteBuffer packet = datagram.payload();
    boolean hasHeader = packet.limit() >= HEADER;
    if (datagram.to() != PORT && datagram.from() != PORT) {
      throw hasHeader
              && packet.get(0) == VERSION
              && packet.get(1) == HEADER / 4
              && packet.get(2) == TETRA
          ? new Unreadable(
              Reason.UNKNOWN,
              "this looks like GSMTAP, but its port is " + datagram.to() + ", not " + PORT)
          : new Unreadable(Reason.FOREIGN, "not GSMTAP");
    }
    if (hasHeader && packet.get(0) != VERSION) {
      throw new Unreadable(
          Reason.UNKNOWN, "GSMTAP version " + (packet.get(0) & 0xFF) + " is not read");
    }
    if (hasHeader && packet.get(2) != TETRA) {
      throw packet.get(2) == TETRA_BURST
          ? new Unreadable(Reason.UNKNOWN, "undecoded bursts are not read")
          : new Unreadable(Reason.FOREIGN, "GSMTAP of another radio system");
    }
    if (!datagram.whole()) {
      throw new Unreadable(Reason.INCOMPLETE, "only the start of the packet was captured");
    }
    int length = hasHeader ? 4 * (packet.get(1) & 0xFF) : 0;
    if (length < HEADER || length >= packet.limit()) {
      throw new Unreadable(Reason.DAMAGED, "the packet does not hold a GSMTAP header and a block");
    }
    return length;
  }

  private static Bits bits(byte[] octets, int size) throws Unreadable {
    for (int index = (size + PADDING) / 8; index < octets.length; index++) {
      if (octets[index] != 0) {
        throw new Unreadable(
            Reason.UNKNOWN, "a block of " + octets.length + " octets is too long for its channel");
      }
    }
    return Bits.copyOf(octets, 0, Math.min(size, 8 * octets.length - PADDING));
  }

  private Carrier carrier(int key) {
    Carrier carrier = carriers.computeIfAbsent(key, unused -> new Carrier(harvest));
    if (carriers.size() > MOST_CARRIERS) {
      Iterator<Carrier> idlest = carriers.values().iterator();
      idlest.next().receiver.finish();
      idlest.remove();
    }
    return carrier;
  }
}
