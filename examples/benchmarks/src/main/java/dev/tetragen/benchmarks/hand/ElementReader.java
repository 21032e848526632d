package dev.tetragen.benchmarks.hand;

import dev.tetragen.benchmarks.hand.Cursor.Rows;
import dev.tetragen.benchmarks.hand.Values.*;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import tetra.ss.CircuitModeType;

/** Reads the elements that PDUs share. */
final class ElementReader {
  static final int EXTERNAL_NUMBER = 2;
  static final int FACILITY = 3;
  static final int DM_MS_ADDRESS = 6;
  static final int PROPRIETARY = 15;

  private static final int MAX_DIGITS = 24;
  private static final Rows FULL =
      Rows.of("Full.ssi:24 Full.extension.countryCode:10 Full.extension.networkCode:14");
  private static final Rows SERVICE = Rows.of("circuitModeType:3 encrypted:1 communicationType:2");

  private ElementReader() {}

  static Address address(Cursor in, String field, boolean mayBeShort) {
    int tag = in.read(2, field, "$tag");
    if (tag == 1) {
      return new Local(in.read(24, field, "Local.ssi"));
    }
    if (tag == 2) {
      long word = in.read(48, field, FULL);
      return new Full((int) (word >>> 24), mni(word));
    }
    if (tag == 0 && mayBeShort) {
      return new ShortNumber(in.read(8, field, "Short.sna"));
    }
    throw in.notAllowed(Cursor.join(field, "$tag"), 2, tag, mayBeShort ? "0..2" : "1..2");
  }

  static Mni mni(long word) {
    return new Mni((int) (word >>> 14) & 0x3FF, (int) word & 0x3FFF);
  }

  static BasicService basicService(Cursor in) {
    if (in.remaining() < 8) {
      boolean speech = in.read(6, "basicService", SERVICE) >>> 3 == 0;
      throw in.cutShort(speech ? "basicService.speechService" : "basicService.slotsPerFrame", 0, 2);
    }
    int word = (int) in.peek(8);
    in.skip(8);
    CircuitModeType mode = Codes.MODE[word >>> 5];
    boolean speech = mode == CircuitModeType.SPEECH;
    return new BasicService(
        mode,
        (word & 0x10) != 0,
        Codes.COMMUNICATION[word >>> 2 & 3],
        speech ? Optional.empty() : Optional.of(Codes.SLOTS[word & 3]),
        speech ? Optional.of(Codes.SPEECH[word & 3]) : Optional.empty());
  }

  /** Reads the type 3 elements; {@code known} is the bit set of those that the PDU defines. */
  static Tail tail(Cursor in, int known) {
    return in.flag("$m") ? elements(in, known) : Tail.NONE;
  }

  private static Tail elements(Cursor in, int known) {
    Optional<List<Integer>> number = Optional.empty();
    List<SsPdu> facilities = List.of();
    Optional<Bits> dmMsAddress = Optional.empty();
    Optional<Proprietary> proprietary = Optional.empty();
    List<Unknown> unknown = List.of();
    int previous = -1;
    do {
      int id = in.read(4, "", "$id");
      int kind = (known >>> id & 1) == 1 ? id : -1;
      if (id < previous || (id == previous && kind != -1 && kind != FACILITY)) {
        String fault = id < previous ? " comes after " + previous : " comes twice";
        throw in.refuse("identifier " + id + fault, "$id", 4);
      }
      previous = id;
      try {
        int outer = in.enter();
        switch (kind) {
          case EXTERNAL_NUMBER -> number = Optional.of(digits(in));
          case FACILITY -> {
            SsPdu facility = SsReader.facility(in);
            in.expectEnd();
            facilities = plus(facilities, facility);
          }
          case DM_MS_ADDRESS -> dmMsAddress = Optional.of(in.rest());
          case PROPRIETARY ->
              proprietary = Optional.of(new Proprietary(in.read(8, "", "owner"), in.rest()));
          default -> unknown = plus(unknown, new Unknown(id, in.rest()));
        }
        in.leave(outer);
      } catch (DecodeException refused) {
        throw refused.within(
            switch (kind) {
              case EXTERNAL_NUMBER -> "externalNumber";
              case FACILITY -> "facilities[" + facilities.size() + "]";
              case DM_MS_ADDRESS -> "dmMsAddress";
              case PROPRIETARY -> "proprietary";
              default -> "$unknown[" + unknown.size() + "]";
            });
      }
    } while (in.flag("$m"));
    return new Tail(number, facilities, dmMsAddress, proprietary, unknown);
  }

  private static List<Integer> digits(Cursor in) {
    Integer[] digits = new Integer[Math.min(in.remaining() / 4, MAX_DIGITS)];
    for (int index = 0; index < digits.length; index++) {
      digits[index] = in.read(4, "", "digits");
    }
    try {
      if (digits.length < MAX_DIGITS && in.remaining() > 0) {
        throw in.cutShort("[" + digits.length + "]", 0, 4);
      }
      in.expectEnd();
    } catch (DecodeException refused) {
      throw refused.within("digits");
    }
    return List.of(digits);
  }

  /** A PDU rarely has more than one of a kind. */
  private static <T> List<T> plus(List<T> list, T item) {
    if (list.isEmpty()) {
      return List.of(item);
    }
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return Collections.unmodifiableList(longer);
  }
}
