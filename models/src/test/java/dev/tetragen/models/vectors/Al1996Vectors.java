package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESSES;
import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SHORT;
import static dev.tetragen.models.vectors.Common.addresses;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Trailer.trailer;

import java.util.ArrayList;
import java.util.List;

/** SS-AL, from the tables of prETS 300 392-12-21 of 1996. */
final class Al1996Vectors {
  private static final String SPEC = "tetra.al1996.";
  private static final Rows INTERROGATION = rows().fixed(6, 0b000001).fixed(4, 0b0011);
  private static final Rows INVOCATION = rows().fixed(6, 0b000001).fixed(4, 0b0101);

  /** Table 24: how many addresses follow each subscriber type. */
  private static final List<Integer> ADDRESS_COUNTS = List.of(1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10);

  private final Catalogue catalogue;

  Al1996Vectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    interrogation();
    requests();
    results();
    malformed();
  }

  /** Tables 10, 11 and 25. */
  private void interrogation() {
    List<Piece> results =
        codes(
            3,
            "Invoked",
            "NotInvoked",
            "UserNotAuthorized",
            "UnknownIdentity",
            "InvalidParameters",
            "InsufficientInformation",
            "Rejected",
            RESERVED);
    for (int type = 0; type < ADDRESS_COUNTS.size(); type++) {
      Rows start = INTERROGATION.number("subscriberType", 4, type);
      List<Piece> parties = addresses(ADDRESS_COUNTS.get(type));
      List<Piece> answers = new ArrayList<>();
      for (Piece party : parties) {
        Piece result = cycle(results, answers.size());
        answers.add(rows().row("address", party).row("result", result).element());
      }
      add("Interrogate", start.row("parties", list(parties)));
      add("InterrogateAck", start.row("parties", list(answers)));
    }
  }

  /** Tables 12, 13 and 17. */
  private void requests() {
    for (int index = 0; index < ADDRESSES.size(); index++) {
      Piece party = ADDRESSES.get(index);
      trailer()
          .type2("secondListeningParty", cycle(ADDRESSES, index + 1))
          .variants(INVOCATION.row("affectedParty", party))
          .forEach(pdu -> catalogue.add(SPEC + "InvokeRequest1", pdu));
      add(
          "InvokeRequest2",
          INVOCATION.row("callIdentifier", CALL).row("secondListeningParty", party));
      add("Information", INVOCATION.row("callIdentifier", CALL).row("affectedParty", party));
    }
  }

  /** Tables 15, 16 and 26. */
  private void results() {
    List<Piece> results =
        codes(
            4,
            "Accepted",
            "ServiceNotSupported",
            "UserNotAuthorized",
            "AffectedUserBusy",
            "SecondListeningPartyNotIncluded",
            "UnknownIdentity",
            "InvalidParameters",
            "InsufficientInformation",
            "Rejected",
            RESERVED);
    for (int index = 0; index < results.size(); index++) {
      Piece result = results.get(index);
      add("InvokeAck", INVOCATION.row("callIdentifier", CALL).row("result", result));
      add(
          "InvokeResult",
          INVOCATION.row("affectedParty", cycle(ADDRESSES, index)).row("result", result));
    }
  }

  private void malformed() {
    catalogue.refuse(
        SPEC + "Interrogate", "subscriber type 11", INTERROGATION, "1011" + LOCAL.bits() + "0");
    catalogue.refuse(
        SPEC + "Information",
        "action type 0110",
        rows().fixed(6, 1),
        "0110" + CALL.bits() + LOCAL.bits() + "0");
    catalogue.refuse(
        SPEC + "InvokeAck", "today's SS type", rows(), "010101" + "0101" + CALL.bits() + "00000");
    catalogue.refuse(
        SPEC + "InvokeRequest1",
        "no closing M-bit",
        INVOCATION.row("affectedParty", LOCAL).fixed(2, 0b11).row("second", SHORT),
        "");
  }

  private void add(String pdu, Rows rows) {
    catalogue.add(SPEC + pdu, rows.pdu());
  }
}
