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

  static String print(LogLine line, boolean withVersion) {
    Map<String, Object> keys = new LinkedHashMap<>();
    line.time().ifPresent(time -> keys.put("t", seconds(time)));
    line.pdu()
        .ifPresent(
            pdu -> {
              keys.put("dir", wordOf(pdu.direction()));
              keys.put("ssi", pdu.ssi());
              if (pdu.protocol() != Protocol.CMCE) {
                keys.put("protocol", wordOf(pdu.protocol()));
              }
              keys.put("bits", pdu.bits().toString());
            });
    keys.putAll(line.others());
    if (withVersion) {
      keys.put("version", VERSION);
    }
    return Json.line(keys);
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

  private static BigDecimal seconds(Duration time) {
    BigDecimal seconds =
        BigDecimal.valueOf(time.getNano(), 9)
            .add(BigDecimal.valueOf(time.getSeconds()))
            .stripTrailingZeros();
    return seconds.setScale(Math.max(0, seconds.scale()), RoundingMode.UNNECESSARY);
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
