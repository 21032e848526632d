package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.CallElements.CALL_PRIORITIES;
import static dev.tetragen.models.vectors.CallElements.CALL_STATUSES;
import static dev.tetragen.models.vectors.CallElements.CALL_TIMEOUTS;
import static dev.tetragen.models.vectors.CallElements.DISCONNECT_CAUSES;
import static dev.tetragen.models.vectors.CallElements.DM_MS_ADDRESS;
import static dev.tetragen.models.vectors.CallElements.DTMF;
import static dev.tetragen.models.vectors.CallElements.MODIFY;
import static dev.tetragen.models.vectors.CallElements.NOTIFICATIONS;
import static dev.tetragen.models.vectors.CallElements.PERMISSIONS;
import static dev.tetragen.models.vectors.CallElements.PROPRIETARY;
import static dev.tetragen.models.vectors.CallElements.SETUP_TIMEOUTS;
import static dev.tetragen.models.vectors.CallElements.SHORT_DATA;
import static dev.tetragen.models.vectors.CallElements.SIMPLEX_DUPLEX;
import static dev.tetragen.models.vectors.CallElements.TEMPORARY_ADDRESS;
import static dev.tetragen.models.vectors.CallElements.functionNotSupported;
import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.DATA;
import static dev.tetragen.models.vectors.Common.EXTERNAL_NUMBER;
import static dev.tetragen.models.vectors.Common.GRANTS;
import static dev.tetragen.models.vectors.Common.IDENTITIES;
import static dev.tetragen.models.vectors.Common.SHORT;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.FacilityVectors.SS_PDUS;
import static dev.tetragen.models.vectors.Piece.FLAGS;
import static dev.tetragen.models.vectors.Piece.counted;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Rows.rows;
import static dev.tetragen.models.vectors.Trailer.trailer;

import java.util.List;

/** The downlink PDUs of clause 14.7.1 of TS 100 392-2, and D-FACILITY of EN 300 392-9. */
final class DownlinkVectors {
  private static final String FAMILY = "tetra.cmce.Downlink";
  private static final Piece NOTIFICATION = NOTIFICATIONS.get(25);
  private static final Piece NEW_CALL = number(14, 0x1234);

  private final Catalogue catalogue;

  DownlinkVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    setUp();
    connection();
    information();
    restoration();
    release();
    transmission();
    messages();
    facility();
    functionNotSupported().forEach(pdu -> catalogue.add(FAMILY, "CmceFunctionNotSupported", pdu));
    malformed();
  }

  private void setUp() {
    for (int index = 0; index < 2; index++) {
      add(
          "DAlert",
          call(0)
              .row("setupTimeout", SETUP_TIMEOUTS.get(3))
              .fixed(1, 1)
              .row("simplexDuplex", SIMPLEX_DUPLEX.get(index))
              .flag("callQueued", index == 0),
          usualEnd(trailer().type2("basicService", DATA).type2("notification", NOTIFICATION)));
      add(
          "DSetup",
          call(7)
              .row("callTimeout", CALL_TIMEOUTS.get(7))
              .flag("hookSignalling", index == 0)
              .row("simplexDuplex", SIMPLEX_DUPLEX.get(index))
              .row("basicService", SPEECH)
              .row("transmissionGrant", GRANTS.get(1 + index))
              .row("transmissionRequestPermission", PERMISSIONS.get(index))
              .row("callPriority", CALL_PRIORITIES.get(13)),
          endWithParty(
              trailer()
                  .type2("notification", NOTIFICATION)
                  .type2("temporaryAddress", TEMPORARY_ADDRESS)
                  .type2("callingParty", IDENTITIES.get(index))));
    }
    for (int index = 0; index < SETUP_TIMEOUTS.size(); index++) {
      Rows mandatory =
          call(1)
              .row("setupTimeout", SETUP_TIMEOUTS.get(index))
              .flag("hookSignalling", index % 2 == 0)
              .row("simplexDuplex", cycle(SIMPLEX_DUPLEX, index));
      Trailer options =
          usualEnd(
              trailer()
                  .type2("basicService", SPEECH)
                  .type2("callStatus", cycle(CALL_STATUSES, index))
                  .type2("notification", NOTIFICATION));
      addOnceInFull("DCallProceeding", index, mandatory, options);
    }
  }

  private void connection() {
    for (int index = 0; index < CALL_TIMEOUTS.size(); index++) {
      Rows mandatory =
          call(2)
              .row("callTimeout", CALL_TIMEOUTS.get(index))
              .flag("hookSignalling", index % 2 == 0)
              .row("simplexDuplex", cycle(SIMPLEX_DUPLEX, index))
              .row("transmissionGrant", cycle(GRANTS, index))
              .row("transmissionRequestPermission", cycle(PERMISSIONS, index / 4))
              .flag("callOwner", index >= 8);
      Trailer options =
          usualEnd(
              trailer()
                  .type2("callPriority", cycle(CALL_PRIORITIES, index + 5))
                  .type2("basicService", DATA)
                  .type2("temporaryAddress", TEMPORARY_ADDRESS)
                  .type2("notification", NOTIFICATION));
      addOnceInFull("DConnect", index, mandatory, options);
    }
    add(
        "DConnectAcknowledge",
        call(3)
            .row("callTimeout", CALL_TIMEOUTS.get(11))
            .row("transmissionGrant", GRANTS.get(2))
            .row("transmissionRequestPermission", PERMISSIONS.get(1)),
        usualEnd(notified()));
  }

  private void information() {
    Piece responders = list(List.of(number(48, 0x8123456789ABL), number(48, 1)));
    for (int index = 0; index < DTMF.size(); index++) {
      Rows mandatory =
          call(5).flag("resetCallTimeout", index % 2 == 0).flag("pollRequest", index >= 2);
      Trailer options =
          trailer()
              .type2("newCallIdentifier", NEW_CALL)
              .type2("callTimeout", CALL_TIMEOUTS.get(4))
              .type2("setupTimeout", SETUP_TIMEOUTS.get(6))
              .type2("callOwner", cycle(FLAGS, index))
              .type2("modify", MODIFY)
              .type2("callStatus", CALL_STATUSES.get(1))
              .type2("temporaryAddress", TEMPORARY_ADDRESS)
              .type2("notification", NOTIFICATION)
              .type2("pollResponsePercentage", number(6, 50))
              .type2("pollResponseNumber", number(6, 63))
              .type3(1, "dtmf", DTMF.get(index))
              .repeated(3, "facilities", SS_PDUS)
              .type3(4, "pollResponseAddresses", responders)
              .type3(15, "proprietary", PROPRIETARY);
      addOnceInFull("DInfo", index, mandatory, options);
    }
  }

  private void restoration() {
    add(
        "DCallRestore",
        call(14)
            .row("transmissionGrant", GRANTS.get(1))
            .row("transmissionRequestPermission", PERMISSIONS.get(0))
            .flag("resetCallTimeout", true),
        trailer()
            .type2("newCallIdentifier", NEW_CALL)
            .type2("callTimeout", CALL_TIMEOUTS.get(14))
            .type2("callStatus", CALL_STATUSES.get(3))
            .type2("modify", MODIFY)
            .type2("notification", NOTIFICATION)
            .repeated(3, "facilities", SS_PDUS)
            .type3(5, "temporaryAddress", TEMPORARY_ADDRESS)
            .type3(6, "dmMsAddress", DM_MS_ADDRESS)
            .type3(15, "proprietary", PROPRIETARY));
  }

  private void release() {
    Piece cause = DISCONNECT_CAUSES.get(17);
    add("DDisconnect", call(4).row("disconnectCause", cause), usualEnd(notified()));
    add("DRelease", call(6).row("disconnectCause", cause), usualEnd(notified()));
    for (int index = 0; index < NOTIFICATIONS.size(); index++) {
      Rows mandatory = call(6).row("disconnectCause", cycle(DISCONNECT_CAUSES, index));
      Trailer notification = trailer().type2("notification", NOTIFICATIONS.get(index));
      catalogue.add(FAMILY, "DRelease", notification.complete(mandatory));
    }
    // Identifier 7 is not defined, and is kept between those that are.
    Trailer options =
        notified()
            .repeated(3, "facilities", SS_PDUS)
            .unknown(7, "101")
            .type3(15, "proprietary", PROPRIETARY);
    catalogue.add(FAMILY, "DRelease", options.complete(call(6).row("disconnectCause", cause)));
  }

  private void transmission() {
    Trailer options = endWithGateway(notified());
    Piece notAllowed = PERMISSIONS.get(1);
    add("DTxCeased", call(9).row("transmissionRequestPermission", notAllowed), options);
    add(
        "DTxContinue",
        call(10)
            .flag("continueTransmission", false)
            .row("transmissionRequestPermission", notAllowed),
        options);
    add("DTxWait", call(12).row("transmissionRequestPermission", notAllowed), options);
    for (int index = 0; index < IDENTITIES.size(); index++) {
      Trailer talker = endWithParty(notified().type2("transmittingParty", IDENTITIES.get(index)));
      add("DTxGranted", grant(11, index), talker);
      add("DTxInterrupt", grant(13, index), talker);
    }
  }

  private void messages() {
    Trailer options =
        trailer()
            .type3(2, "externalNumber", EXTERNAL_NUMBER)
            .type3(6, "dmMsAddress", DM_MS_ADDRESS);
    for (Piece party : IDENTITIES) {
      add(
          "DStatus",
          rows().fixed(5, 8).row("callingParty", party).number("status", 16, 0x8003),
          options);
    }
    for (int index = 0; index < SHORT_DATA.size(); index++) {
      Rows mandatory =
          rows()
              .fixed(5, 15)
              .row("callingParty", cycle(IDENTITIES, index))
              .row("shortData", SHORT_DATA.get(index));
      addOnceInFull("DSdsData", index, mandatory, options);
    }
  }

  private void facility() {
    for (int count : List.of(0, 1, SS_PDUS.size())) {
      List<Piece> pdus = SS_PDUS.stream().limit(count).map(pdu -> pdu.sized(11)).toList();
      add(
          "DFacility",
          rows().fixed(5, 16).row("ssPdus", counted(4, pdus)),
          trailer().type3(15, "proprietary", PROPRIETARY));
    }
  }

  private void malformed() {
    Rows release = call(6).fixed(5, 1);
    catalogue.refuse(FAMILY, "PDU type 17", rows(), "10001" + "0".repeat(20));
    catalogue.refuse(
        FAMILY, "a short number calls", rows().fixed(5, 8), SHORT.bits() + "0".repeat(17));
    catalogue.refuse(FAMILY, "no closing M-bit", release.fixed(1, 1).fixed(1, 0), "");
    catalogue.refuse(
        FAMILY,
        "a type 3 element of no length",
        release.fixed(1, 1).fixed(1, 0).fixed(1, 1).fixed(4, 15),
        "0".repeat(12));
    catalogue.refuse(
        FAMILY,
        "an SS PDU longer than its carrier",
        rows().fixed(5, 16).fixed(4, 1),
        "1".repeat(11) + "0".repeat(20));
  }

  private static Rows grant(int pduType, int index) {
    return call(pduType)
        .row("transmissionGrant", GRANTS.get(3 - index))
        .row("transmissionRequestPermission", PERMISSIONS.get(index))
        .flag("encrypted", index == 0)
        .fixed(1, 0);
  }

  private static Trailer notified() {
    return trailer().type2("notification", NOTIFICATION);
  }

  /** Adds the type 3 elements 3 and 15. */
  private static Trailer usualEnd(Trailer start) {
    return start.repeated(3, "facilities", SS_PDUS).type3(15, "proprietary", PROPRIETARY);
  }

  /** Adds the type 3 elements 3, 6 and 15. */
  private static Trailer endWithGateway(Trailer start) {
    return start
        .repeated(3, "facilities", SS_PDUS)
        .type3(6, "dmMsAddress", DM_MS_ADDRESS)
        .type3(15, "proprietary", PROPRIETARY);
  }

  /** Adds the type 3 elements 2, 3, 6 and 15. */
  private static Trailer endWithParty(Trailer start) {
    return endWithGateway(start.type3(2, "externalNumber", EXTERNAL_NUMBER));
  }

  private static Rows call(int pduType) {
    return rows().fixed(5, pduType).row("callIdentifier", CALL);
  }

  private void add(String pdu, Rows mandatory, Trailer options) {
    options.variants(mandatory).forEach(variant -> catalogue.add(FAMILY, pdu, variant));
  }

  /** Adds every variant on a loop's first turn, and after that only the complete one. */
  private void addOnceInFull(String pdu, int turn, Rows mandatory, Trailer options) {
    if (turn == 0) {
      add(pdu, mandatory, options);
    } else {
      catalogue.add(FAMILY, pdu, options.complete(mandatory));
    }
  }
}
