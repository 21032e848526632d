package dev.tetragen.log;

import java.io.IOException;
import java.util.Optional;

/** The layer 3 PDUs of a capture or a log, read as they arrive. */
public interface Recording {
  /**
   * Returns the next PDU, or nothing at the end. Damage in the input is never an exception.
   *
   * @throws IOException if the input cannot be read, or is of no known format
   */
  Optional<RecordedPdu> next() throws IOException;

  /** Returns whether a place in this recording is a packet's number, and not a line's. */
  boolean hasPackets();
}
