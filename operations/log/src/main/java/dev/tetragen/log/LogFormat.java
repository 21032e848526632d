package dev.tetragen.log;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.LoggedPdu.Protocol;
import dev.tetragen.runtime.Bits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of one line. */
final class LogFormat {
  private static final BigInteger VERSION = BigInteger.ONE;
  private static final Set<String> OF_EVERY_LINE = Set.of("version", "t", "bits");
  private static final Set<String> OF_A_PDU = Set.of("dir", "ssi", "protocol");

  /** In seconds. So much still fits in a long's nanoseconds. */
  private static final long LATEST = 9_000_000_000L;

  private LogFormat() {}

  static boolean owns(String key, boolean hasPdu) {
    return OF_EVERY_LINE.contains(key) || (hasPdu && OF_A_PDU.contains(key));
  }

  /** The log's own keys need no escapes, and are written directly because a log can be long. */
  static String print(LogLine line, boolean withVersion) {
    StringBuilder text = new StringBuilder(160);
    line.time().ifPresent(time -> appendSeconds(time, text.append(",\"t\":")));
    line.pdu().ifPresent(pdu -> append(pdu, text));
    if (!line.others().isEmpty()) {
      String others = Json.line(line.others());
      text.append(',').append(others, 1, others.length() - 1);
    }
    if (withVersion) {
      text.append(",\"version\":").append(VERSION);
    }
    return text.replace(0, 1, "{").append('}').toString();
  }

  private static void append(LoggedPdu pdu, StringBuilder text) {
    text.append(",\"dir\":\"")
        .append(wordOf(pdu.direction()))
        .append("\",\"ssi\":")
        .append(pdu.ssi());
    if (pdu.protocol() != Protocol.CMCE) {
      text.append(",\"protocol\":\"").append(wordOf(pdu.protocol())).append('"');
    }
    text.append(",\"bits\":\"").append(pdu.bits()).append('"');
  }

  static LogLine parse(String text, long number) throws BadLineException {
    try {
      return parse(text.isBlank() ? Map.of() : Json.parse(text));
    } catch (Json.Malformed | IllegalArgumentException fault) {
      throw new BadLineException(number, String.valueOf(fault.getMessage()));
    }
  }

  private static LogLine parse(Object json) {
    if (!(json instanceof Map<?, ?> object)) {
      throw new IllegalArgumentException("a line must be a JSON object");
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    object.forEach((key, value) -> keys.put((String) key, value));
    keys.values().removeIf(Json.Null.NULL::equals);
    Object version = keys.remove("version");
    if (version != null && !version.equals(VERSION)) {
      throw new IllegalArgumentException(
          "the log has version " + Json.line(version) + ", and this release reads " + VERSION);
    }
    Optional<Duration> time = Optional.ofNullable(keys.remove("t")).map(LogFormat::time);
    Optional<LoggedPdu> pdu = keys.containsKey("bits") ? Optional.of(pdu(keys)) : Optional.empty();
    return new LogLine(time, pdu, keys);
  }

  private static LoggedPdu pdu(Map<String, Object> keys) {
    Object protocol = keys.remove("protocol");
    return new LoggedPdu(
        word("dir", keys.remove("dir"), Direction.values()),
        ssi(keys.remove("ssi")),
        protocol == null ? Protocol.CMCE : word("protocol", protocol, Protocol.values()),
        bits(keys.remove("bits")));
  }

  private static Duration time(Object value) {
    if (!(value instanceof Number t && t.doubleValue() >= 0 && t.doubleValue() <= LATEST)) {
      throw new IllegalArgumentException("'t' must be a number of seconds from 0 to " + LATEST);
    }
    BigDecimal nanos = BigDecimal.valueOf(t.doubleValue()).movePointRight(9);
    return Duration.ofNanos(nanos.setScale(0, RoundingMode.HALF_UP).longValue());
  }

  private static void appendSeconds(Duration time, StringBuilder text) {
    text.append(time.toSeconds());
    if (time.toNanosPart() > 0) {
      int point = text.length();
      text.append(1_000_000_000 + time.toNanosPart()).setCharAt(point, '.');
      while (text.charAt(text.length() - 1) == '0') {
        text.setLength(text.length() - 1);
      }
    }
  }

  private static int ssi(@Nullable Object value) {
    if (value instanceof BigInteger ssi && ssi.signum() >= 0 && ssi.bitLength() <= 24) {
      return ssi.intValue();
    }
    throw new IllegalArgumentException(
        "'ssi' must be a whole number from 0 to " + LoggedPdu.LARGEST_SSI);
  }

  private static Bits bits(@Nullable Object value) {
    if (!(value instanceof String digits)) {
      throw new IllegalArgumentException("'bits' must be a string of 0 and 1");
    }
    try {
      return Bits.parse(digits);
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException("in 'bits', " + fault.getMessage(), fault);
    }
  }

  private static <E extends Enum<E>> E word(String key, @Nullable Object value, E[] all) {
    for (E each : all) {
      if (wordOf(each).equals(value)) {
        return each;
      }
    }
    List<String> words = Arrays.stream(all).map(LogFormat::wordOf).toList();
    throw new IllegalArgumentException("'" + key + "' must be one of " + String.join(", ", words));
  }

  private static String wordOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
