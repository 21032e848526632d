package dev.tetragen.log;

/**
 * A part of a {@link Recording} that could not be read.
 *
 * @param place the number, from 1, of the packet or line at which that became clear
 * @param reason the kind of trouble
 * @param detail what it was, for people
 */
public record Skipped(long place, Reason reason, String detail) {
  /** Why a part could not be read. */
  public enum Reason {
    /** It is encrypted on the air interface. */
    ENCRYPTED,
    /** It breaks its format, or fails a checksum. */
    DAMAGED,
    /** Some of it is not in the recording. */
    INCOMPLETE,
    /** It is of a kind that is not read, such as packet data. */
    UNKNOWN,
    /** It is a packet that is not TETRA's. No PDU is lost with it. */
    FOREIGN
  }
}
