package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESS_SETS;
import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.EXTERNAL_NUMBER;
import static dev.tetragen.models.vectors.Common.FULL;
import static dev.tetragen.models.vectors.Common.SOME_USERS;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Common.addresses;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Common.privately;
import static dev.tetragen.models.vectors.Piece.FLAGS;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.counted;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * SS-CAD in the private encoding. No standard gives these rows, so the vectors only hold them
 * still.
 */
final class CadVectors {
  private static final String FAMILY = "tetra.cad.CadPdu";
  private static final List<Piece> PARTIES =
      List.of(
          rows().row("address", FULL).alternative(1, 0, "Tetra"),
          rows().row("number", EXTERNAL_NUMBER.sized(7)).alternative(1, 1, "External"));
  private static final List<Piece> FAILURES =
      codes(
              4,
              "Undefined",
              "UserNotAuthorized",
              "InvalidIdentity",
              "DispatcherNotAuthorized",
              "InvalidDispatcher",
              "DispatcherUnavailable",
              "InvalidArea",
              "BasicServiceNotAuthorized",
              "Undecodable",
              "RangeNotSupported",
              RESERVED)
          .stream()
          .map(reason -> rows().row("reason", reason).alternative(1, 0, "Unsuccessful"))
          .toList();
  private static final List<Piece> RESULTS =
      List.of(rows().alternative(1, 1, "Successful"), FAILURES.get(1));

  private final Catalogue catalogue;

  CadVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns an ACCEPTED, for a carrier to hold. */
  static Piece accepted() {
    return header(6).pdu();
  }

  void addAll() {
    requests();
    acknowledgements();
    heldCalls();
    profiles();
    catalogue.refuse(FAMILY, "another manufacturer", rows().fixed(6, 63), "0".repeat(34));
    catalogue.refuse(FAMILY, "PDU type 22", privately(6), "10110" + "0");
    catalogue.refuse(FAMILY, "half a call identifier", header(5), "0".repeat(7));
  }

  private void requests() {
    List<Piece> changes = codes(2, "Replace", "Add", "Remove", RESERVED);
    for (int index = 0; index < ADDRESS_SETS.size(); index++) {
      Piece users = ADDRESS_SETS.get(index);
      add(
          "Define",
          header(12)
              .row("restrictedUsers", users)
              .row("change", changes.get(index))
              .row("activate", cycle(FLAGS, index))
              .row("restrictions", restrictions(index)));
      add(
          "Activate",
          header(7)
              .row("restrictedUsers", users)
              .row("dispatchers", counted(4, addresses(5 * index))));
      add("Deactivate", header(10).row("restrictedUsers", users));
      add("Interrogate", header(17).row("restrictedUsers", users));
    }
  }

  private void acknowledgements() {
    for (Piece result : RESULTS) {
      add("DefineAck", ack(13, result));
      add("ActivateAck", ack(8, result));
      add("DeactivateAck", ack(11, result));
    }
    for (Piece failure : FAILURES) {
      add("InterrogateAck", ack(18, failure));
    }
    for (Piece active : FLAGS) {
      Rows found = rows().row("active", active).row("restrictions", restrictions(2));
      add("InterrogateAck", ack(18, found.alternative(1, 1, "Successful")));
    }
  }

  private void heldCalls() {
    List<Piece> whose = codes(2, RESERVED, "CallingParty", "CalledParty", "BothParties");
    List<Piece> causes =
        codes(
            2,
            "RestrictedBasicService",
            "RestrictedSource",
            "RestrictedDestination",
            "RestrictedArea");
    for (int index = 0; index < causes.size(); index++) {
      add(
          "Request",
          header(21)
              .row("callIdentifier", CALL)
              .row("callingParty", cycle(PARTIES, index))
              .row("calledParty", cycle(PARTIES, index + 1))
              .row("basicService", SPEECH)
              .row("restrictedParties", cycle(whose, index + 1))
              .row("cause", causes.get(index))
              .row("interceptionType", cycle(codes(1, "Held", "ConnectedToDispatcher"), index)));
      add("Intercepted", header(16).row("cause", causes.get(index)));
    }
    for (Piece cause :
        codes(
            3,
            "Undefined",
            "BasicServiceNotAuthorized",
            "SourceNotAuthorized",
            "DestinationNotAuthorized",
            "AreaNotAuthorized",
            "DispatcherUnavailable",
            "NoAnswer",
            RESERVED)) {
      add("Reject", header(19).row("callIdentifier", CALL).row("cause", cause));
      add("Rejected", header(20).row("cause", cause));
    }
    add("Accept", header(5).row("callIdentifier", CALL));
    add("Cancel", header(9).row("callIdentifier", CALL));
    add("Divert", header(14).row("callIdentifier", CALL));
    add("Diverted", header(15));
    catalogue.add(FAMILY, "Accepted", accepted());
  }

  private void profiles() {
    for (Piece active : FLAGS) {
      catalogue.add(
          "tetra.cad.Profile",
          privately(6).row("active", active).row("restrictions", restrictions(1)).element());
    }
    for (Piece result : RESULTS) {
      catalogue.add("tetra.cad.ProfileAck", privately(6).row("result", result).element());
    }
  }

  /** Returns restrictions whose lists each have {@code size} items, from 0 to 3. */
  private static Piece restrictions(int size) {
    return rows()
        .row("dispatchers", counted(4, addresses(size)))
        .row("incoming", services(size))
        .row("outgoing", services(3 - size))
        .row("sources", counted(4, items(size, index -> cycle(PARTIES, index))))
        .row("destinations", counted(4, items(size, index -> cycle(PARTIES, index + 1))))
        .row("areas", counted(4, items(size, index -> number(4, 15L - index))))
        .element();
  }

  private static Piece services(int set) {
    return rows()
        .flag("individualSpeech", set == 0)
        .flag("groupSpeech", set == 1)
        .flag("individualData", set == 2)
        .flag("groupData", set == 3)
        .element();
  }

  private static List<Piece> items(int size, IntFunction<Piece> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  private static Rows ack(int pduType, Piece result) {
    return header(pduType).row("restrictedUsers", SOME_USERS).row("result", result);
  }

  private static Rows header(int pduType) {
    return privately(6).fixed(5, pduType);
  }

  private void add(String pdu, Rows rows) {
    catalogue.add(FAMILY, pdu, rows.pdu());
  }
}
