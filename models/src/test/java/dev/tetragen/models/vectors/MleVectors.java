package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.MleElements.CLASSES;
import static dev.tetragen.models.vectors.MleElements.IRREGULAR;
import static dev.tetragen.models.vectors.MleElements.LOADS_CA;
import static dev.tetragen.models.vectors.MleElements.LOADS_DA;
import static dev.tetragen.models.vectors.MleElements.MEASUREMENTS;
import static dev.tetragen.models.vectors.MleElements.NEIGHBOUR_BROADCASTS;
import static dev.tetragen.models.vectors.MleElements.REMOVALS;
import static dev.tetragen.models.vectors.MleElements.RESELECT;
import static dev.tetragen.models.vectors.MleElements.SERVICES;
import static dev.tetragen.models.vectors.MleElements.SERVICES_DA;
import static dev.tetragen.models.vectors.MleElements.TIMES;
import static dev.tetragen.models.vectors.MleElements.cellRemovals;
import static dev.tetragen.models.vectors.MleElements.neighboursCa;
import static dev.tetragen.models.vectors.MleElements.neighboursDa;
import static dev.tetragen.models.vectors.MleElements.ofNeighbour;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Table.lists;
import static dev.tetragen.models.vectors.Table.numbers;
import static dev.tetragen.models.vectors.Table.table;
import static dev.tetragen.models.vectors.Table.type2;

import java.util.List;

/**
 * The mobile link entity: TS 100 392-2, clause 18.4. Annex E has the PDUs with an SDU of MM or call
 * control.
 */
final class MleVectors {
  private static final String DOWN = "tetra.mle.Downlink";
  private static final String UP = "tetra.mle.Uplink";
  private static final List<Piece> REASONS =
      codes(3, "Unspecified", "Relinquishable", "Improvable", "HigherService", RESERVED);

  private final Catalogue catalogue;

  MleVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    network();
    cellChange();
    channels();
    broadcasts();
    catalogue.refuse(
        DOWN,
        "an M-bit",
        rows().fixed(3, 2).fixed(18, 0).fixed(1, 1).fixed(1, 0).fixed(1, 1).fixed(3, 0),
        "0");
  }

  /** Tables 18.2 to 18.5. */
  private void network() {
    type(2)
        .row("reselect", RESELECT)
        .row("load", LOADS_CA)
        .optional(type2("time", TIMES), type2("neighbours", lists(3, neighboursCa())))
        .addTo(catalogue, DOWN, "DNwrkBroadcast");
    type(7)
        .fixed(4, 0)
        .fixed(3, 0)
        .optional(
            type2("reserved1", numbers(14)),
            type2("cell", numbers(8)),
            type2("reselect", RESELECT),
            type2("load", LOADS_DA),
            type2("time", TIMES),
            type2("localCaCell", neighboursCa().subList(1, 2)),
            type2("neighbours", lists(3, neighboursDa())),
            type2("channelClasses", lists(4, CLASSES.subList(1, 2))),
            type2("neighbourChannelClasses", lists(5, ofNeighbour(8, "channelClass", CLASSES))),
            type2("irregularChannels", lists(5, IRREGULAR.subList(1, 2))),
            type2("neighbourIrregularChannels", lists(6, ofNeighbour(8, "channel", IRREGULAR))),
            type2("reserved2", numbers(32)),
            type2("reserved3", numbers(32)))
        .addTo(catalogue, DOWN, "DNwrkBroadcastDa");
    type(3)
        .optional(
            type2("channelClasses", lists(4, CLASSES)),
            type2("neighbourChannelClasses", lists(5, ofNeighbour(5, "channelClass", CLASSES))),
            type2("irregularChannels", lists(5, IRREGULAR)),
            type2("neighbourIrregularChannels", lists(6, ofNeighbour(5, "channel", IRREGULAR))),
            type2("reserved1", numbers(32)),
            type2("reserved2", numbers(32)))
        .addTo(catalogue, DOWN, "DNwrkBroadcastExtension");
    type(7)
        .fixed(4, 1)
        .optional(
            type2("caCells", lists(5, cellRemovals(5))),
            type2("daCells", lists(8, cellRemovals(8))),
            type2("servingCell", REMOVALS),
            type2("reserved1", numbers(8)),
            type2("reserved2", numbers(8)),
            type2("reserved3", numbers(16)),
            type2("reserved4", numbers(32)))
        .addTo(catalogue, DOWN, "DNwrkBroadcastRemove");
  }

  /** Tables 18.6, 18.7, 18.9 and 18.11 to 18.13. */
  private void cellChange() {
    List<Piece> causes =
        codes(
            2,
            "NotAvailable",
            "ReselectionTypeNotSupported",
            "MsNotAllowed",
            "RestorationNotPossible");
    type(0)
        .row("command", codes(2, "FollowMac", "ChangeNow", "Wait", RESERVED))
        .optional()
        .addTo(catalogue, DOWN, "DNewCell");
    type(1).row("cause", causes).optional().addTo(catalogue, DOWN, "DPrepareFail");
    type(5).row("cause", causes).optional().addTo(catalogue, DOWN, "DRestoreFail");
    type(0).optional(type2("cell", numbers(5))).addTo(catalogue, UP, "UPrepare");
    Piece keyDemand = raw("0101" + "0000" + "10011").as("$unknown");
    type(1)
        .optional(type2("cell", numbers(8)))
        .either(alone -> alone, carrier -> carrier.row("sdu", keyDemand))
        .addTo(catalogue, UP, "UPrepareDa");
    type(4)
        .optional(
            type2("countryCode", numbers(10)),
            type2("networkCode", numbers(14)),
            type2("locationArea", numbers(14)))
        .row("sdu", AnnexEVectors.callRestore().pdu())
        .addTo(catalogue, UP, "URestore");
  }

  /** Tables 18.10, 18.14 to 18.16 and 18.45. */
  private void channels() {
    List<Piece> delays =
        codes(
            4,
            "NoDelay",
            "Seconds5",
            "Seconds10",
            "Seconds15",
            "Seconds20",
            "Seconds25",
            "Seconds30",
            "Seconds40",
            "Seconds50",
            "Seconds60",
            "Seconds80",
            "Seconds120",
            "Seconds300",
            RESERVED,
            RESERVED,
            "NoRetry");
    type(6)
        .flags("rejected")
        .row("reason", REASONS)
        .row("retryDelay", delays)
        .optional(type2("reserved1", numbers(8)), type2("reserved2", numbers(8)))
        .addTo(catalogue, DOWN, "DChannelResponse");
    type(6)
        .row("reason", REASONS)
        .optional(
            type2("channelClasses", identifiers(table(), 3, "identifiers", 4).pieces()),
            type2("channels", identifiers(table(), 3, "identifiers", 5).pieces()),
            type2("reserved", numbers(6)))
        .addTo(catalogue, UP, "UChannelRequest");
    advice(identifiers(type(3), 2, "channelClasses", 4))
        .addTo(catalogue, UP, "UChannelClassAdvice");
    advice(identifiers(type(2), 2, "channels", 5)).addTo(catalogue, UP, "UIrregularChannelAdvice");
  }

  /** Tables 18.17 to 18.21. */
  private void broadcasts() {
    table()
        .row("network", MNI)
        .row("neighbours", NEIGHBOUR_BROADCASTS)
        .row("load", LOADS_CA)
        .flags("lateEntry")
        .addTo(catalogue, "tetra.mle.DMleSync");
    table()
        .row("network", MNI)
        .row("load", LOADS_DA)
        .number("subscriberClass", 16)
        .row("services", SERVICES_DA)
        .flags("wideArea")
        .row("pathMeasurements", MEASUREMENTS)
        .fixed(1, 0)
        .addTo(catalogue, "tetra.mle.DMleSyncDa");
    table()
        .number("locationArea", 14)
        .number("subscriberClass", 16)
        .row("services", SERVICES)
        .addTo(catalogue, "tetra.mle.DMleSysinfo");
    table()
        .row("neighbours", NEIGHBOUR_BROADCASTS)
        .row("load", LOADS_DA)
        .flags("individualLoadRoaming", "groupLoadRoaming", "lateEntry")
        .either(
            classes -> classes.flag("subscriberClassIncluded", true).number("subscriberClass", 16),
            area ->
                area.flag("subscriberClassIncluded", false).number("locationArea", 14).fixed(2, 0))
        .row("services", SERVICES_DA)
        .flags(
            "registrationRequired",
            "deregistrationRequested",
            "cellTypeChangeRegistration",
            "advancedLinkRoaming")
        .fixed(11, 0)
        .addTo(catalogue, "tetra.mle.DMleSysinfoDa");
    table()
        .row("neighbours", NEIGHBOUR_BROADCASTS)
        .row("load", LOADS_CA)
        .flags("lateEntry")
        .number("locationArea", 14)
        .number("subscriberClass", 16)
        .row("services", SERVICES)
        .addTo(catalogue, "tetra.mle.DMleSysinfoQ");
  }

  /** Adds one identifier or two, behind a count that is one less. */
  private static Table identifiers(Table table, int countWidth, String name, int width) {
    return table.either(
        one ->
            one.row("lastIndex", number(countWidth, 0)).row(name, list(List.of(number(width, 9)))),
        two -> two.row("lastIndex", number(countWidth, 1)).row(name, list(numbers(width))));
  }

  private static Table advice(Table start) {
    return start
        .flagged(
            "protocol",
            codes(3, RESERVED, "Mm", "Cmce", RESERVED, "Sndcp", "Mle", "Management", RESERVED))
        .optional(type2("dataPriority", numbers(3)))
        .row("sdu", List.of(raw("0110001"), raw("")));
  }

  private static Table type(int pduType) {
    return table().fixed(3, pduType);
  }
}
