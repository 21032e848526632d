package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Common.digits;
import static dev.tetragen.models.vectors.Piece.counted;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.List;

/**
 * The worked examples of TS 100 392-2, annex E, without their protocol discriminator. Each length
 * is the one that the example prints.
 */
final class AnnexEVectors {
  private static final String MM_DOWN = "tetra.mm.Downlink";
  private static final String MM_UP = "tetra.mm.Uplink";
  private static final String MLE_DOWN = "tetra.mle.Downlink";
  private static final String MLE_UP = "tetra.mle.Uplink";
  private static final String CMCE_DOWN = "tetra.cmce.Downlink";
  private static final String CMCE_UP = "tetra.cmce.Uplink";
  private static final Rows ACCEPT = rows().fixed(4, 5).code("acceptType", 3, 3, "ItsiAttach");
  private static final Rows DEMAND =
      rows().fixed(4, 2).code("updateType", 3, 4, "RestorationRoaming").flag("appendLa", true);
  private static final Piece AREA = rows().number("locationArea", 14, 9001).fixed(1, 0).element();
  private static final Piece DETACHED =
      group(rows().code("reason", 2, 3, "Permanent").alternative(1, 1, "Detach"), 9002);

  private final Catalogue catalogue;

  AnnexEVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns the mandatory rows of the U-CALL RESTORE of tables E.28 and E.29. */
  static Rows callRestore() {
    return rows()
        .fixed(5, 14)
        .row("callIdentifier", CALL)
        .code("requestToTransmit", 1, 1, "NotRequested")
        .row("otherParty", LOCAL);
  }

  void addAll() {
    facilities();
    callControl();
    mmDownlink();
    mmUplink();
    neighbours();
    mleDownlink();
    mleUplink();
  }

  /** Tables E.2 to E.4. SS type 22 is DGNA, whose PDUs the library keeps as raw bits. */
  private void facilities() {
    Piece notSupported =
        rows()
            .number("ssType", 6, 22)
            .fixed(5, 0)
            .pdu()
            .as("SsNotSupported")
            .as("GenericReply")
            .after(11, 12);
    Rows name = rows().fixed(7, 1).fixed(8, 24).fixed(8, 'E').fixed(8, 'P').fixed(8, 'T');
    Rows first =
        rows()
            .fixed(24, 9001)
            .fixed(1, 1)
            .fixed(24, 77)
            .fixed(3, 2)
            .fixed(1, 1)
            .fixed(1, 1)
            .fixed(3, 4)
            .fixed(1, 1);
    Rows second = rows().fixed(24, 9002).fixed(1, 0).fixed(3, 2).fixed(1, 0);
    String groups = first.bits() + name.bits() + "000" + second.bits();
    Piece assign =
        raw(rows().fixed(6, 22).fixed(5, 7).fixed(5, 2).bits() + groups + "10")
            .as("$unknown")
            .after(11, 147);
    for (List<Piece> pdus :
        List.of(List.of(notSupported, assign), List.of(notSupported), List.of(assign))) {
      catalogue.add(
          CMCE_DOWN, "DFacility", rows().fixed(5, 16).row("ssPdus", counted(4, pdus)).pdu());
    }
  }

  /** Tables E.5 to E.8. E.5 and E.7 get the rows that the library's errata say they lack. */
  private void callControl() {
    Piece tones = rows().row("digits", digits(1, 2)).alternative(3, 0, "ToneStart");
    catalogue.add(
        CMCE_UP,
        "UInfo",
        rows()
            .fixed(5, 5)
            .row("callIdentifier", CALL)
            .flag("pollResponse", false)
            .fixed(1, 1)
            .fixed(1, 0)
            .row("dtmf", tagged(1, 11, tones))
            .pdu());
    Piece external = rows().row("digits", digits(5, 5, 5, 0, 1, 2, 3)).element();
    catalogue.add(
        CMCE_UP,
        "UStatus",
        rows()
            .fixed(5, 8)
            .number("areaSelection", 4, 0)
            .row("calledParty", LOCAL)
            .number("status", 16, 40_000)
            .fixed(1, 1)
            .row("externalNumber", tagged(2, 28, external))
            .pdu());
    Piece invoke = raw(rows().fixed(6, 21).fixed(5, 13).pdu().bits()).as("$unknown");
    Piece facility =
        rows().row("routeing", rows().alternative(2, 0, "SameSwmi")).row("ssPdu", invoke).element();
    catalogue.add(
        CMCE_UP,
        "USetup",
        rows()
            .fixed(5, 7)
            .number("areaSelection", 4, 0)
            .flag("hookSignalling", false)
            .code("simplexDuplex", 1, 0, "Simplex")
            .row("basicService", SPEECH)
            .code("requestToTransmit", 1, 0, "Requested")
            .code("callPriority", 4, 0, "Undefined")
            .row("clirControl", CallElements.CLIR_CONTROLS.get(0))
            .row("calledParty", LOCAL)
            .fixed(1, 1)
            .row("facilities", list(List.of(tagged(3, 2 + 12, facility))))
            .pdu());
    Piece ack =
        raw(rows().fixed(6, 21).fixed(5, 11).fixed(2, 1).fixed(24, 9001).fixed(4, 0).pdu().bits())
            .as("$unknown");
    catalogue.add(
        CMCE_DOWN,
        "DConnect",
        rows()
            .fixed(5, 2)
            .row("callIdentifier", CALL)
            .code("callTimeout", 4, 0, "Infinite")
            .flag("hookSignalling", false)
            .code("simplexDuplex", 1, 0, "Simplex")
            .code("transmissionGrant", 2, 1, "NotGranted")
            .code("transmissionRequestPermission", 1, 0, "Allowed")
            .flag("callOwner", false)
            .fixed(1, 1)
            .fixed(4, 0)
            .row("facilities", list(List.of(tagged(3, 42, ack))))
            .pdu());
  }

  /** Tables E.9 to E.11. */
  private void mmDownlink() {
    Piece attach =
        rows()
            .code("lifetime", 2, 1, "AtNextItsiAttach")
            .number("classOfUsage", 3, 4)
            .alternative(1, 0, "Attach");
    catalogue.add(
        MM_DOWN,
        "DAttachDetachGroupIdentity",
        rows()
            .fixed(4, 10)
            .flag("reportRequested", false)
            .flag("ackRequested", true)
            .code("mode", 1, 0, "Amend")
            .fixed(1, 1)
            .row("groups", tagged(7, 67, counted(6, List.of(group(attach, 9001), DETACHED))))
            .pdu());
    catalogue.add(MM_DOWN, "DLocationUpdateAccept", ACCEPT.pdu());
    Rows timer = rows().code("laTimer", 3, 2, "Hours1");
    List<Piece> areas =
        List.of(
            timer.number("locationArea", 14, 11).pdu(), timer.number("locationArea", 14, 12).pdu());
    Piece groups =
        rows()
            .code("result", 1, 1, "SomeRejected")
            .fixed(1, 0)
            .fixed(1, 1)
            .row("groups", tagged(7, 35, counted(6, List.of(DETACHED))))
            .pdu();
    catalogue.add(
        MM_DOWN,
        "DLocationUpdateAccept",
        ACCEPT
            .fixed(1, 1)
            .fixed(2, 0)
            .fixed(1, 1)
            .number("subscriberClass", 16, 0xF00F)
            .fixed(2, 0)
            .row("newRegisteredAreas", tagged(2, 42, counted(6, areas)))
            .row("groupAccept", tagged(5, 55, groups))
            .pdu());
  }

  /** Tables E.12 to E.14. */
  private void mmUplink() {
    catalogue.add(
        MM_UP,
        "ULocationUpdateDemand",
        DEMAND.flag("cipherControl", true).number("ciphering", 10, 0x2A5).pdu());
    Rows optional = DEMAND.flag("cipherControl", false).fixed(1, 1);
    catalogue.add(
        MM_UP,
        "ULocationUpdateDemand",
        optional
            .fixed(1, 1)
            .row("classOfMs", MmElements.classesOfMs().get(4))
            .fixed(1, 1)
            .code("energySavingMode", 3, 1, "Eg1")
            .fixed(1, 1)
            .row("laInformation", AREA)
            .fixed(2, 0)
            .pdu());
    Piece attach = rows().number("classOfUsage", 3, 4).alternative(1, 0, "Attach");
    Piece groups =
        rows()
            .fixed(1, 0)
            .code("mode", 1, 1, "Replace")
            .fixed(1, 1)
            .row(
                "groups",
                tagged(8, 66, counted(6, List.of(group(attach, 9001), group(attach, 9002)))))
            .pdu();
    catalogue.add(
        MM_UP,
        "ULocationUpdateDemand",
        optional.fixed(5, 0).row("groupDemand", tagged(3, 86, groups)).pdu());
  }

  /** Tables E.16 to E.18. */
  private void neighbours() {
    Rows start =
        rows().fixed(3, 2).row("reselect", MleElements.RESELECT.get(1)).code("load", 2, 1, "Low");
    Rows counting = start.fixed(1, 1).fixed(1, 0).fixed(1, 1);
    Piece second =
        neighbour(2)
            .fixed(1, 1)
            .fixed(3, 0)
            .fixed(1, 1)
            .number("locationArea", 14, 12)
            .fixed(6, 0)
            .element();
    catalogue.add(MLE_DOWN, "DNwrkBroadcast", start.pdu());
    catalogue.add(
        MLE_DOWN, "DNwrkBroadcast", counting.row("neighbours", counted(3, List.of())).element());
    catalogue.add(
        MLE_DOWN,
        "DNwrkBroadcast",
        counting.row("neighbours", counted(3, List.of(neighbour(1).pdu(), second))).element());
  }

  /** Tables E.19 to E.24. */
  private void mleDownlink() {
    Rows newCell = rows().fixed(3, 0).code("command", 2, 1, "ChangeNow").fixed(1, 0);
    catalogue.add(MLE_DOWN, "DNewCell", newCell.element());
    catalogue.add(
        MLE_DOWN,
        "DNewCell",
        newCell.row("sdu", ACCEPT.pdu().as("DLocationUpdateAccept")).element());
    Rows fail = rows().fixed(3, 1).code("cause", 2, 2, "MsNotAllowed").fixed(1, 0);
    Piece reject =
        rows()
            .fixed(4, 7)
            .code("updateType", 3, 0, "Roaming")
            .code("cause", 5, 3, "LaNotAllowed")
            .flag("cipherControl", false)
            .pdu();
    catalogue.add(MLE_DOWN, "DPrepareFail", fail.element());
    catalogue.add(
        MLE_DOWN, "DPrepareFail", fail.row("sdu", reject.as("DLocationUpdateReject")).element());
    Piece restore =
        rows()
            .fixed(5, 14)
            .row("callIdentifier", CALL)
            .code("transmissionGrant", 2, 1, "NotGranted")
            .code("transmissionRequestPermission", 1, 0, "Allowed")
            .flag("resetCallTimeout", true)
            .pdu();
    catalogue.add(
        MLE_DOWN, "DRestoreAck", rows().fixed(3, 4).fixed(1, 0).row("sdu", restore).element());
    catalogue.add(
        MLE_DOWN,
        "DRestoreFail",
        rows().fixed(3, 5).code("cause", 2, 3, "RestorationNotPossible").pdu());
  }

  /** Tables E.25 to E.29. The first two P-bits of E.28 are corrected to 0. */
  private void mleUplink() {
    catalogue.add(MLE_UP, "UPrepare", rows().fixed(3, 0).pdu());
    Rows prepare = rows().fixed(3, 0).fixed(1, 1).fixed(1, 1).number("cell", 5, 3);
    Piece demand =
        DEMAND
            .flag("cipherControl", false)
            .fixed(1, 1)
            .fixed(1, 0)
            .fixed(1, 1)
            .code("energySavingMode", 3, 0, "StayAlive")
            .fixed(1, 1)
            .row("laInformation", AREA)
            .fixed(2, 0)
            .pdu();
    catalogue.add(MLE_UP, "UPrepare", prepare.element());
    catalogue.add(
        MLE_UP, "UPrepare", prepare.row("sdu", demand.as("ULocationUpdateDemand")).element());
    Rows call = callRestore().fixed(1, 1).fixed(1, 1).row("basicService", SPEECH);
    catalogue.add(
        MLE_UP,
        "URestore",
        rows()
            .fixed(3, 4)
            .fixed(1, 1)
            .fixed(2, 0)
            .fixed(1, 1)
            .number("locationArea", 14, 11)
            .row("sdu", call.pdu())
            .element());
    Piece proprietary = CallElements.PROPRIETARY;
    catalogue.add(
        MLE_UP,
        "URestore",
        rows()
            .fixed(3, 4)
            .fixed(1, 0)
            .row(
                "sdu",
                call.row("proprietary", tagged(15, proprietary.bits().length(), proprietary)).pdu())
            .element());
  }

  private static Rows neighbour(int cell) {
    return rows()
        .number("cell", 5, cell)
        .flag("forwardRegistration", true)
        .flag("expeditedReselection", false)
        .flag("inStep", true)
        .code("load", 2, 3, "High")
        .number("mainCarrier", 12, 1520 + cell);
  }

  private static Piece group(Piece action, int gssi) {
    return rows()
        .row("action", action)
        .row("address", rows().number("gssi", 24, gssi).alternative(2, 0, "Local"))
        .element();
  }

  private static Piece tagged(int identifier, int length, Piece element) {
    return element.after(11, length).after(4, identifier).after(1, 1);
  }
}
