package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESSES;
import static dev.tetragen.models.vectors.Common.ADDRESS_SETS;
import static dev.tetragen.models.vectors.Common.FULL;
import static dev.tetragen.models.vectors.Common.IDENTITIES;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SHORT;
import static dev.tetragen.models.vectors.Common.SOME_USERS;
import static dev.tetragen.models.vectors.Common.TX_PRIORITIES;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Common.privately;
import static dev.tetragen.models.vectors.Piece.FLAGS;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Trailer.trailer;

/**
 * SS-AL in the private encoding. The rows and the order of values are those of EN 300 392-11-21. No
 * standard gives the numbers, so these vectors only hold them still.
 */
final class AlVectors {
  private static final String FAMILY = "tetra.al.AlPdu";

  private final Catalogue catalogue;

  AlVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns an INVOKE1, for a carrier to hold. */
  static Piece invoke1(Piece user) {
    return flow(9).row("affectedUser", user).pdu();
  }

  void addAll() {
    speechItems();
    interrogation();
    requests();
    results();
    catalogue.refuse(FAMILY, "ETSI's own SS type", rows(), "010101" + "00101" + "0".repeat(30));
    catalogue.refuse(FAMILY, "PDU type 19", privately(21), "10011" + "0");
    catalogue.refuse(FAMILY, "a short number in INVOKE", flow(11), SHORT.bits() + "0");
  }

  /** Tables 1 to 5. */
  private void speechItems() {
    for (int index = 0; index < TX_PRIORITIES.size(); index++) {
      add(
          "AlTxDemand",
          flow(1)
              .row("affectedUser", cycle(ADDRESSES, index))
              .row("priority", TX_PRIORITIES.get(index))
              .row("encrypted", cycle(FLAGS, index)));
    }
    for (Piece encrypted : FLAGS) {
      add(
          "AlTxGranted",
          flow(2).code("transmissionGrant", 2, 0, "Granted").row("encrypted", encrypted));
    }
    for (int index = 0; index < IDENTITIES.size(); index++) {
      trailer()
          .type2("listeningParty", cycle(IDENTITIES, index + 1))
          .variants(flow(3).row("affectedUser", IDENTITIES.get(index)))
          .forEach(pdu -> catalogue.add(FAMILY, "AlTxInform", pdu));
    }
    for (Piece user : ADDRESSES) {
      add("AlTxInterrupt", flow(4).row("affectedUser", user));
    }
    for (Piece cause :
        codes(
            3,
            "Rejected",
            "Accepted",
            "ServiceNotSupported",
            "UserNotAuthorized",
            "AffectedUserBusy",
            "UnknownIdentity",
            RESERVED)) {
      add("AlTxReject", flow(5).row("cause", cause));
    }
  }

  /** Tables 7 and 8. */
  private void interrogation() {
    for (Piece users : ADDRESS_SETS) {
      add("Interrogate", flow(7).row("users", users));
    }
    for (Piece result :
        codes(
            3,
            "Rejected",
            "Invoked",
            "NotInvoked",
            "UserNotAuthorized",
            "UnknownIdentity",
            "InvalidParameters",
            "InsufficientInformation",
            RESERVED)) {
      add("InterrogateAck", flow(8).row("users", SOME_USERS).row("result", result));
    }
  }

  /** Tables 6 and 9 to 11. */
  private void requests() {
    for (Piece user : ADDRESSES) {
      catalogue.add(FAMILY, "Invoke1", invoke1(user));
      add("Invoke2", flow(10).row("secondListeningParty", user));
    }
    for (Piece user : IDENTITIES) {
      add("Information", flow(6).row("affectedUser", user));
      add("Invoke", flow(11).row("affectedUser", user));
    }
  }

  /** Tables 12 to 14. */
  private void results() {
    for (Piece result : codes(2, "Rejected", "UserBusy", "Accepted", RESERVED)) {
      add("InvokeAck", flow(12).row("result", result));
    }
    for (Piece result :
        codes(
            3,
            "Rejected",
            "Accepted",
            "AffectedUserBusy",
            "UserNotAuthorized",
            "UnknownIdentity",
            "InvalidParameters",
            "InsufficientInformation",
            "ServiceNotSupported")) {
      add("Invoke1Ack", flow(13).row("affectedUser", LOCAL).row("result", result));
    }
    for (Piece result :
        codes(
            3,
            "Rejected",
            "Accepted",
            "ServiceNotSupported",
            "UserNotAuthorized",
            "SecondListeningPartyNotIncluded",
            "UnknownIdentity",
            "InvalidParameters",
            "InsufficientInformation")) {
      add("Invoke2Ack", flow(14).row("affectedUser", FULL).row("result", result));
    }
  }

  /** Starts the flow of that table. The first has PDU type 5. */
  private static Rows flow(int table) {
    return privately(21).fixed(5, 4L + table);
  }

  private void add(String pdu, Rows rows) {
    catalogue.add(FAMILY, pdu, rows.pdu());
  }
}
