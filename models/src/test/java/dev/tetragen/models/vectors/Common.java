package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The elements of EN 300 392-9 and TS 100 392-2 that several services use. */
final class Common {
  static final Piece MNI = mni(262, 1001);
  static final Piece SHORT = rows().number("sna", 8, 0xA7).alternative(2, 0, "Short");
  static final Piece LOCAL = local(0xC0FFEE);
  static final Piece FULL =
      rows().number("ssi", 24, 0x812345).row("extension", MNI).alternative(2, 2, "Full");
  static final List<Piece> ADDRESSES = List.of(SHORT, LOCAL, FULL);
  static final List<Piece> IDENTITIES = List.of(LOCAL, FULL);

  /** One address, two, the longest list, and a range. */
  static final List<Piece> ADDRESS_SETS =
      List.of(
          addressSet(1, List.of(SHORT)),
          addressSet(2, List.of(FULL, LOCAL)),
          addressSet(14, addresses(14)),
          addressSet(15, List.of(local(1000), local(1999))));

  static final Piece SOME_USERS = addressSet(1, List.of(LOCAL));
  static final Piece CALL = number(14, 0x2A5B);

  static final List<Piece> GRANTS =
      codes(2, "Granted", "NotGranted", "Queued", "GrantedToAnotherUser");
  static final List<Piece> TX_PRIORITIES = codes(2, "Low", "High", "PreEmptive", "Emergency");

  /** Every value of every row of the basic service information. */
  static final List<Piece> BASIC_SERVICES = basicServices();

  static final Piece SPEECH = BASIC_SERVICES.get(0);
  static final Piece DATA = BASIC_SERVICES.get(5);

  /** The number {@code +49*0#}. */
  static final Piece EXTERNAL_NUMBER = rows().row("digits", digits(12, 4, 9, 10, 0, 11)).element();

  private Common() {}

  static Piece mni(int country, int network) {
    return rows().number("countryCode", 10, country).number("networkCode", 14, network).element();
  }

  static Piece local(int ssi) {
    return rows().number("ssi", 24, ssi).alternative(2, 1, "Local");
  }

  /** Returns that many addresses, of each form in turn. */
  static List<Piece> addresses(int count) {
    return IntStream.range(0, count).mapToObj(index -> cycle(ADDRESSES, index)).toList();
  }

  static Piece digits(int... digits) {
    return list(IntStream.of(digits).mapToObj(digit -> number(4, digit)).toList());
  }

  /** Lets one loop go through tables of different lengths. */
  static Piece cycle(List<Piece> values, int index) {
    return values.get(index % values.size());
  }

  /** Starts a PDU or a profile of the private encoding. */
  static Rows privately(int ssType) {
    return rows().fixed(6, 63).fixed(8, 255).fixed(6, ssType);
  }

  private static Piece addressSet(int rangeType, List<Piece> addresses) {
    return rows().number("rangeType", 4, rangeType).row("addresses", list(addresses)).element();
  }

  private static List<Piece> basicServices() {
    List<Piece> modes =
        codes(
            3,
            "Speech",
            "Unprotected",
            "LowProtection1",
            "LowProtection4",
            "LowProtection8",
            "HighProtection1",
            "HighProtection4",
            "HighProtection8");
    List<Piece> types =
        codes(2, "PointToPoint", "PointToMultipoint", "PointToMultipointAcknowledged", "Broadcast");
    List<Piece> codecs = codes(2, "TetraCodec", RESERVED, RESERVED, "Proprietary");
    List<Piece> slots = codes(2, "One", "Two", "Three", "Four");
    List<Piece> services = new ArrayList<>();
    for (int index = 0; index < codecs.size(); index++) {
      services.add(
          rows()
              .row("circuitModeType", modes.get(0))
              .flag("encrypted", index % 2 == 1)
              .row("communicationType", cycle(types, index + 1))
              .row("speechService", codecs.get(index))
              .element());
    }
    for (int index = 1; index < modes.size(); index++) {
      services.add(
          rows()
              .row("circuitModeType", modes.get(index))
              .flag("encrypted", index % 2 == 0)
              .row("communicationType", cycle(types, index + 1))
              .row("slotsPerFrame", cycle(slots, index))
              .element());
    }
    return List.copyOf(services);
  }
}
