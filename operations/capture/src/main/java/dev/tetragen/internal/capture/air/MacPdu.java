package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.runtime.BitReader;
import dev.tetragen.runtime.Bits;
import java.util.Optional;
import java.util.OptionalInt;
import tetra.mac.AccessDefine;
import tetra.mac.Augmentation;
import tetra.mac.ChannelAllocation;
import tetra.mac.Constants;
import tetra.mac.Downlink;
import tetra.mac.DownlinkAddress;
import tetra.mac.MacAccess;
import tetra.mac.MacDBlck;
import tetra.mac.MacData;
import tetra.mac.MacEndDownlink;
import tetra.mac.MacEndHu;
import tetra.mac.MacEndUplink;
import tetra.mac.MacFrag;
import tetra.mac.MacResource;
import tetra.mac.MacUBlck;
import tetra.mac.Subslot;
import tetra.mac.Sysinfo;
import tetra.mac.Uplink;
import tetra.mac.UplinkAddress;

/**
 * What a receiver needs of any MAC PDU.
 *
 * @param octets its stated length, or {@link #REST}
 * @param ssi its address, or 0 if it has only a label or none
 * @param label with an address, the label that this is given; without, the label that stands for it
 */
record MacPdu(Kind kind, int octets, int ssi, OptionalInt label, boolean encrypted, Bits tmSdu) {
  /** The length of a PDU that fills the rest of its block. */
  static final int REST = -1;

  /** The length of a PDU that ends with its last row. */
  static final int OWN = -2;

  enum Kind {
    WHOLE,
    FIRST,
    MIDDLE,
    LAST,
    /** It has nothing for layer 3's addressed protocols. */
    IDLE,
    /** It is of a later edition, or carries what one defines. */
    UNKNOWN
  }

  private static final MacPdu NULL = bare(Kind.IDLE, REST);

  /** Reads the PDU with which these bits start, taking all the rest for its TM-SDU. */
  static MacPdu read(MacBlock block, BitReader in, boolean isType3) {
    if (block.size() == MacBlock.SUBSLOT) {
      Subslot pdu = Subslot.read(in);
      return pdu instanceof MacAccess access ? of(access) : of((MacEndHu) pdu);
    }
    if (block.size() == MacBlock.HALF_SLOT && isType3) {
      return NULL; // MAC-U-SIGNAL is between users.
    }
    return block.direction() == Direction.UP ? of(Uplink.read(in)) : of(Downlink.read(in));
  }

  private static MacPdu of(Downlink pdu) {
    if (pdu instanceof MacResource resource) {
      return of(resource);
    } else if (pdu instanceof MacFrag fragment) {
      return fragment(Kind.MIDDLE, REST, fragment.tmSdu());
    } else if (pdu instanceof MacEndDownlink end) {
      return fragment(
          hasLaterRows(end.channelAllocation()) ? Kind.UNKNOWN : Kind.LAST,
          end.length(),
          end.tmSdu());
    } else if (pdu instanceof MacDBlck block) {
      return new MacPdu(
          Kind.WHOLE,
          REST,
          0,
          OptionalInt.of(block.eventLabel()),
          block.encryptionMode() != 0,
          block.tmSdu());
    }
    return pdu instanceof Sysinfo || pdu instanceof AccessDefine
        ? bare(Kind.IDLE, OWN)
        : bare(Kind.UNKNOWN, REST);
  }

  private static MacPdu of(Uplink pdu) {
    if (pdu instanceof MacData data) {
      int length = data.length().orElse(REST);
      boolean first = data.startsFragmentation().orElse(length == Constants.START_OF_FRAGMENTATION);
      return data.tmSdu()
          .map(sdu -> from(data.address(), first, octets(length), data.encrypted(), sdu))
          .orElse(NULL);
    } else if (pdu instanceof MacFrag fragment) {
      return fragment(Kind.MIDDLE, REST, fragment.tmSdu());
    } else if (pdu instanceof MacEndUplink end) {
      int length = end.lengthOrReservation();
      return fragment(Kind.LAST, length < Constants.FIRST_RESERVATION ? length : REST, end.tmSdu());
    } else if (pdu instanceof MacUBlck block) {
      return new MacPdu(
          Kind.WHOLE,
          REST,
          0,
          OptionalInt.of(block.eventLabel()),
          block.encrypted(),
          block.tmSdu());
    }
    return bare(Kind.UNKNOWN, REST);
  }

  private static MacPdu of(MacAccess pdu) {
    boolean first = pdu.startsFragmentation().orElse(false);
    return pdu.tmSdu()
        .map(sdu -> from(pdu.address(), first, pdu.length().orElse(REST), pdu.encrypted(), sdu))
        .orElse(NULL);
  }

  private static MacPdu of(MacEndHu pdu) {
    return fragment(Kind.LAST, pdu.length().orElse(REST), pdu.tmSdu());
  }

  private static MacPdu of(MacResource pdu) {
    DownlinkAddress address = pdu.address();
    if (address instanceof DownlinkAddress.Nobody) {
      return NULL;
    }
    int ssi = 0;
    OptionalInt label = OptionalInt.empty();
    if (address instanceof DownlinkAddress.Ssi to) {
      ssi = to.ssi();
    } else if (address instanceof DownlinkAddress.Ussi to) {
      ssi = to.ussi();
    } else if (address instanceof DownlinkAddress.Smi to) {
      ssi = to.smi();
    } else if (address instanceof DownlinkAddress.SsiAndUsageMarker to) {
      ssi = to.ssi();
    } else if (address instanceof DownlinkAddress.SsiAndLabel to) {
      ssi = to.ssi();
      label = OptionalInt.of(to.eventLabel());
    } else if (address instanceof DownlinkAddress.SmiAndLabel to) {
      ssi = to.smi();
      label = OptionalInt.of(to.eventLabel());
    } else {
      label = OptionalInt.of(((DownlinkAddress.Label) address).eventLabel());
    }
    Kind kind = pdu.length() == Constants.START_OF_FRAGMENTATION ? Kind.FIRST : Kind.WHOLE;
    return new MacPdu(
        hasLaterRows(pdu.channelAllocation()) ? Kind.UNKNOWN : kind,
        octets(pdu.length()),
        ssi,
        label,
        pdu.encryptionMode() != 0,
        pdu.tmSdu().orElseThrow());
  }

  private static MacPdu from(
      UplinkAddress address, boolean first, int octets, boolean encrypted, Bits tmSdu) {
    int ssi = 0;
    OptionalInt label = OptionalInt.empty();
    if (address instanceof UplinkAddress.Ssi from) {
      ssi = from.ssi();
    } else if (address instanceof UplinkAddress.Ussi from) {
      ssi = from.ussi();
    } else if (address instanceof UplinkAddress.Smi from) {
      ssi = from.smi();
    } else {
      label = OptionalInt.of(((UplinkAddress.Label) address).eventLabel());
    }
    return new MacPdu(first ? Kind.FIRST : Kind.WHOLE, octets, ssi, label, encrypted, tmSdu);
  }

  private static int octets(int length) {
    return length >= Constants.SECOND_HALF_STOLEN ? REST : length;
  }

  /** Then nobody can tell where the TM-SDU starts. */
  private static boolean hasLaterRows(Optional<ChannelAllocation> allocation) {
    return allocation
        .flatMap(ChannelAllocation::augmentation)
        .filter(Augmentation::furtherAugmentation)
        .isPresent();
  }

  private static MacPdu fragment(Kind kind, int octets, Bits tmSdu) {
    return new MacPdu(kind, octets, 0, OptionalInt.empty(), false, tmSdu);
  }

  private static MacPdu bare(Kind kind, int octets) {
    return fragment(kind, octets, Bits.EMPTY);
  }
}
