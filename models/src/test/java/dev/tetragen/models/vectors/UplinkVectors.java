package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.CallElements.CALL_PRIORITIES;
import static dev.tetragen.models.vectors.CallElements.CLIR_CONTROLS;
import static dev.tetragen.models.vectors.CallElements.DISCONNECT_CAUSES;
import static dev.tetragen.models.vectors.CallElements.DM_MS_ADDRESS;
import static dev.tetragen.models.vectors.CallElements.DTMF;
import static dev.tetragen.models.vectors.CallElements.MODIFY;
import static dev.tetragen.models.vectors.CallElements.PROPRIETARY;
import static dev.tetragen.models.vectors.CallElements.SHORT_DATA;
import static dev.tetragen.models.vectors.CallElements.SIMPLEX_DUPLEX;
import static dev.tetragen.models.vectors.CallElements.TRANSMIT_REQUESTS;
import static dev.tetragen.models.vectors.CallElements.functionNotSupported;
import static dev.tetragen.models.vectors.Common.ADDRESSES;
import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.DATA;
import static dev.tetragen.models.vectors.Common.EXTERNAL_NUMBER;
import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Common.TX_PRIORITIES;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Common.digits;
import static dev.tetragen.models.vectors.FacilityVectors.SS_PDUS;
import static dev.tetragen.models.vectors.Piece.FLAGS;
import static dev.tetragen.models.vectors.Piece.counted;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Trailer.trailer;

import java.util.List;
import java.util.stream.IntStream;

/** The uplink PDUs of clause 14.7.2 of TS 100 392-2, and U-FACILITY of EN 300 392-9. */
final class UplinkVectors {
  private static final String FAMILY = "tetra.cmce.Uplink";
  private static final Piece SAME_SWMI = rows().alternative(2, 0, "SameSwmi");
  private static final Piece BY_MNI = rows().row("mni", MNI).alternative(2, 3, "ByMni");
  private static final List<Piece> FACILITIES = facilities();

  private final Catalogue catalogue;

  UplinkVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    setUp();
    duringCall();
    longestDtmf();
    messages();
    facility();
    functionNotSupported().forEach(pdu -> catalogue.add(FAMILY, "CmceFunctionNotSupported", pdu));
    malformed();
  }

  private void setUp() {
    for (int index = 0; index < CLIR_CONTROLS.size(); index++) {
      add(
          "USetup",
          rows()
              .fixed(5, 7)
              .number("areaSelection", 4, 11)
              .flag("hookSignalling", index % 2 == 0)
              .row("simplexDuplex", cycle(SIMPLEX_DUPLEX, index))
              .row("basicService", SPEECH)
              .row("requestToTransmit", cycle(TRANSMIT_REQUESTS, index / 2))
              .row("callPriority", CALL_PRIORITIES.get(12 + index))
              .row("clirControl", CLIR_CONTROLS.get(index))
              .row("calledParty", cycle(ADDRESSES, index)),
          endWithGateway(trailer().type3(2, "externalNumber", EXTERNAL_NUMBER)));
    }
    Trailer options = usualEnd(trailer().type2("basicService", DATA));
    Piece simplex = SIMPLEX_DUPLEX.get(0);
    add("UAlert", call(0).fixed(1, 1).row("simplexDuplex", simplex), options);
    add("UConnect", call(2).flag("hookSignalling", true).row("simplexDuplex", simplex), options);
  }

  private void duringCall() {
    add(
        "UDisconnect",
        call(4).row("disconnectCause", DISCONNECT_CAUSES.get(1)),
        usualEnd(trailer()));
    add("URelease", call(6).row("disconnectCause", DISCONNECT_CAUSES.get(14)), usualEnd(trailer()));
    for (Piece response : FLAGS) {
      add(
          "UInfo",
          call(5).row("pollResponse", response),
          usualEnd(trailer().type2("modify", MODIFY).type3(1, "dtmf", DTMF.get(0))));
    }
    add("UTxCeased", call(9), endWithGateway(trailer()));
    add(
        "UTxDemand",
        call(10).row("priority", TX_PRIORITIES.get(2)).flag("encrypted", true).fixed(1, 0),
        endWithGateway(trailer()));
    for (int index = 0; index < ADDRESSES.size(); index++) {
      add(
          "UCallRestore",
          call(14)
              .row("requestToTransmit", cycle(TRANSMIT_REQUESTS, index))
              .row("otherParty", ADDRESSES.get(index)),
          endWithGateway(trailer().type2("basicService", SPEECH)));
    }
  }

  /** Clause 14.8.19 allows 254 digits, though the element's length has room for more. */
  private void longestDtmf() {
    Rows info = call(5).flag("pollResponse", false);
    Piece tones = rows().row("digits", digits(new int[254])).alternative(3, 0, "ToneStart");
    Trailer options = trailer().type2("modify", MODIFY).type3(1, "dtmf", tones);
    catalogue.add(FAMILY, "UInfo", options.complete(info));
    Rows element = info.fixed(1, 1).fixed(1, 0).fixed(1, 1).fixed(4, 1).fixed(11, 3 + 255 * 4);
    catalogue.refuse(FAMILY, "255 DTMF digits", element.row("dtmf", tones), "0000" + "0");
  }

  private void messages() {
    Trailer options =
        trailer()
            .type3(2, "externalNumber", EXTERNAL_NUMBER)
            .type3(6, "dmMsAddress", DM_MS_ADDRESS);
    for (Piece party : ADDRESSES) {
      add("UStatus", message(8, party).number("status", 16, 0xFE01), options);
    }
    for (int index = 0; index < SHORT_DATA.size(); index++) {
      add(
          "USdsData",
          message(15, cycle(ADDRESSES, index)).row("shortData", SHORT_DATA.get(index)),
          options);
    }
  }

  private void facility() {
    List<Piece> pdus = SS_PDUS.stream().map(pdu -> pdu.sized(11)).toList();
    for (Piece routeing : List.of(SAME_SWMI, rows().alternative(2, 1, "SenderHome"), BY_MNI)) {
      add(
          "UFacility",
          rows().fixed(5, 16).row("routeing", routeing).row("ssPdus", counted(4, pdus)),
          trailer().type3(15, "proprietary", PROPRIETARY));
    }
  }

  private void malformed() {
    catalogue.refuse(FAMILY, "PDU type 1", rows(), "00001" + "0".repeat(20));
    catalogue.refuse(FAMILY, "routeing 2", rows().fixed(5, 16), "10" + "0000" + "0");
    catalogue.refuse(
        FAMILY,
        "a malformed SS PDU",
        rows().fixed(5, 16).fixed(2, 0).fixed(4, 1).fixed(11, 14).fixed(6, 20).fixed(5, 9),
        "11" + "0" + "0");
    Rows facility = rows().fixed(5, 16).fixed(2, 0).fixed(4, 0).fixed(1, 1);
    catalogue.refuse(
        FAMILY,
        "a second proprietary element",
        facility.fixed(1, 1).fixed(4, 15).fixed(11, 8).fixed(8, 0x81).fixed(1, 1),
        "1111" + "00000001000" + "10000001" + "0");
    catalogue.refuse(FAMILY, "a bit left over", call(9).fixed(1, 0), "0");
  }

  /** Clause 7.2.1 of EN 300 392-9: each SS PDU behind a routeing, of which there are four. */
  private static List<Piece> facilities() {
    List<Piece> routeings =
        List.of(
            SAME_SWMI,
            rows().alternative(2, 1, "EndSwmi"),
            rows().alternative(2, 2, "CalledPartyHome"),
            BY_MNI);
    return IntStream.range(0, SS_PDUS.size())
        .mapToObj(
            index ->
                rows()
                    .row("routeing", cycle(routeings, index))
                    .row("ssPdu", SS_PDUS.get(index))
                    .element())
        .toList();
  }

  /** Adds the type 3 elements 3 and 15. */
  private static Trailer usualEnd(Trailer start) {
    return start.repeated(3, "facilities", FACILITIES).type3(15, "proprietary", PROPRIETARY);
  }

  /** Adds the type 3 elements 3, 6 and 15. */
  private static Trailer endWithGateway(Trailer start) {
    return start
        .repeated(3, "facilities", FACILITIES)
        .type3(6, "dmMsAddress", DM_MS_ADDRESS)
        .type3(15, "proprietary", PROPRIETARY);
  }

  private static Rows call(int pduType) {
    return rows().fixed(5, pduType).row("callIdentifier", CALL);
  }

  private static Rows message(int pduType, Piece party) {
    return rows().fixed(5, pduType).number("areaSelection", 4, 13).row("calledParty", party);
  }

  private void add(String pdu, Rows mandatory, Trailer options) {
    options.variants(mandatory).forEach(variant -> catalogue.add(FAMILY, pdu, variant));
  }
}
