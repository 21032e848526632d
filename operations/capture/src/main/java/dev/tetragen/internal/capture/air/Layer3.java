package dev.tetragen.internal.capture.air;

import dev.tetragen.internal.log.ProtocolCodes;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.LoggedPdu.Protocol;
import dev.tetragen.log.Skipped.Reason;
import dev.tetragen.runtime.BitReader;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What a TL-SDU holds. */
public final class Layer3 {
  public static final int LARGEST_SSI = 0xFFFFFF;

  /** Fill bits, and a null PDU with its own. */
  private static final Pattern FILL = Pattern.compile("(10*)?(0{11}10{4}(10*)?)?");

  private Layer3() {}

  public static List<Class<?>> families() {
    return List.of(
        tetra.cmce.Uplink.class,
        tetra.cmce.Downlink.class,
        tetra.mm.Uplink.class,
        tetra.mm.Downlink.class,
        tetra.mle.Uplink.class,
        tetra.mle.Downlink.class);
  }

  /** Returns the PDU behind the protocol discriminator, or reports why there is none. */
  public static Optional<LoggedPdu> pdu(Direction direction, int ssi, Bits tlSdu, Harvest harvest) {
    if (tlSdu.length() <= ProtocolCodes.WIDTH) {
      harvest.skip(
          Reason.DAMAGED, "a TL-SDU of " + tlSdu.length() + " bits is too short for a PDU");
      return Optional.empty();
    }
    byte[] octets = tlSdu.toByteArray();
    int code = (octets[0] & 0xFF) >> (8 - ProtocolCodes.WIDTH);
    Optional<Protocol> protocol = ProtocolCodes.protocolOf(code);
    if (protocol.isEmpty()) {
      harvest.skip(Reason.UNKNOWN, ProtocolCodes.describe(code) + " is not read");
    }
    return protocol.map(
        known ->
            new LoggedPdu(
                direction,
                ssi,
                known,
                Bits.copyOf(octets, ProtocolCodes.WIDTH, tlSdu.length() - ProtocolCodes.WIDTH)));
  }

  public static boolean isWellFormed(LoggedPdu pdu) {
    return ownLength(pdu).equals(OptionalInt.of(pdu.bits().length()));
  }

  /** Drops what follows a well-formed PDU, if that can only be fill. */
  public static LoggedPdu withoutFill(LoggedPdu pdu) {
    int length = ownLength(pdu).orElse(pdu.bits().length());
    return FILL.matcher(pdu.bits().toString().substring(length)).matches()
        ? new LoggedPdu(
            pdu.direction(),
            pdu.ssi(),
            pdu.protocol(),
            Bits.copyOf(pdu.bits().toByteArray(), 0, length))
        : pdu;
  }

  private static OptionalInt ownLength(LoggedPdu pdu) {
    BitReader in = pdu.bits().reader();
    try {
      read(pdu, in);
      return OptionalInt.of(in.position());
    } catch (DecodeException malformed) {
      return OptionalInt.empty();
    }
  }

  /** Takes exactly the PDU's bits, or throws a {@link DecodeException}. */
  public static Encodable decode(LoggedPdu pdu) {
    boolean up = pdu.direction() == Direction.UP;
    return switch (pdu.protocol()) {
      case CMCE ->
          up ? tetra.cmce.Uplink.decode(pdu.bits()) : tetra.cmce.Downlink.decode(pdu.bits());
      case MM -> up ? tetra.mm.Uplink.decode(pdu.bits()) : tetra.mm.Downlink.decode(pdu.bits());
      case MLE -> up ? tetra.mle.Uplink.decode(pdu.bits()) : tetra.mle.Downlink.decode(pdu.bits());
    };
  }

  private static Encodable read(LoggedPdu pdu, BitReader in) {
    boolean up = pdu.direction() == Direction.UP;
    return switch (pdu.protocol()) {
      case CMCE -> up ? tetra.cmce.Uplink.read(in) : tetra.cmce.Downlink.read(in);
      case MM -> up ? tetra.mm.Uplink.read(in) : tetra.mm.Downlink.read(in);
      case MLE -> up ? tetra.mle.Uplink.read(in) : tetra.mle.Downlink.read(in);
    };
  }
}
