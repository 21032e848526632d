package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SOME_USERS;
import static dev.tetragen.models.vectors.Common.privately;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.List;

/** What a facility holds, from clause 8 of EN 300 392-9. */
final class FacilityVectors {
  private static final String FAMILY = "tetra.facility.SsPdu";

  /** A PDU of each service, a generic reply, and one of a service that the library lacks. */
  static final List<Piece> SS_PDUS =
      List.of(
          DlVectors.monitor().as("Monitor").as("DlPdu"),
          LeVectors.interrogate(SOME_USERS).as("Interrogate").as("LePdu"),
          AlVectors.invoke1(LOCAL).as("Invoke1").as("AlPdu"),
          CadVectors.accepted().as("Accepted").as("CadPdu"),
          rows().number("ssType", 6, 20).fixed(5, 0).pdu().as("SsNotSupported").as("GenericReply"),
          unknown(rows().fixed(6, 22).fixed(5, 7).fixed(9, 0x155)));

  private final Catalogue catalogue;

  FacilityVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    SS_PDUS.forEach(pdu -> catalogue.add(FAMILY, pdu));
    for (int ssType : List.of(0, 6, 14, 20, 21, 47)) {
      Rows start = rows().number("ssType", 6, ssType);
      replies(start)
          .forEach(
              reply -> {
                catalogue.add(FAMILY, "GenericReply", reply.pdu().as(reply.name()));
                catalogue.add("tetra.ss.GenericReply", reply.name(), reply.pdu());
              });
    }
    privateReplies("Al", 21);
    privateReplies("Cad", 6);
    unknownPdus();
    catalogue.refuse(
        FAMILY, "a malformed member", rows().fixed(6, 20).fixed(5, 9), "11" + "0".repeat(25));
    catalogue.refuse(FAMILY, "no refused PDU type", rows().fixed(6, 3).fixed(5, 1), "0");
    catalogue.refuse(FAMILY, "half a PDU type", rows().fixed(6, 20), "01");
  }

  private record Reply(String name, Piece pdu) {}

  private static List<Reply> replies(Rows start) {
    return List.of(
        new Reply("SsNotSupported", start.fixed(5, 0).pdu()),
        new Reply("ActionNotSupported", start.fixed(5, 1).number("refusedPduType", 5, 19).pdu()),
        new Reply("IsiProblem", start.fixed(5, 2).pdu()));
  }

  private void privateReplies(String service, int ssType) {
    for (Reply reply : replies(privately(ssType))) {
      catalogue.add(FAMILY, "PrivateReply", reply.pdu().as(service + reply.name()));
    }
  }

  private void unknownPdus() {
    List<Rows> pdus =
        List.of(
            // Another service, as short as a PDU can be.
            rows().fixed(6, 7).fixed(5, 5),
            // A reserved generic PDU type, and a PDU type that a known service lacks.
            rows().fixed(6, 20).fixed(5, 3),
            rows().fixed(6, 20).fixed(5, 20).fixed(8, 0xA5),
            rows().fixed(6, 14).fixed(5, 10),
            // ETSI's own SS-CAD and SS-AL.
            rows().fixed(6, 6).fixed(5, 5).fixed(14, 77),
            rows().fixed(6, 21).fixed(5, 13).row("user", LOCAL),
            // Other manufacturers, whose identifiers start as the generic PDU types do.
            rows().fixed(6, 48).fixed(8, 0b00000_101),
            rows().fixed(6, 62).fixed(8, 0b00001_000).fixed(16, 0xBEEF),
            rows().fixed(6, 63).fixed(8, 0b00010_111),
            rows().fixed(6, 62).fixed(8, 255).fixed(6, 21).fixed(5, 0),
            // The private prefix, before another service or an unknown PDU type.
            privately(20).fixed(5, 0),
            privately(21).fixed(5, 19),
            privately(6).fixed(5, 22));
    pdus.forEach(rows -> catalogue.add(FAMILY, unknown(rows)));
  }

  private static Piece unknown(Rows rows) {
    return raw(rows.pdu().bits()).as("$unknown");
  }
}
