package dev.tetragen.log;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One line of a log, or of the line protocol.
 *
 * @param time its {@code t}
 * @param pdu its PDU, if it has {@code bits}
 * @param others its other keys, with maps, lists, strings, booleans and numbers as values
 */
public record LogLine(
    Optional<Duration> time, Optional<LoggedPdu> pdu, Map<String, Object> others) {
  /** Refuses a negative time, and another key that would be read as the time or the PDU. */
  public LogLine {
    if (time.filter(Duration::isNegative).isPresent()) {
      throw new IllegalArgumentException("the time is negative: " + time.get());
    }
    for (String key : others.keySet()) {
      if (LogFormat.owns(key, pdu.isPresent())) {
        throw new IllegalArgumentException("'" + key + "' is a key of the log itself");
      }
    }
    others = Collections.unmodifiableMap(new LinkedHashMap<>(others));
  }

  /** Returns a line with a PDU. */
  public static LogLine of(Duration time, LoggedPdu pdu) {
    return new LogLine(Optional.of(time), Optional.of(pdu), Map.of());
  }

  /** Returns a line with no PDU. */
  public static LogLine of(Duration time, Map<String, Object> others) {
    return new LogLine(Optional.of(time), Optional.empty(), others);
  }
}
