package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.MmElements.CARRIER_EXTENSIONS;
import static dev.tetragen.models.vectors.MmElements.ENERGY_MODES;
import static dev.tetragen.models.vectors.MmElements.ENERGY_SAVING;
import static dev.tetragen.models.vectors.MmElements.EXTENSION;
import static dev.tetragen.models.vectors.MmElements.LIFETIMES;
import static dev.tetragen.models.vectors.MmElements.MODES;
import static dev.tetragen.models.vectors.MmElements.PROPRIETARY;
import static dev.tetragen.models.vectors.MmElements.REPORT_RESPONSES;
import static dev.tetragen.models.vectors.MmElements.RESULTS;
import static dev.tetragen.models.vectors.MmElements.SCCH;
import static dev.tetragen.models.vectors.MmElements.SECURITY;
import static dev.tetragen.models.vectors.MmElements.UPDATE_TYPES;
import static dev.tetragen.models.vectors.MmElements.cellTypeControls;
import static dev.tetragen.models.vectors.MmElements.ciphered;
import static dev.tetragen.models.vectors.MmElements.classesOfMs;
import static dev.tetragen.models.vectors.MmElements.downlinkGroups;
import static dev.tetragen.models.vectors.MmElements.extendedCapabilities;
import static dev.tetragen.models.vectors.MmElements.newRegisteredAreas;
import static dev.tetragen.models.vectors.MmElements.uplinkGroups;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.code;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.counted;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Table.anyOf;
import static dev.tetragen.models.vectors.Table.lists;
import static dev.tetragen.models.vectors.Table.numbers;
import static dev.tetragen.models.vectors.Table.table;
import static dev.tetragen.models.vectors.Table.type2;
import static dev.tetragen.models.vectors.Table.type3;
import static dev.tetragen.models.vectors.Table.type4;

import java.util.List;

/** Mobility management: TS 100 392-2, clause 16.9. */
final class MmVectors {
  private static final String DOWN = "tetra.mm.Downlink";
  private static final String UP = "tetra.mm.Uplink";

  private final Catalogue catalogue;

  MmVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    registrationUp();
    registrationDown();
    groups();
    statusDown();
    statusUp();
    notSupported();
    undefined();
  }

  /** Tables 16.17, 16.18, 16.56 and 16.65. */
  private void registrationUp() {
    type(1)
        .optionalWithMoreBit(type2("extension", EXTENSION), PROPRIETARY)
        .addTo(catalogue, UP, "UItsiDetach");
    Table demand =
        table()
            .fixed(1, 0)
            .row("mode", MODES)
            .optionalWithMoreBit(type4(8, "groups", uplinkGroups()));
    ciphered(type(2).row("updateType", UPDATE_TYPES).flags("appendLa"))
        .optionalWithMoreBit(
            type2("classOfMs", classesOfMs()),
            type2("energySavingMode", ENERGY_MODES),
            type2("laInformation", table().number("locationArea", 14).fixed(1, 0).pieces()),
            type2("ssi", numbers(24)),
            type2("extension", EXTENSION),
            type3(3, "groupDemand", demand.pieces()),
            type3(4, "groupReportResponse", REPORT_RESPONSES),
            type3(9, "authentication", SECURITY),
            type3(11, "extendedCapabilities", extendedCapabilities()),
            PROPRIETARY)
        .addTo(catalogue, UP, "ULocationUpdateDemand");
  }

  /** Tables 16.11 to 16.14, 16.55, 16.68 and 16.81. */
  private void registrationDown() {
    Table accept =
        table()
            .row("result", RESULTS)
            .fixed(1, 0)
            .optionalWithMoreBit(type4(7, "groups", downlinkGroups()));
    type(5)
        .row(
            "acceptType",
            codes(
                3,
                "Roaming",
                "Temporary",
                "Periodic",
                "ItsiAttach",
                "RestorationRoaming",
                "Migrating",
                "Demand",
                "DisabledMs"))
        .optionalWithMoreBit(
            type2("ssi", numbers(24)),
            type2("extension", EXTENSION),
            type2("subscriberClass", numbers(16)),
            type2("energySaving", ENERGY_SAVING),
            type2("scch", SCCH),
            type3(1, "defaultLifetime", LIFETIMES),
            type4(2, "newRegisteredAreas", newRegisteredAreas()),
            type3(3, "security", SECURITY),
            type3(5, "groupAccept", accept.pieces()),
            type3(10, "authentication", SECURITY),
            type3(12, "groupSecurity", SECURITY),
            type3(13, "cellTypeControl", cellTypeControls()),
            PROPRIETARY)
        .addTo(catalogue, DOWN, "DLocationUpdateAccept");
    Table.Option[] options = {
      type2("extension", EXTENSION),
      type3(13, "cellTypeControl", cellTypeControls().subList(0, 2)),
      PROPRIETARY
    };
    ciphered(type(6).flags("reportRequested"))
        .optionalWithMoreBit(options)
        .addTo(catalogue, DOWN, "DLocationUpdateCommand");
    List<Piece> causes =
        codes(
            5,
            RESERVED,
            "ItsiUnknown",
            "IllegalMs",
            "LaNotAllowed",
            "LaUnknown",
            "NetworkFailure",
            "Congestion",
            "ForwardRegistrationFailure",
            "ServiceNotSubscribed",
            "MandatoryElementError",
            "MessageConsistencyError",
            "RoamingNotSupported",
            "MigrationNotSupported",
            "NoCipherKsg",
            "CipherKsgNotSupported",
            "CipherKeyTypeNotAvailable",
            "CipherKeyNotAvailable",
            RESERVED,
            "CipheringRequired",
            "AuthenticationFailure",
            "CaCellNotPermitted",
            "DaCellNotPermitted",
            RESERVED);
    ciphered(type(7).row("updateType", UPDATE_TYPES).row("cause", causes))
        .optionalWithMoreBit(options)
        .addTo(catalogue, DOWN, "DLocationUpdateReject");
    type(9)
        .number("ssi", 24)
        .row("extension", MNI)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, DOWN, "DLocationUpdateProceeding");
  }

  /** Tables 16.1, 16.2, 16.15 and 16.16. */
  private void groups() {
    Table.Option response = type3(4, "groupReportResponse", REPORT_RESPONSES);
    Table.Option down = type4(7, "groups", downlinkGroups().subList(0, 2));
    Table.Option up = type4(8, "groups", uplinkGroups().subList(0, 2));
    Table.Option security = type3(12, "groupSecurity", SECURITY);
    type(10)
        .flags("reportRequested", "ackRequested")
        .row("mode", MODES)
        .optionalWithMoreBit(response, down, security, PROPRIETARY)
        .addTo(catalogue, DOWN, "DAttachDetachGroupIdentity");
    type(11)
        .row("result", RESULTS)
        .fixed(1, 0)
        .optionalWithMoreBit(down, security, PROPRIETARY)
        .addTo(catalogue, DOWN, "DAttachDetachGroupIdentityAck");
    type(7)
        .flags("reportRequested")
        .row("mode", MODES)
        .optionalWithMoreBit(response, up, PROPRIETARY)
        .addTo(catalogue, UP, "UAttachDetachGroupIdentity");
    type(8)
        .row("result", RESULTS)
        .optionalWithMoreBit(up, PROPRIETARY)
        .addTo(catalogue, UP, "UAttachDetachGroupIdentityAck");
  }

  /** Tables 16.4 to 16.10. */
  private void statusDown() {
    Table status = type(12);
    Table.Option scch = type2("scch", SCCH);
    status
        .fixed(6, 1)
        .row("energySaving", ENERGY_SAVING)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, DOWN, "DChangeOfEnergySavingModeRequest");
    status
        .fixed(6, 2)
        .row("energySaving", ENERGY_SAVING)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, DOWN, "DChangeOfEnergySavingModeResponse");
    status
        .fixed(6, 3)
        .row("energySaving", ENERGY_SAVING)
        .row("result", codes(3, "Rejected", "NotSupported", "Accepted", RESERVED))
        .fixed(8, 0)
        .optionalWithMoreBit(scch, PROPRIETARY)
        .addTo(catalogue, DOWN, "DDualWatchModeResponse");
    status
        .fixed(6, 4)
        .fixed(8, 0)
        .optionalWithMoreBit(type2("energySaving", ENERGY_SAVING), scch, PROPRIETARY)
        .addTo(catalogue, DOWN, "DTerminatingDualWatchModeResponse");
    status
        .fixed(6, 5)
        .row("energySaving", ENERGY_SAVING)
        .row("reason", codes(3, "Terminated", "NewEnergyEconomyGroup", RESERVED))
        .fixed(8, 0)
        .optionalWithMoreBit(scch, PROPRIETARY)
        .addTo(catalogue, DOWN, "DChangeOfDualWatchModeRequest");
    status
        .fixed(6, 7)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, DOWN, "DMsFrequencyBandsRequest");
    status
        .fixed(6, 8)
        .number("interval", 7)
        .row("validity", codes(1, "UntilLocationUpdate", "UntilItsiAttach"))
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, DOWN, "DDistanceReportingRequest");
  }

  /** Tables 16.20 to 16.26, 16.37 and 16.43. */
  private void statusUp() {
    Table status = type(3);
    Table carrier =
        table()
            .number("carrier", 12)
            .either(
                plain -> plain.flag("extended", false),
                extended ->
                    extended
                        .flag("extended", true)
                        .row("extension", CARRIER_EXTENSIONS)
                        .fixed(2, 0));
    Table.Option[] directMode = {
      type2("dmoCarrier", carrier.pieces()),
      type2("cause", codes(3, "UserInitiated", "LossOfCoverage", "SwmiLoad", RESERVED)),
      type2("modeChange", numbers(6)),
      PROPRIETARY
    };
    status
        .fixed(6, 1)
        .row("energySavingMode", ENERGY_MODES)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, UP, "UChangeOfEnergySavingModeRequest");
    status
        .fixed(6, 2)
        .row("energySavingMode", ENERGY_MODES)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, UP, "UChangeOfEnergySavingModeResponse");
    status
        .fixed(6, 3)
        .row("energySavingMode", ENERGY_MODES)
        .flags("type2Repeater")
        .row("dualWatchMode", codes(1, "Full", "Idle"))
        .optionalWithMoreBit(directMode)
        .addTo(catalogue, UP, "UDualWatchModeRequest");
    status
        .fixed(6, 4)
        .fixed(8, 0)
        .optionalWithMoreBit(type2("energySavingMode", ENERGY_MODES), PROPRIETARY)
        .addTo(catalogue, UP, "UTerminatingDualWatchModeRequest");
    status
        .fixed(6, 5)
        .row("energySavingMode", ENERGY_MODES)
        .fixed(8, 0)
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, UP, "UChangeOfDualWatchModeResponse");
    status
        .fixed(6, 6)
        .fixed(5, 0)
        .optionalWithMoreBit(directMode)
        .addTo(catalogue, UP, "UStartOfDirectModeOperation");
    Table band =
        table()
            .number("lowerCarrier", 12)
            .number("lowerBand", 4)
            .number("upperCarrier", 12)
            .number("upperBand", 4)
            .number("duplexSpacing", 3)
            .row("operation", codes(2, RESERVED, "ReverseOnly", "NormalOnly", "Both"));
    status
        .fixed(6, 7)
        .row("bands", anyOf(List.of(counted(3, List.of())), lists(3, band.pieces())))
        .optionalWithMoreBit(PROPRIETARY)
        .addTo(catalogue, UP, "UMsFrequencyBandsInformation");
  }

  /** Table 16.27. Each end refuses a PDU of the other. */
  private void notSupported() {
    refusal(DOWN, code(4, 0, "UAuthentication"), table().number("code", 2).as("Authentication"));
    refusal(
        DOWN,
        code(4, 3, "UMmStatus"),
        table().row("status", code(6, 6, "StartOfDirectModeOperation")).as("Status"));
    refusal(DOWN, code(4, 5, "UOtar"), table().number("code", 4).as("Otar"));
    refusal(
        DOWN,
        code(4, 6, "UInformationProvide"),
        table().number("code", 4).as("InformationProvide"));
    refusal(UP, code(4, 0, "DOtar"), table().number("code", 4).as("Otar"));
    refusal(UP, code(4, 1, "DAuthentication"), table().number("code", 2).as("Authentication"));
    refusal(UP, code(4, 12, "DMmStatus"), table().row("status", number(6, 40)).as("Status"));
    catalogue.refuse(
        UP,
        "a sub-type of a PDU that has none",
        rows().fixed(4, 15).fixed(4, 5).fixed(1, 1).fixed(1, 1),
        "000000");
  }

  private void refusal(String family, Piece refused, List<Piece> subTypes) {
    type(15)
        .row("refusedPduType", refused)
        .optionalWithMoreBit(
            type2("refusedSubType", subTypes), type2("extract", List.of(raw("10110").sized(8))))
        .addTo(
            catalogue,
            family,
            family.equals(UP) ? "UMmFunctionNotSupported" : "DMmFunctionNotSupported");
  }

  /** D-AUTHENTICATION, and a U-MM STATUS of a gateway. */
  private void undefined() {
    catalogue.add(DOWN, "$unknown", raw("0001" + "11" + "1010"));
    catalogue.add(UP, "$unknown", raw("0011" + "010000" + "110"));
  }

  private static Table type(int pduType) {
    return table().fixed(4, pduType);
  }
}
