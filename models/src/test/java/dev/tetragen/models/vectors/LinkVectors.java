package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The LLC and MAC PDUs, laid out from TS 100 392-2, tables 21.4 to 21.11 and 21.41 to 21.95. */
final class LinkVectors {
  private static final String DOWNLINK = "tetra.mac.Downlink";
  private static final String UPLINK = "tetra.mac.Uplink";
  private static final String SUBSLOT = "tetra.mac.Subslot";
  private static final Piece SDU = Piece.raw("0100110100");
  private static final Piece GRANT =
      rows().number("capacityAllocation", 4, 2).number("grantingDelay", 4, 13).element();
  private static final Piece NUMBERING =
      rows()
          .number("frequencyBand", 4, 4)
          .number("offset", 2, 3)
          .number("duplexSpacing", 3, 5)
          .flag("reverseOperation", true)
          .element();

  private final Catalogue catalogue;

  LinkVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    for (boolean flag : List.of(false, true)) {
      basicLink(flag);
      resources(flag);
      fragments(flag);
      uplink(flag);
      labelledBlocks(flag);
      broadcasts(flag);
      catalogue.add(
          "tetra.mac.MacUSignal",
          rows()
              .fixed(2, 3)
              .flag("secondHalfStolen", flag)
              .row("tmSdu", Piece.raw("10".repeat(60) + "1"))
              .element());
    }
    catalogue.refuse(
        DOWNLINK, "a reserved length", rows().fixed(3, 0b011).fixed(2, 0), "111011" + "00");
    catalogue.refuse(UPLINK, "a reserved length", rows().fixed(3, 0b011).fixed(1, 0), "101111");
    catalogue.refuse(SUBSLOT, "a reserved length", rows().fixed(3, 0b100), "0000");
  }

  private void basicLink(boolean fcs) {
    Rows start = rows().fixed(1, 0).flag("hasFcs", fcs);
    Map<String, Rows> headers =
        new TreeMap<>(
            Map.of(
                "BlAdata",
                    start.fixed(2, 0).number("receivedNumber", 1, 1).number("sentNumber", 1, 0),
                "BlData", start.fixed(2, 1).number("sentNumber", 1, 1),
                "BlUdata", start.fixed(2, 2),
                "BlAck", start.fixed(2, 3).number("receivedNumber", 1, 1)));
    headers.forEach(
        (name, header) -> {
          Rows body = header.row("tlSdu", SDU);
          catalogue.add(
              "tetra.llc.LlcPdu",
              name,
              (fcs ? body.number("fcs", 32, 0xC0FFEE01L) : body).element());
        });
  }

  /** Ends a PDU with its TM-SDU and, if there are fill bits, a 1 and zeros up to an octet. */
  private static Piece carrying(Rows header, boolean fill) {
    Rows all = header.row("tmSdu", SDU);
    int zeros = -(all.bits().length() + 1) & 7;
    return (fill ? all.fixed(1, 1).fixed(zeros, 0) : all).element();
  }

  private static Rows flagged(Rows before, String flag, boolean present, String name, Piece piece) {
    return present ? before.flag(flag, true).row(name, piece) : before.flag(flag, false);
  }

  private static Rows resource(boolean flag, int encryption, Piece address) {
    return rows()
        .fixed(2, 0)
        .flag("fillBits", flag)
        .flag("grantOnAllocatedChannel", !flag)
        .number("encryptionMode", 2, encryption)
        .flag("randomAccessAcknowledged", flag)
        .number("length", 6, 62)
        .row("address", address);
  }

  private void resources(boolean flag) {
    Rows ssi = rows().number("ssi", 24, 0xABCDEF);
    Rows smi = rows().number("smi", 24, 0x123456);
    List<Piece> addresses =
        List.of(
            ssi.alternative(3, 1, "Ssi"),
            rows().number("eventLabel", 10, 513).alternative(3, 2, "Label"),
            rows().number("ussi", 24, 77).alternative(3, 3, "Ussi"),
            smi.alternative(3, 4, "Smi"),
            ssi.number("eventLabel", 10, 513).alternative(3, 5, "SsiAndLabel"),
            ssi.number("usageMarker", 6, 33).alternative(3, 6, "SsiAndUsageMarker"),
            smi.number("eventLabel", 10, 513).alternative(3, 7, "SmiAndLabel"));
    catalogue.add(
        DOWNLINK, "MacResource", resource(flag, 0, rows().alternative(3, 0, "Nobody")).element());
    for (Piece address : addresses) {
      for (int encryption : List.of(0, 3)) {
        Rows header =
            flagged(
                resource(flag, encryption, address),
                "hasPowerControl",
                flag,
                "powerControl",
                Piece.number(4, 9));
        header = flagged(header, "hasSlotGranting", !flag, "slotGranting", GRANT);
        catalogue.add(
            DOWNLINK,
            "MacResource",
            carrying(header.flag("hasChannelAllocation", encryption != 0), flag));
      }
    }
    Rows bare =
        resource(flag, 0, addresses.get(0))
            .flag("hasPowerControl", false)
            .flag("hasSlotGranting", false);
    for (Piece allocation : allocations(flag)) {
      catalogue.add(
          DOWNLINK,
          "MacResource",
          carrying(
              flagged(bare, "hasChannelAllocation", true, "channelAllocation", allocation), flag));
    }
  }

  private static List<Piece> allocations(boolean flag) {
    List<Piece> types =
        Piece.codes(2, "Replace", "Additional", "QuitAndGo", "ReplaceWithSignallingChannel");
    List<Piece> links = Piece.codes(2, "Augmented", "DownlinkOnly", "UplinkOnly", "Both");
    List<Piece> allocations = new ArrayList<>();
    for (int code = 0; code < 4; code++) {
      Rows all =
          rows()
              .row("allocationType", types.get(code))
              .number("timeslots", 4, 4)
              .row("links", links.get(code))
              .flag("linearizationPermitted", flag)
              .flag("cellChange", !flag)
              .number("carrier", 12, 3601);
      all =
          flagged(all, "hasNumbering", flag, "numbering", NUMBERING)
              .number("monitoringPattern", 2, 3 - code);
      all = code == 3 ? all.number("frame18MonitoringPattern", 2, 2) : all;
      allocations.add((code == 0 ? all.row("augmentation", augmentation(flag)) : all).element());
    }
    return allocations;
  }

  private static Piece augmentation(boolean flag) {
    Rows all =
        rows()
            .number("links", 2, 3)
            .number("bandwidth", 3, 1)
            .number("modulation", 3, flag ? 2 : 1);
    all = flag ? all.number("maximumUplinkQamLevel", 3, 2) : all.fixed(3, 0);
    all =
        all.number("conformingChannelStatus", 3, 4)
            .number("linkImbalance", 4, 8)
            .number("relativeTransmitPower", 5, 17)
            .number("nappingStatus", 2, flag ? 1 : 2);
    all = (flag ? all.number("nappingInformation", 11, 1027) : all).fixed(4, 0);
    all = flagged(all, "hasElementA", flag, "elementA", Piece.number(16, 0x3000));
    all = flagged(all, "hasElementB", !flag, "elementB", Piece.number(16, 0x8001));
    return all.flag("furtherAugmentation", flag).element();
  }

  private void fragments(boolean flag) {
    Piece middle = carrying(rows().fixed(2, 1).fixed(1, 0).flag("fillBits", flag), flag);
    catalogue.add(DOWNLINK, "MacFrag", middle);
    catalogue.add(UPLINK, "MacFrag", middle);
    Rows end = rows().fixed(2, 1).fixed(1, 1).flag("fillBits", flag);
    catalogue.add(
        UPLINK,
        "MacEndUplink",
        carrying(end.number("lengthOrReservation", 6, flag ? 3 : 0b110010), flag));
    Rows down =
        flagged(
            end.flag("grantOnAllocatedChannel", !flag).number("length", 6, 9),
            "hasSlotGranting",
            flag,
            "slotGranting",
            GRANT);
    down =
        flagged(down, "hasChannelAllocation", flag, "channelAllocation", allocations(flag).get(1));
    catalogue.add(DOWNLINK, "MacEndDownlink", carrying(down, flag));
    Rows subslot = rows().fixed(1, 1).flag("fillBits", flag).flag("requestsCapacity", !flag);
    catalogue.add(
        SUBSLOT, "MacEndHu", carrying(subslot.number(flag ? "length" : "reservation", 4, 3), flag));
  }

  private void uplink(boolean flag) {
    List<Piece> addresses =
        List.of(
            rows().number("ssi", 24, 0xABCDEF).alternative(2, 0, "Ssi"),
            rows().number("eventLabel", 10, 513).alternative(2, 1, "Label"),
            rows().number("ussi", 24, 77).alternative(2, 2, "Ussi"),
            rows().number("smi", 24, 0x123456).alternative(2, 3, "Smi"));
    for (Piece address : addresses) {
      Rows access =
          rows()
              .fixed(1, 0)
              .flag("fillBits", flag)
              .flag("encrypted", !flag)
              .row("address", address);
      catalogue.add(SUBSLOT, "MacAccess", carrying(access.flag("hasOptionalField", false), flag));
      access = access.flag("hasOptionalField", true);
      catalogue.add(SUBSLOT, "MacAccess", carrying(length(access, 5, 6), flag));
      catalogue.add(SUBSLOT, "MacAccess", length(access, 5, 0).element());
      catalogue.add(SUBSLOT, "MacAccess", carrying(capacityRequest(access, flag), flag));

      Rows data =
          rows()
              .fixed(2, 0)
              .flag("fillBits", flag)
              .flag("encrypted", !flag)
              .row("address", address);
      catalogue.add(UPLINK, "MacData", carrying(length(data, 6, 6), flag));
      catalogue.add(UPLINK, "MacData", length(data, 6, 0).element());
      catalogue.add(UPLINK, "MacData", carrying(capacityRequest(data, flag).fixed(1, 0), flag));
    }
  }

  private static Rows length(Rows before, int width, int octets) {
    return before.flag("requestsCapacity", false).number("length", width, octets);
  }

  private static Rows capacityRequest(Rows before, boolean fragmented) {
    return before
        .flag("requestsCapacity", true)
        .flag("startsFragmentation", fragmented)
        .number("reservation", 4, 11);
  }

  private void labelledBlocks(boolean flag) {
    Rows start = rows().fixed(2, 3).fixed(1, 0).flag("fillBits", flag);
    Rows down =
        start
            .number("encryptionMode", 2, 1)
            .number("eventLabel", 10, 513)
            .flag("nappingPermitted", !flag);
    catalogue.add(
        DOWNLINK,
        "MacDBlck",
        carrying(flagged(down, "hasSlotGranting", flag, "slotGranting", GRANT), flag));
    catalogue.add(
        UPLINK,
        "MacUBlck",
        carrying(
            start
                .flag("encrypted", !flag)
                .number("eventLabel", 10, 513)
                .number("reservation", 4, 15),
            flag));
  }

  private void broadcasts(boolean flag) {
    catalogue.add(
        DOWNLINK,
        "Sysinfo",
        rows()
            .fixed(2, 2)
            .fixed(2, 0)
            .number("mainCarrier", 12, 1087)
            .row("numbering", NUMBERING)
            .number("secondaryControlChannels", 2, 1)
            .number("maximumPower", 3, 6)
            .number("minimumReceiveLevel", 4, 3)
            .number("accessParameter", 4, 7)
            .number("radioDownlinkTimeout", 4, 9)
            .flag("hasCipherKey", flag)
            .number(flag ? "cipherKey" : "hyperframe", 16, 40001)
            .number("optionalFieldKind", 2, 2)
            .number("optionalField", 20, 0x80001)
            .number("mleData", 42, (1L << 41) + 5)
            .element());
    for (int kind = 0; kind < 4; kind++) {
      Rows all =
          rows()
              .fixed(2, 2)
              .fixed(2, 1)
              .flag("forAssignedChannel", flag)
              .number("accessCode", 2, 2)
              .number("immediate", 4, 15)
              .number("waitingTime", 4, 6)
              .number("transmissions", 4, 5)
              .flag("longFrames", !flag)
              .number("timeslotPointer", 4, 8)
              .number("minimumPriority", 3, 4)
              .number("optionalFieldKind", 2, kind);
      all = kind == 1 ? all.number("subscriberClasses", 16, 0x8003) : all;
      all = kind == 2 ? all.number("gssi", 24, 9001) : all;
      catalogue.add(DOWNLINK, "AccessDefine", all.fixed(3, 0b100).element());
    }
  }
}
