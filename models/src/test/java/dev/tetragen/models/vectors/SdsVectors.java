package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.Common.digits;
import static dev.tetragen.models.vectors.Piece.code;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Table.anyOf;
import static dev.tetragen.models.vectors.Table.table;

import java.util.List;

/** Short data: TS 100 392-2, clause 29, and the short report of LIP. */
final class SdsVectors {
  /** The characters Gé, in ISO/IEC 8859-1. */
  static final Piece LATIN1 = new Piece("01000111" + "11101001", Piece.quoted("Gé"));

  /** A character of the basic plane, and one that takes two surrogates. */
  static final Piece UTF16 =
      new Piece(Piece.binary(48, 0x0416_D83D_DE91L), Piece.quoted("Ж\uD83D\uDE91"));

  private static final String FAMILY = "tetra.sds.UserData";
  private static final Piece TEXT_MESSAGING = code(8, 0b1000_0010, "TextMessaging");

  private final Catalogue catalogue;

  SdsVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    simple();
    location();
    transfer();
    reports();
    catalogue.add(FAMILY, "$unknown", raw("11000000" + "1000" + "0110"));
    catalogue.add(FAMILY, "$unknown", raw("11111111" + "00000010" + "00000000"));
    catalogue.refuse(
        FAMILY,
        "a reserved forward address type",
        rows().fixed(8, 130).fixed(8, 1).fixed(8, 7).fixed(5, 0),
        "100" + "00000001");
  }

  /** Tables 29.26 and 29.27. */
  private void simple() {
    Table text =
        table()
            .row("protocol", List.of(code(8, 2, "SimpleText"), code(8, 9, "SimpleImmediateText")))
            .fixed(1, 0);
    text(text, code(7, 1, "Latin1"), "Latin1", LATIN1);
    text(text, code(7, 1, "Latin1"), "Latin1", raw(""));
    text(text, code(7, 0b001_1010, "Utf16"), "Utf16", UTF16);
    // Table 29.34, for the codes 0x48, 0x00, 0x10 and 0x7F of table 29.39.
    String packed = "0" + "1001000" + "00" + "000000" + "111" + "00100" + "0000" + "1111";
    text(text, code(7, 0, "Gsm7"), "Gsm7", new Piece(packed, Piece.quoted("H@Δà")));
    text.row("coding", code(7, 0b001_1000, "CodePage866"))
        .row("content", table().row("data", raw("10000110")).as("Other"))
        .addTo(catalogue, FAMILY, "SimpleText");
    table()
        .row(
            "protocol",
            List.of(code(8, 1, "KeyManagement"), code(8, 12, "SimpleConcatenated"), number(8, 126)))
        .row("data", raw("0110"))
        .addTo(catalogue, FAMILY, "SimpleData");
  }

  private void text(Table start, Piece coding, String name, Piece text) {
    start
        .row("coding", coding)
        .row("content", table().row("text", text).as(name))
        .addTo(catalogue, FAMILY, "SimpleText");
  }

  private void location() {
    List<Piece> reasons =
        List.of(
            code(8, 2, "Emergency"),
            code(8, 32, "ImmediateRequest"),
            code(8, 129, "IntervalExceeded"),
            number(8, 200));
    Table report =
        table()
            .fixed(2, 0)
            .row(
                "timeElapsed",
                codes(2, "Under5Seconds", "Under5Minutes", "Under30Minutes", "NotKnown"))
            .row("longitude", signed(25))
            .row("latitude", signed(24))
            .row(
                "positionError",
                codes(
                    3,
                    "Under2M",
                    "Under20M",
                    "Under200M",
                    "Under2Km",
                    "Under20Km",
                    "UpTo200Km",
                    "Over200Km",
                    "NotKnown"))
            .number("velocity", 7)
            .number("direction", 4)
            .row(
                "additional",
                anyOf(
                    table().row("reason", reasons).alternative(1, 0, "Reason"),
                    table().number("data", 8).alternative(1, 1, "UserDefined")));
    Piece longReport = raw("01" + "0011" + "0101").as("$unknown");
    table()
        .fixed(8, 10)
        .row("lip", anyOf(report.as("ShortLocationReport"), List.of(longReport)))
        .addTo(catalogue, FAMILY, "Location");
  }

  /** Tables 29.14, 29.17, 29.28 and 29.40. */
  private void transfer() {
    Table time =
        table()
            .row("timeframe", codes(2, "Undefined", "Utc", "LocalStandard", "LocalDaylightSaving"))
            .fixed(2, 0)
            .number("month", 4)
            .number("day", 5)
            .number("hour", 5)
            .number("minute", 6);
    Piece latin1 = code(7, 1, "Latin1");
    Table message =
        table()
            .either(
                plain -> plain.flag("timestampUsed", false).row("coding", latin1),
                stamped ->
                    stamped
                        .flag("timestampUsed", true)
                        .row("coding", latin1)
                        .row("timestamp", time.pieces()))
            .row("content", table().row("text", LATIN1).as("Latin1"));
    transfer(
        List.of(TEXT_MESSAGING, code(8, 0b1000_1001, "ImmediateText")),
        table().row("message", message.pieces()).as("Text"));
    transfer(
        List.of(number(8, 128), code(8, 0b1000_1010, "UserDataHeader"), number(8, 254)),
        table().row("data", raw("01101")).as("Other"));
  }

  private void transfer(List<Piece> protocols, List<Piece> payloads) {
    table()
        .row("protocol", protocols)
        .fixed(4, 0)
        .flags("reportConsumed", "reportReceived", "groupOrFullReport")
        .either(
            direct -> direct.flag("storeAndForward", false).number("reference", 8),
            stored ->
                stored
                    .flag("storeAndForward", true)
                    .number("reference", 8)
                    .row("forwarding", forwardings()))
        .row("payload", payloads)
        .addTo(catalogue, FAMILY, "SdsTransfer");
  }

  /** Tables 29.11 to 29.13, and the first and last value of each group of table 29.16. */
  private void reports() {
    List<Piece> statuses =
        List.of(
            code(8, 0b0000_0000, "Received"),
            code(8, 0b0000_0110, "PartReceived"),
            code(8, 0b0010_0000, "StoredForCongestion"),
            code(8, 0b0010_0010, "StoredAsNotReachable"),
            code(8, 0b0100_0000, "NetworkOverload"),
            code(8, 0b0101_0100, "ConcatenatedMessageTooLong"),
            number(8, 0b0101_0101),
            code(8, 0b0101_0110, "DestinationProhibited"),
            code(8, 0b0101_1111, "EngagedSaysSwmi"),
            code(8, 0b0110_0000, "MemoryFull"),
            code(8, 0b0110_0011, "NoPendingMessages"),
            code(8, 0b1000_0000, "StopSending"),
            code(8, 0b1000_0001, "StartSending"));
    Table start = table().row("protocol", TEXT_MESSAGING);
    start
        .fixed(4, 2)
        .fixed(4, 0)
        .row("status", statuses)
        .number("reference", 8)
        .addTo(catalogue, FAMILY, "SdsAck");
    start
        .fixed(4, 1)
        .flags("ackRequired")
        .fixed(2, 0)
        .either(
            direct ->
                direct
                    .flag("storeAndForward", false)
                    .row("status", statuses)
                    .number("reference", 8),
            stored ->
                stored
                    .flag("storeAndForward", true)
                    .row("status", statuses.get(2))
                    .number("reference", 8)
                    .row("forwarding", forwardings()))
        .row("data", List.of(raw(""), raw("11000101")))
        .addTo(catalogue, FAMILY, "SdsReport");
    table()
        .fixed(6, 31)
        .row("report", codes(2, "NotSupported", "MemoryFull", "Received", "Consumed"))
        .number("reference", 8)
        .addTo(catalogue, "tetra.sds.ShortReport");
  }

  private static List<Piece> forwardings() {
    return table()
        .number("validityPeriod", 5)
        .row(
            "address",
            anyOf(
                table().number("sna", 8).alternative(3, 0, "Short"),
                table().number("ssi", 24).alternative(3, 1, "Local"),
                table().number("ssi", 24).row("extension", MNI).alternative(3, 2, "Full"),
                table()
                    .row("count", number(8, 2))
                    .row("digits", digits(4, 9))
                    .alternative(3, 3, "External"),
                table()
                    .row("count", number(8, 3))
                    .row("digits", digits(1, 1, 2))
                    .fixed(4, 0)
                    .alternative(3, 3, "External"),
                table().alternative(3, 7, "Absent")))
        .pieces();
  }

  /** Returns -1, and the least and the greatest number in two's complement. */
  private static List<Piece> signed(int width) {
    long half = 1L << (width - 1);
    return List.of(
        new Piece("1".repeat(width), "-1"),
        new Piece("1" + "0".repeat(width - 1), Long.toString(-half)),
        number(width, half - 1));
  }
}
