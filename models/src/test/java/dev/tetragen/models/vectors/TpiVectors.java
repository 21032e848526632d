package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESSES;
import static dev.tetragen.models.vectors.Common.ADDRESS_SETS;
import static dev.tetragen.models.vectors.Common.FULL;
import static dev.tetragen.models.vectors.Common.IDENTITIES;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SHORT;
import static dev.tetragen.models.vectors.Common.TX_PRIORITIES;
import static dev.tetragen.models.vectors.Common.digits;
import static dev.tetragen.models.vectors.Common.local;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.code;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.flag;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Table.anyOf;
import static dev.tetragen.models.vectors.Table.table;
import static dev.tetragen.models.vectors.Table.type2;

import java.util.Collections;
import java.util.List;

/** Talking Party Identification: EN 300 392-12-3, clause 5.2. */
final class TpiVectors {
  private static final String FAMILY = "tetra.tpi.TpiPdu";
  private static final Table OPTIONS = table().flags("sendsName", "sendsPriority");

  /** Table 17 of EN 300 392-9. */
  private static final List<Piece> NAMES =
      List.of(
          name(code(7, 1, "Latin1"), "Latin1", "text", SdsVectors.LATIN1),
          name(code(7, 1, "Latin1"), "Latin1", "text", raw("")),
          name(code(7, 26, "Utf16"), "Utf16", "text", SdsVectors.UTF16),
          name(
              code(7, 0, "Gsm7"), "Gsm7", "codes", list(List.of(number(7, 0x45), number(7, 0x50)))),
          name(code(7, 5, "LatinCyrillic"), "Other", "data", raw("10110110")));

  private static final Piece THREE_USERS = users(3, List.of(LOCAL, FULL, local(7)));
  private static final Piece FIVE_IN_A_RANGE = users(15, List.of(local(1000), local(1004)));

  private final Catalogue catalogue;

  TpiVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    requests();
    answers();
    interrogations();
    inCall();
    catalogue.refuse(
        FAMILY,
        "a short number in an ACK",
        rows().fixed(6, 3).fixed(5, 6).fixed(4, 1),
        SHORT.bits() + "000000");
  }

  /** Tables 10, 12, 15, 17 and 24. */
  private void requests() {
    List<Piece> changes =
        anyOf(
            table().alternative(2, 0, "Deactivate"),
            table().row("options", OPTIONS.pieces()).alternative(2, 1, "Activate"),
            table().alternative(2, 2, "NoChange"));
    add(
        "Activate",
        type(0b00101).row("users", ADDRESS_SETS).row("speech", changes).row("data", changes));
    List<Piece> named = table().row("user", ADDRESSES).row("name", NAMES.get(0)).pieces();
    add("Define", type(0b00111).row("rangeType", number(4, 3)).row("users", list(named)));
    add(
        "Define",
        type(0b00111).row("rangeType", number(4, 15)).row("users", list(named.subList(0, 2))));
    add("Interrogate", type(0b01001).row("users", ADDRESS_SETS));
    add("InterrogateByName", type(0b01011).row("count", number(4, 5)).row("names", list(NAMES)));
  }

  /** Tables 11, 13 and 27, and table 23 of EN 300 392-9. */
  private void answers() {
    add(
        "ActivateAck",
        answer(
            type(0b00110),
            codes(
                3,
                "Rejected",
                "UserNotAuthorized",
                "UnknownIdentity",
                "RangeNotSupported",
                "InvalidContents",
                "NotSubscribed",
                RESERVED)));
    add(
        "DefineAck",
        answer(
            type(0b01000),
            codes(
                3,
                "Rejected",
                "UserNotAuthorized",
                "RangeNotSupported",
                RESERVED,
                "UnknownIdentity",
                "InvalidContents",
                "CodingNotSupported",
                "NameTooLong")));
  }

  private static Table answer(Table start, List<Piece> causes) {
    return start
        .either(
            listed -> listed.row("users", THREE_USERS).flagged("mask", List.of(mask("011"))),
            range -> range.row("users", FIVE_IN_A_RANGE).flagged("mask", List.of(mask("10010"))))
        .either(
            good -> good.flag("successful", true).row("state", states()),
            bad -> bad.flag("successful", false).row("cause", causes));
  }

  /** Tables 16, 18, 29 and 30. */
  private void interrogations() {
    Piece state = states().get(1);
    Piece twoNames = list(NAMES.subList(0, 2));
    Table listed = type(0b01010).row("users", THREE_USERS);
    Table range = type(0b01010).row("users", FIVE_IN_A_RANGE).flag("successful", true);
    add(
        "InterrogateAck",
        listed
            .flag("successful", true)
            .fixed(1, 0)
            .row("names", list(NAMES.subList(0, 3)))
            .row("state", state));
    add(
        "InterrogateAck",
        listed
            .flag("successful", true)
            .fixed(1, 1)
            .row("mask", mask("101"))
            .row("names", twoNames)
            .row("state", state));
    add("InterrogateAck", range.fixed(1, 0).row("names", twoNames).row("state", state));
    add(
        "InterrogateAck",
        range
            .fixed(1, 1)
            .row("mask", mask("11011"))
            .row("names", list(NAMES.subList(0, 4)))
            .row("state", state));
    add(
        "InterrogateAck",
        listed
            .flag("successful", false)
            .flagged("mask", List.of(mask("001")))
            .row(
                "cause",
                codes(
                    3,
                    "Rejected",
                    "UserNotAuthorized",
                    "RangeNotSupported",
                    RESERVED,
                    "UnknownIdentity",
                    "InvalidContents",
                    RESERVED)));

    Piece fourteen = users(14, Collections.nCopies(14, LOCAL));
    for (String bits : List.of("1".repeat(14), "0".repeat(13) + "1", "1" + "0".repeat(13))) {
      int set = bits.replace("0", "").length();
      add(
          "InterrogateAck",
          type(0b01010)
              .row("users", fourteen)
              .flag("successful", true)
              .fixed(1, 1)
              .row("mask", mask(bits))
              .row("names", list(Collections.nCopies(set, NAMES.get(1))))
              .row("state", state));
      add(
          "InterrogateByNameAck",
          type(0b01100)
              .row("count", number(4, 14))
              .row("names", list(Collections.nCopies(14, NAMES.get(1))))
              .flag("successful", true)
              .fixed(1, 1)
              .row("mask", mask(bits))
              .row("users", list(Collections.nCopies(set, LOCAL)))
              .row("state", state));
    }

    Table byName = type(0b01100).row("count", number(4, 2)).row("names", twoNames);
    add(
        "InterrogateByNameAck",
        byName
            .flag("successful", true)
            .fixed(1, 0)
            .row("users", list(IDENTITIES))
            .row("state", state));
    add(
        "InterrogateByNameAck",
        byName
            .flag("successful", true)
            .fixed(1, 1)
            .row("mask", mask("01"))
            .row("users", list(List.of(FULL)))
            .row("state", state));
    add(
        "InterrogateByNameAck",
        byName
            .flag("successful", false)
            .fixed(1, 0)
            .row(
                "cause",
                codes(
                    3,
                    "Rejected",
                    "UserNotAuthorized",
                    "RangeNotSupported",
                    RESERVED,
                    "UnknownName",
                    "InvalidContents",
                    "CodingNotSupported",
                    "NameTooLong")));
  }

  /** Tables 14 and 19 to 23. */
  private void inCall() {
    Table external = table().row("count", number(5, 3)).row("digits", digits(12, 4, 9));
    type(0b10001)
        .either(
            named -> named.flag("restricted", false).row("name", NAMES),
            withheld -> withheld.flag("restricted", true))
        .optionalWithMoreBit(
            type2("talker", IDENTITIES),
            type2("priority", TX_PRIORITIES),
            type2("externalNumber", external.pieces()))
        .addTo(catalogue, FAMILY, "Inform");
    add("NameReq", type(0b01101));
    add("NameAck", type(0b01110).row("name", NAMES));
    add("NameReqBis", type(0b10010));
    add("TxPriorityRequest", type(0b01111));
    add("TxDemandPriority", type(0b10000));
  }

  /** Table 26. */
  private static List<Piece> states() {
    Table subscribed =
        table()
            .either(
                off -> off.flag("activated", false),
                on -> on.flag("activated", true).row("options", OPTIONS.pieces()));
    List<Piece> each =
        anyOf(
            table().alternative(1, 0, "NotSubscribed"), subscribed.alternative(1, 1, "Subscribed"));
    return table().row("speech", each).row("data", each).pieces();
  }

  private static Piece name(Piece coding, String alphabet, String field, Piece characters) {
    return rows()
        .row("coding", coding)
        .row("characters", rows().row(field, characters).element().as(alphabet).sized(8))
        .element();
  }

  private static Piece users(int rangeType, List<Piece> identities) {
    return rows().number("rangeType", 4, rangeType).row("identities", list(identities)).element();
  }

  private static Piece mask(String bits) {
    return list(bits.chars().mapToObj(bit -> flag(bit == '1')).toList());
  }

  private static Table type(int pduType) {
    return table().fixed(6, 3).fixed(5, pduType);
  }

  private void add(String pdu, Table mandatory) {
    mandatory.optionalWithMoreBit().addTo(catalogue, FAMILY, pdu);
  }
}
