package dev.tetragen.log;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * A PDU of a {@link Recording}. Its bits are as they were sent, and so may be malformed.
 *
 * @param place the number, from 1, of the packet or line in which it ends
 * @param time the recording's time at that place, if it has one
 * @param pdu the PDU
 */
public record RecordedPdu(long place, Optional<Duration> time, LoggedPdu pdu) {
  /** Returns this as a line of a log. */
  public LogLine toLine() {
    return new LogLine(time, Optional.of(pdu), Map.of());
  }
}
