package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.MmElements.CARRIER_EXTENSIONS;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Table.anyOf;
import static dev.tetragen.models.vectors.Table.lists;
import static dev.tetragen.models.vectors.Table.numbers;
import static dev.tetragen.models.vectors.Table.table;
import static dev.tetragen.models.vectors.Table.type2;

import java.util.List;

/** The elements of TS 100 392-2, clause 18.5. */
final class MleElements {
  static final List<Piece> LOADS_CA = codes(2, "NotKnown", "Low", "Medium", "High");
  static final List<Piece> LOADS_DA =
      table().flags("highTrafficLoad", "highPacketDataLoad", "highControlLoad").pieces();
  static final List<Piece> MEASUREMENTS =
      codes(2, "Rssi", "Either", "CarrierToInterference", RESERVED);
  static final List<Piece> NEIGHBOUR_BROADCASTS =
      table().flags("byBroadcast", "byEnquiry").pieces();
  private static final List<Piece> MODULATIONS = codes(3, "Dqpsk", "D8psk", "Qam", RESERVED);
  private static final List<Piece> BANDWIDTHS =
      codes(3, "Khz25", "Khz50", "Khz100", "Khz150", RESERVED);

  /** Table 18.38. */
  static final List<Piece> RESELECT =
      table()
          .number("slowThresholdAboveFast", 4)
          .number("fastThreshold", 4)
          .number("slowHysteresis", 4)
          .number("fastHysteresis", 4)
          .pieces();

  /** Table 18.100. */
  static final List<Piece> TIMES =
      table()
          .number("utc", 24)
          .flags("offsetNegative")
          .number("offset", 6)
          .number("year", 6)
          .fixed(11, 2047)
          .pieces();

  /** Table 18.26. */
  static final List<Piece> SERVICES =
      table()
          .flags(
              "registrationRequired", "deregistrationRequested", "priorityCell", "neverMinimumMode")
          .flags("migration", "systemWideServices", "voice", "circuitModeData")
          .fixed(1, 0)
          .flags("sndcp", "airInterfaceEncryption", "advancedLink")
          .pieces();

  /** Table 18.27. */
  static final List<Piece> SERVICES_DA =
      table()
          .flags("priorityCell", "migration", "systemWideServices", "voice", "circuitModeData")
          .fixed(1, 0)
          .flags("airInterfaceEncryption")
          .pieces();

  /** Table 18.40. */
  private static final List<Piece> CHARACTERISTICS =
      table()
          .row("modulation", MODULATIONS)
          .row("bandwidth", BANDWIDTHS)
          .number("maximumTransmitPower", 3)
          .number("minimumAccessLevel", 4)
          .fixed(5, 0)
          .pieces();

  /** Table 18.41. */
  static final List<Piece> CLASSES =
      table()
          .number("identifier", 4)
          .row("characteristics", CHARACTERISTICS)
          .number("relativePower", 5)
          .pieces();

  /** Table 18.96. */
  static final List<Piece> IRREGULAR =
      table()
          .number("identifier", 5)
          .row("characteristics", CHARACTERISTICS.get(1))
          .number("carrier", 12)
          .flagged("carrierExtension", CARRIER_EXTENSIONS.subList(1, 2))
          .pieces();

  /** Table 18.92. */
  static final List<Piece> REMOVALS =
      table()
          .row("channelClasses", lists(4, numbers(4)))
          .row("channels", lists(5, numbers(5)))
          .pieces();

  private MleElements() {}

  /** Tables 18.22, 18.64 and 18.101. */
  static List<Piece> neighboursCa() {
    Table shared =
        table()
            .row(
                "frames",
                codes(
                    3,
                    "Frames1",
                    "Frames2",
                    "Frames3",
                    "Frames4",
                    "Frames6",
                    "Frames9",
                    "Frames12",
                    "Frames18"));
    return table()
        .number("cell", 5)
        .flags("forwardRegistration", "expeditedReselection", "inStep")
        .row("load", LOADS_CA)
        .number("mainCarrier", 12)
        .optional(
            type2("carrierExtension", CARRIER_EXTENSIONS),
            type2("countryCode", numbers(10)),
            type2("networkCode", numbers(14)),
            type2("locationArea", numbers(14)),
            type2("maximumTransmitPower", numbers(3)),
            type2("minimumAccessLevel", numbers(4)),
            type2("subscriberClass", numbers(16)),
            type2("services", SERVICES.subList(1, 2)),
            type2(
                "timeshareOrSecurity",
                anyOf(
                    table().number("parameters", 3).alternative(2, 0, "Security"),
                    shared.alternative(2, 1, "CarrierSharing").subList(0, 1),
                    shared.alternative(2, 2, "McchSharing"),
                    shared.alternative(2, 3, "TrafficCarrierSharing").subList(0, 1))),
            type2("frameOffset", numbers(6)))
        .pieces();
  }

  /** Tables 18.23 and 18.65. */
  static List<Piece> neighboursDa() {
    return table()
        .number("cell", 8)
        .flags("forwardRegistration", "expeditedReselection")
        .fixed(6, 0)
        .flags("inStep", "wideArea")
        .row("pathMeasurements", MEASUREMENTS)
        .flagged("load", LOADS_DA)
        .number("mainCarrier", 12)
        .row("modulation", MODULATIONS.get(2))
        .row("bandwidth", BANDWIDTHS)
        .optional(
            type2("carrierExtension", CARRIER_EXTENSIONS.subList(1, 2)),
            type2("countryCode", numbers(10)),
            type2("networkCode", numbers(14)),
            type2("locationArea", numbers(14)),
            type2("localCell", numbers(8)),
            type2("maximumTransmitPower", numbers(3)),
            type2("minimumAccessLevel", numbers(4)),
            type2("subscriberClass", numbers(16)),
            type2("services", SERVICES_DA.subList(1, 2)),
            type2("security", numbers(3)),
            type2("frameOffset", numbers(6)),
            type2("reserved1", numbers(3)),
            type2("reserved2", numbers(4)),
            type2("reserved3", numbers(8)))
        .pieces();
  }

  /** Tables 18.62, 18.63, 18.66 and 18.67. */
  static List<Piece> ofNeighbour(int cellWidth, String name, List<Piece> values) {
    return table().number("cell", cellWidth).row(name, values.get(1)).pieces();
  }

  /** Tables 18.90 and 18.91. */
  static List<Piece> cellRemovals(int cellWidth) {
    return table()
        .number("cell", cellWidth)
        .either(
            cell -> cell.flag("wholeCell", true),
            part -> part.flag("wholeCell", false).row("removal", REMOVALS.get(1)))
        .pieces();
  }
}
