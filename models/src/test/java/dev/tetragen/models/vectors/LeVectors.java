package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESS_SETS;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SOME_USERS;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.List;

/** SS-LE, from the tables of EN 300 392-12-14. */
final class LeVectors {
  private static final String FAMILY = "tetra.le.LePdu";
  private static final List<Piece> BEHAVIOURS =
      codes(2, "OriginalSites", "AllSites", RESERVED, RESERVED);

  private final Catalogue catalogue;

  LeVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns an INTERROGATE, for a carrier to hold. */
  static Piece interrogate(Piece groups) {
    return header(0b0111).row("groups", groups).pdu();
  }

  void addAll() {
    definition();
    interrogation();
    for (Piece behaviour : BEHAVIOURS) {
      add("Inform4", header(0b1001).row("callBehaviour", behaviour));
    }
    malformed();
  }

  /** Tables 8, 9 and 22. */
  private void definition() {
    for (int index = 0; index < ADDRESS_SETS.size(); index++) {
      Rows define = header(0b0101).row("groups", ADDRESS_SETS.get(index));
      Piece defined = rows().row("settings", settings(index)).alternative(1, 1, "Defined");
      add("Define", define.row("definition", defined));
      add("Define", define.row("definition", rows().alternative(1, 0, "Removed")));
    }
    List<Piece> results =
        codes(
            3,
            "Rejected",
            "Accepted",
            RESERVED,
            "UserNotAuthorized",
            "UnknownIdentity",
            "NotSupportedForBasicService",
            "InvalidParameters",
            "InsufficientInformation");
    for (int index = 0; index < results.size(); index++) {
      add(
          "DefineAck",
          header(0b0110)
              .row("groups", cycle(ADDRESS_SETS, index))
              .row("result", results.get(index)));
    }
  }

  /** Tables 11, 12 and 23. */
  private void interrogation() {
    for (Piece groups : ADDRESS_SETS) {
      catalogue.add(FAMILY, "Interrogate", interrogate(groups));
    }
    List<Piece> results =
        codes(
            3,
            "Rejected",
            "Accepted",
            "NotDefined",
            "UserNotAuthorized",
            "UnknownIdentity",
            RESERVED,
            "InvalidParameters",
            "InsufficientInformation");
    for (int value = 0; value < results.size(); value++) {
      Rows ack =
          header(0b1000)
              .row("groups", cycle(ADDRESS_SETS, value))
              .row("result", results.get(value));
      add("InterrogateAck", value == 0b001 ? ack.row("settings", settings(1)) : ack);
    }
  }

  private void malformed() {
    catalogue.refuse(FAMILY, "PDU type 10", rows().fixed(6, 14), "01010" + "0");
    catalogue.refuse(FAMILY, "no group", header(0b0111), "0000" + "0");
    catalogue.refuse(
        FAMILY, "a range with one bound", header(0b0111).fixed(4, 15).row("lower", LOCAL), "0");
    catalogue.refuse(
        FAMILY,
        "accepted with no settings",
        header(0b1000).row("groups", SOME_USERS).fixed(3, 0b001),
        "");
  }

  /** Tables 13, 14, 20 and 21. Four indices give every value of every row. */
  private static Piece settings(int index) {
    return rows()
        .flag("usedOverIsi", index % 2 == 0)
        .row("callBehaviour", BEHAVIOURS.get(index))
        .row(
            "basicServiceType",
            cycle(codes(2, RESERVED, "SpeechCalls", "DataCalls", "AllCalls"), index + 1))
        .row("repetitionRate", cycle(codes(2, "Any", "Low", "Normal", "High"), index + 2))
        .element();
  }

  private static Rows header(int pduType) {
    return rows().fixed(6, 14).fixed(5, pduType);
  }

  private void add(String pdu, Rows rows) {
    catalogue.add(FAMILY, pdu, rows.pdu());
  }
}
