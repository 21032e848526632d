package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Table.anyOf;
import static dev.tetragen.models.vectors.Table.numbers;
import static dev.tetragen.models.vectors.Table.table;
import static dev.tetragen.models.vectors.Table.type2;
import static dev.tetragen.models.vectors.Table.type3;

import java.util.List;
import java.util.stream.IntStream;

/** The elements of TS 100 392-2, clause 16.10. */
final class MmElements {
  static final List<Piece> EXTENSION = List.of(MNI);
  static final Table.Option PROPRIETARY =
      type3(15, "proprietary", List.of(CallElements.PROPRIETARY));
  static final List<Piece> SECURITY = List.of(raw("0000011011001"));

  static final List<Piece> MODES = codes(1, "Amend", "Replace");
  static final List<Piece> RESULTS = codes(1, "AllAccepted", "SomeRejected");
  static final List<Piece> REPORT_RESPONSES = codes(1, "Complete", RESERVED);
  static final List<Piece> LIFETIMES =
      codes(
          2, "NotNeeded", "AtNextItsiAttach", "NotAllowedAtNextItsiAttach", "AtNextLocationUpdate");
  static final List<Piece> UPDATE_TYPES =
      codes(
          3,
          "Roaming",
          "Migrating",
          "Periodic",
          "ItsiAttach",
          "RestorationRoaming",
          "RestorationMigrating",
          "Demand",
          "DisabledMs");
  static final List<Piece> ENERGY_MODES =
      codes(3, "StayAlive", "Eg1", "Eg2", "Eg3", "Eg4", "Eg5", "Eg6", "Eg7");

  /** Table 16.40. */
  static final List<Piece> ENERGY_SAVING =
      table()
          .row("mode", ENERGY_MODES.subList(2, 4))
          .number("frame", 5)
          .number("multiframe", 6)
          .pieces();

  /** Table 16.90. */
  static final List<Piece> SCCH = table().number("scch", 4).number("frame18Slot", 2).pieces();

  /** Tables 16.37, 18.31 and 18.54. */
  static final List<Piece> CARRIER_EXTENSIONS =
      table()
          .number("frequencyBand", 4)
          .row("offset", codes(2, "NoOffset", "Plus6250Hz", "Minus6250Hz", "Plus12500Hz"))
          .number("duplexSpacing", 3)
          .flags("reverse")
          .pieces();

  private MmElements() {}

  /** Table 16.54. */
  static List<Piece> downlinkGroups() {
    List<Piece> reasons = codes(2, "UnknownGroup", "Temporary1", "Temporary2", "Permanent");
    List<Piece> both =
        table()
            .number("gssi", 24)
            .row("extension", MNI)
            .number("visitorGssi", 24)
            .alternative(2, 3, "FullAndVisitor");
    return table()
        .row(
            "action",
            anyOf(
                table()
                    .row("lifetime", LIFETIMES)
                    .number("classOfUsage", 3)
                    .alternative(1, 0, "Attach"),
                table().row("reason", reasons).alternative(1, 1, "Detach")))
        .row("address", anyOf(groupAddresses(), both))
        .pieces();
  }

  /** Table 16.58. */
  static List<Piece> uplinkGroups() {
    List<Piece> reasons =
        codes(2, "UnknownGroup", "NoValidKey", "UserInitiated", "CapacityExceeded");
    return table()
        .row(
            "action",
            anyOf(
                table().number("classOfUsage", 3).alternative(1, 0, "Attach"),
                table().row("reason", reasons).alternative(1, 1, "Detach")))
        .row("address", groupAddresses())
        .pieces();
  }

  /** Table 16.31. */
  static List<Piece> classesOfMs() {
    return table()
        .flags("frequencyDuplex", "multislot", "multicarrier", "voice", "noEndToEndEncryption")
        .flags("circuitModeData", "packetData", "fastSwitching", "dckEncryption", "needsClch")
        .flags("concurrentCircuits", "originalAdvancedLink", "minimumMode")
        .flags("carrierSpecificSignalling", "authentication", "sckEncryption")
        .row(
            "version",
            codes(3, "Edition1", "Edition1WithSecurity", "Version2", "Version3", RESERVED))
        .flags("commonScch")
        .fixed(1, 0)
        .flags("macDBlck", "extendedAdvancedLink", "d8psk")
        .pieces();
  }

  /** Tables 16.41 and 16.79. */
  static List<Piece> extendedCapabilities() {
    List<Piece> qam =
        table()
            .row("downlinkLevel", codes(3, RESERVED, "Qam16", "Qam64"))
            .flags("fastSwitching", "in25Khz", "in50Khz", "in100Khz", "in150Khz")
            .fixed(6, 0)
            .flags("singleSlotOnly", "needsClchQ")
            .pieces();
    return table()
        .flags("airToGround")
        .row(
            "cell",
            anyOf(
                table().fixed(2, 0).alternative(3, 0, "ConventionalAccess"),
                table()
                    .flags("dqpskPacketData", "partTimeReception")
                    .alternative(3, 1, "DirectAccess"),
                table().row("tag", Piece.number(3, 5)).fixed(2, 0).as("Reserved")))
        .flags("conventionalAccess", "directAccess")
        .fixed(10, 0)
        .optional(
            type2("qam", qam),
            type2("reserved1", numbers(16)),
            type2("reserved2", numbers(16)),
            type2("reserved3", numbers(16)),
            type2("reserved4", numbers(16)),
            type2("reserved5", numbers(16)),
            type2("reserved6", numbers(16)),
            type2("reserved7", numbers(16)))
        .pieces();
  }

  /** Tables 16.29, 16.78 and 16.84. */
  static List<Piece> cellTypeControls() {
    List<Piece> lists =
        List.of(
            cellTypes(0, 0), cellTypes(1, 1), cellTypes(8, 8), cellTypes(10, 2), cellTypes(15, 7));
    return table()
        .either(
            user -> user.flag("revertToUserSetting", true),
            swmi ->
                swmi.flag("revertToUserSetting", false)
                    .row("required", lists)
                    .row("preferred", lists))
        .optional(type2("reserved", numbers(4)))
        .pieces();
  }

  /** Tables 16.64 and 16.76. */
  static List<Piece> newRegisteredAreas() {
    return table()
        .row(
            "laTimer",
            codes(
                3,
                "Minutes10",
                "Minutes30",
                "Hours1",
                "Hours2",
                "Hours4",
                "Hours8",
                "Hours24",
                "Endless"))
        .number("locationArea", 14)
        .optional(type2("countryCode", numbers(10)), type2("networkCode", numbers(14)))
        .pieces();
  }

  /** Adds the cipher control, and the parameters that it announces. */
  static Table ciphered(Table table) {
    return table.either(
        off -> off.flag("cipherControl", false),
        on -> on.flag("cipherControl", true).number("ciphering", 10));
  }

  private static List<Piece> groupAddresses() {
    return anyOf(
        table().number("gssi", 24).alternative(2, 0, "Local"),
        table().number("gssi", 24).row("extension", MNI).alternative(2, 1, "Full"),
        table().number("visitorGssi", 24).alternative(2, 2, "Visitor"));
  }

  private static Piece cellTypes(int control, int count) {
    List<Piece> types = codes(3, "ConventionalAccess", "DirectAccess", RESERVED);
    return rows()
        .number("listControl", 4, control)
        .row(
            "types",
            list(IntStream.range(0, count).mapToObj(index -> Common.cycle(types, index)).toList()))
        .element();
  }
}
