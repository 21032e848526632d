package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.BitReader;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Undoes the MAC of one carrier: cuts each block into PDUs, and joins fragments. */
public final class MacReceiver {
  /** No PDU fits in less than the downlink's null PDU, so any less is fill. */
  private static final int SHORTEST = 16;

  private final Harvest harvest;
  private final Consumer<Bits> tmSdus;
  private final EventLabels labels = new EventLabels();
  private final Map<Integer, Fragments> timeslots = new TreeMap<>();

  /** {@code tmSdus} is shown each TM-SDU that is whole and clear. */
  public MacReceiver(Harvest harvest, Consumer<Bits> tmSdus) {
    this.harvest = harvest;
    this.tmSdus = tmSdus;
  }

  /** Returns the offset, in bits, of whatever follows each PDU. */
  public List<Integer> receive(MacBlock block) {
    Fragments fragments = fragments(block.direction(), block.timeslot());
    byte[] octets = block.bits().toByteArray();
    int size = block.bits().length();
    List<Integer> ends = new ArrayList<>(4);
    for (int at = 0; at == 0 || (size - at >= SHORTEST && !isFill(octets, at / 8)); ends.add(at)) {
      at += readPdu(block, octets, at, fragments);
    }
    return ends;
  }

  /** Notes that a block was there, but could not be read. */
  public void miss(Direction direction, int timeslot) {
    fragments(direction, timeslot).miss();
  }

  public void finish() {
    timeslots.values().forEach(Fragments::abandon);
  }

  private Fragments fragments(Direction direction, int timeslot) {
    return timeslots.computeIfAbsent(
        2 * timeslot + (direction == Direction.UP ? 1 : 0), unused -> new Fragments(harvest));
  }

  /** A 1 and then zeros, or only zeros, from this octet on. */
  private static boolean isFill(byte[] octets, int from) {
    for (int index = from; index < octets.length; index++) {
      if ((octets[index] & (index == from ? 0x7F : 0xFF)) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the PDU's length in bits, or all that is left if that cannot be known. */
  private int readPdu(MacBlock block, byte[] octets, int at, Fragments fragments) {
    int left = block.bits().length() - at;
    int length = left;
    boolean isType3 = (octets[at / 8] & 0xC0) == 0xC0;
    try {
      BitReader in = new BitReader(octets, at, left);
      MacPdu pdu = MacPdu.read(block, in, isType3);
      if (pdu.octets() == MacPdu.OWN) {
        return in.position();
      }
      // A block ends within an octet, which a length counts as a whole one.
      if (8 * pdu.octets() >= left + 8 || pdu.octets() == 0) {
        damaged(
            fragments,
            "a MAC PDU claims " + pdu.octets() + " octets, and " + left + " bits are left");
        return left;
      }
      if (pdu.octets() != MacPdu.REST && 8 * pdu.octets() < left) {
        length = 8 * pdu.octets();
      }
      boolean isEnd = block.direction() == Direction.DOWN && (octets[at / 8] & 0xE0) == 0x60;
      if (isEnd && fragments.isEncrypted()) {
        fragments.end(block, Bits.EMPTY);
      } else {
        // Only now is it known where the TM-SDU and its fill bits end.
        BitReader own = new BitReader(octets, at, length);
        take(block, length == left ? pdu : MacPdu.read(block, own, isType3), fragments);
      }
      return length;
    } catch (DecodeException malformed) {
      damaged(fragments, "a MAC PDU is malformed: " + malformed.getMessage());
      return left;
    }
  }

  private void damaged(Fragments fragments, String detail) {
    fragments.miss();
    harvest.skip(Reason.DAMAGED, detail);
  }

  private void take(MacBlock block, MacPdu pdu, Fragments fragments) {
    int ssi = addressOf(pdu);
    if (pdu.encrypted() && (pdu.tmSdu().length() > 0 || pdu.kind() == MacPdu.Kind.FIRST)) {
      harvest.skip(Reason.ENCRYPTED, "a MAC PDU");
    }
    switch (pdu.kind()) {
      case WHOLE -> {
        if (!pdu.encrypted()) {
          deliver(block, new Fragments.Joined(ssi, pdu.tmSdu(), false));
        }
      }
      case FIRST -> fragments.start(block, ssi, pdu);
      case MIDDLE -> fragments.append(block, pdu.tmSdu());
      case LAST -> fragments.end(block, pdu.tmSdu()).ifPresent(joined -> deliver(block, joined));
      case UNKNOWN -> {
        fragments.miss();
        harvest.skip(Reason.UNKNOWN, "a MAC PDU has a type or an augmentation that is not read");
      }
      case IDLE -> {}
    }
  }

  private int addressOf(MacPdu pdu) {
    if (pdu.label().isEmpty()) {
      return pdu.ssi();
    }
    if (pdu.ssi() == 0) {
      return labels.ownerOf(pdu.label().getAsInt());
    }
    // Where the PDU is encrypted, its address may be too.
    labels.assign(pdu.label().getAsInt(), pdu.encrypted() ? 0 : pdu.ssi());
    return pdu.ssi();
  }

  private void deliver(MacBlock block, Fragments.Joined sdu) {
    if (sdu.tmSdu().length() > 0) {
      tmSdus.accept(sdu.tmSdu());
      BasicLink.receive(block.direction(), sdu.ssi(), sdu.tmSdu(), sdu.doubtful(), harvest);
    }
  }
}
