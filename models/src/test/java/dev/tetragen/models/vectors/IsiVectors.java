package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;

/**
 * The carriers between two SwMIs. ANF-ISISS is laid out from EN 300 392-9, tables 26 and 27. The
 * other bits are Tetragen's own, so these only pin them.
 */
final class IsiVectors {
  private static final Piece USER = Piece.number(24, 0xC0FFEE);

  private final Catalogue catalogue;

  IsiVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    relayed();
    groupCall();
    profiles();
    callRelatedIsiss();
    callUnrelatedIsiss();
  }

  private void callRelatedIsiss() {
    Piece alone = rows().alternative(1, 0, "Nothing");
    Piece setup =
        rows()
            .number("group", 24, 500)
            .row("caller", USER)
            .row("basicService", SPEECH)
            .alternative(1, 1, "GroupSetup");
    for (Piece routeing : Piece.codes(1, "ToSwmi", "ToTerminals")) {
      for (List<Piece> content : contents()) {
        Piece isiss = isiss(routeing, content);
        catalogue.add("tetra.isi.CallRelatedIsiss", isiss);
        for (Piece accompanying : List.of(alone, setup)) {
          add("IsiCallSs", inCall(10).row("accompanying", accompanying).row("isiss", isiss));
        }
      }
    }
    catalogue.refuse("tetra.isi.CallRelatedIsiss", "no SS PDU", rows().fixed(1, 0), "0000");
  }

  private void callUnrelatedIsiss() {
    List<Piece> routeings = new ArrayList<>(List.of(rows().alternative(3, 0, "BetweenSwmis")));
    for (Piece user : Common.IDENTITIES) {
      Rows to = rows().row("destination", user);
      Rows from = rows().row("source", user);
      routeings.add(to.alternative(3, 1, "ToSwmiOf"));
      routeings.add(from.alternative(3, 2, "FromSwmiOf"));
      routeings.add(to.row("source", Common.local(7)).alternative(3, 3, "BetweenSwmisOf"));
      routeings.add(to.alternative(3, 5, "ToTerminal"));
      routeings.add(from.alternative(3, 6, "FromTerminal"));
    }
    String type = "tetra.isi.CallUnrelatedIsiss";
    for (Piece routeing : routeings) {
      for (List<Piece> content : contents()) {
        catalogue.add(type, isiss(routeing, content));
        add("IsiSs", rows().fixed(5, 11).row("isiss", isiss(routeing, content)));
      }
    }
    catalogue.refuse(type, "routeing 4", rows(), "100" + "0001");
    catalogue.refuse(type, "routeing 7", rows(), "111" + "0001");
    catalogue.refuse(type, "a short number", rows().fixed(3, 5), Common.SHORT.bits() + "0001");
    catalogue.refuse(type, "no SS PDU", rows().fixed(3, 0), "0000");
  }

  private static List<List<Piece>> contents() {
    return List.of(FacilityVectors.SS_PDUS.subList(0, 1), FacilityVectors.SS_PDUS);
  }

  private static Piece isiss(Piece routeing, List<Piece> content) {
    return rows()
        .row("routeing", routeing)
        .number("count", 4, content.size())
        .row("ssPdus", Piece.list(content.stream().map(pdu -> pdu.sized(11)).toList()))
        .element();
  }

  private void relayed() {
    Piece up = rows().fixed(5, 9).row("callIdentifier", CALL).pdu().as("UTxCeased");
    Piece down =
        rows()
            .fixed(5, 6)
            .row("callIdentifier", CALL)
            .code("disconnectCause", 5, 1, "UserRequested")
            .pdu()
            .as("DRelease");
    List<String> carriers = List.of("IsiSetup", "IsiConnect", "IsiDisconnect", "IsiFacility");
    for (int type = 0; type < carriers.size(); type++) {
      Rows start = rows().fixed(5, type).row("user", USER);
      add(
          carriers.get(type),
          start.row("relayed", rows().row("content", up).alternative(1, 0, "Up")));
      add(
          carriers.get(type),
          start.row("relayed", rows().row("content", down).alternative(1, 1, "Down")));
    }
  }

  private void groupCall() {
    for (List<Piece> content : List.of(List.<Piece>of(), FacilityVectors.SS_PDUS)) {
      Piece facilities = Piece.counted(4, content.stream().map(pdu -> pdu.sized(11)).toList());
      add(
          "IsiGroupSetup",
          inCall(4)
              .number("group", 24, 500)
              .row("caller", USER)
              .row("basicService", SPEECH)
              .row("facilities", facilities));
      add("IsiGroupFacility", inCall(5).row("facilities", facilities));
    }
    add("IsiGroupInfo", inCall(6).row("user", USER).flag("present", true));
    add("IsiGroupRelease", inCall(7).code("disconnectCause", 5, 1, "UserRequested"));
  }

  private void profiles() {
    Rows service = rows().fixed(6, 20);
    add(
        "IsiProfileUpdate",
        invocation(8).row("profile", pair(service.row("request", DlVectors.activationRequest(0)))));
    add(
        "IsiProfileUpdateAck",
        invocation(9).row("ack", pair(service.flag("successful", true).flag("supported", false))));
  }

  private static Rows inCall(int type) {
    return rows().fixed(5, type).row("callIdentifier", CALL);
  }

  private static Rows invocation(int type) {
    return rows().fixed(5, type).number("invokeId", 16, 0x8001).row("user", USER);
  }

  private static Piece pair(Rows start) {
    return start
        .row("monitoringUser", LOCAL)
        .row("basicService", SPEECH)
        .number("monitoringPointSsi", 24, 900)
        .element();
  }

  private void add(String pdu, Rows rows) {
    catalogue.add("tetra.isi.IsiPdu", pdu, rows.element());
  }
}
