package dev.tetragen.log;

import dev.tetragen.runtime.Bits;

/**
 * A PDU of the air interface.
 *
 * @param direction which way it went
 * @param ssi the radio that sent it, or the radio or group that it is addressed to; 0 if unknown
 * @param protocol whose PDU it is
 * @param bits the PDU, from its type on
 */
public record LoggedPdu(Direction direction, int ssi, Protocol protocol, Bits bits) {
  static final int LARGEST_SSI = 0xFFFFFF;

  /** Which way a PDU went. */
  public enum Direction {
    /** From a radio. */
    UP,
    /** To a radio or a group. */
    DOWN
  }

  /** The protocols of layer 3. */
  public enum Protocol {
    /** Call control, short data and supplementary services. */
    CMCE,
    /** Mobility management. */
    MM,
    /** The mobile link entity's own PDUs. */
    MLE
  }

  /** Refuses an SSI that does not fit in 24 bits. */
  public LoggedPdu {
    if (ssi < 0 || ssi > LARGEST_SSI) {
      throw new IllegalArgumentException(ssi + " is no SSI");
    }
  }

  /** Returns a CMCE PDU from a radio. */
  public static LoggedPdu up(int ssi, Bits bits) {
    return new LoggedPdu(Direction.UP, ssi, Protocol.CMCE, bits);
  }

  /** Returns a CMCE PDU to a radio or a group. */
  public static LoggedPdu down(int ssi, Bits bits) {
    return new LoggedPdu(Direction.DOWN, ssi, Protocol.CMCE, bits);
  }
}
