package dev.tetragen.internal.capture.air;

import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.util.Optional;
import java.util.OptionalLong;
import tetra.llc.BlAck;
import tetra.llc.BlAdata;
import tetra.llc.BlData;
import tetra.llc.BlUdata;
import tetra.llc.LlcPdu;

/** Undoes the LLC. A repeated PDU is given each time, as it was on the air. */
final class BasicLink {
  private static final int GENERATOR = 0x04C11DB7;

  private record Frame(Bits tlSdu, OptionalLong fcs) {}

  private BasicLink() {}

  /**
   * Gives the layer 3 PDU of a TM-SDU to the harvest.
   *
   * @param doubtful whether a fragment from its middle may have been lost
   */
  static void receive(Direction direction, int ssi, Bits tmSdu, boolean doubtful, Harvest harvest) {
    Frame frame;
    try {
      LlcPdu pdu = LlcPdu.decode(tmSdu);
      if (pdu instanceof BlAdata both) {
        frame = new Frame(both.tlSdu(), both.fcs());
      } else if (pdu instanceof BlData data) {
        frame = new Frame(data.tlSdu(), data.fcs());
      } else if (pdu instanceof BlUdata data) {
        frame = new Frame(data.tlSdu(), data.fcs());
      } else if (pdu instanceof BlAck ack) {
        frame = new Frame(ack.tlSdu(), ack.fcs());
      } else {
        int type = (((LlcPdu.Unknown) pdu).bits().toByteArray()[0] & 0xFF) >> 4;
        harvest.skip(Reason.UNKNOWN, "LLC PDU type " + type + " is not of the basic link");
        return;
      }
    } catch (DecodeException malformed) {
      harvest.skip(Reason.DAMAGED, "the LLC PDU is malformed: " + malformed.getMessage());
      return;
    }
    Bits tlSdu = frame.tlSdu();
    if (frame.fcs().isPresent() && (int) frame.fcs().getAsLong() != fcsOf(tlSdu)) {
      harvest.skip(Reason.DAMAGED, "the frame check sequence is wrong");
      return;
    }
    Optional<LoggedPdu> pdu =
        tlSdu.length() == 0 ? Optional.empty() : Layer3.pdu(direction, ssi, tlSdu, harvest);
    if (pdu.isPresent() && doubtful && frame.fcs().isEmpty() && !Layer3.isWellFormed(pdu.get())) {
      harvest.skip(Reason.INCOMPLETE, "the fragments have a gap, and do not make a PDU");
    } else {
      pdu.ifPresent(harvest::add);
    }
  }

  /** TS 100 392-2, annex C. Of a frame below 32 bits, only its own bits are complemented. */
  private static int fcsOf(Bits frame) {
    int remainder = 0;
    for (int index = 0; index < frame.length(); index++) {
      boolean bit = frame.get(index) ^ (index < Integer.SIZE);
      remainder = remainder << 1 ^ (bit ^ (remainder < 0) ? GENERATOR : 0);
    }
    return ~remainder;
  }
}
