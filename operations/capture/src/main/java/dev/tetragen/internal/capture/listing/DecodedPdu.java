package dev.tetragen.internal.capture.listing;

import dev.tetragen.internal.capture.air.Layer3;
import dev.tetragen.log.LoggedPdu;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.lang.reflect.Field;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A recorded PDU with its value, or else with the fault that keeps it from having one. */
record DecodedPdu(RecordedPdu recorded, @Nullable Encodable value, String fault) {
  /** The kind of a PDU that does not decode. */
  static final String MALFORMED = "Malformed";

  /** From here on, a time is taken to count from 1970. */
  private static final long FIRST_DATE = 500_000_000;

  static DecodedPdu of(RecordedPdu recorded) {
    try {
      return new DecodedPdu(recorded, Layer3.decode(recorded.pdu()), "");
    } catch (DecodeException fault) {
      return new DecodedPdu(recorded, null, fault.getMessage());
    }
  }

  LoggedPdu pdu() {
    return recorded.pdu();
  }

  String kind() {
    return value == null ? MALFORMED : Shape.of(value).name;
  }

  /** Returns the call identifier that a field of this name holds. */
  OptionalInt call(String name) {
    if (value != null) {
      for (Field field : Shape.of(value).fields) {
        if (field.getName().equals(name) && Shape.read(field, value) instanceof Integer call) {
          return OptionalInt.of(call);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the time for people, to the millisecond, or a dash. */
  String when() {
    if (recorded.time().isEmpty()) {
      return "-";
    }
    long seconds = recorded.time().get().toSeconds();
    String millis = Integer.toString(1000 + recorded.time().get().toMillisPart()).substring(1);
    if (seconds < FIRST_DATE) {
      return seconds + "." + millis;
    }
    // With a nanosecond, the text always has its seconds.
    String date = LocalDateTime.ofEpochSecond(seconds, 1, ZoneOffset.UTC).toString();
    return date.substring(0, date.indexOf('.') + 1) + millis + "Z";
  }

  /** Returns the address for people. */
  String party() {
    return pdu().ssi() == 0 ? "?" : Integer.toString(pdu().ssi());
  }
}
