package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.FULL;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.List;

/** Values that break a note of their standard, and that the codecs take all the same. */
final class NoteVectors {
  private final Catalogue catalogue;

  NoteVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addAll() {
    Piece mixed =
        rows().number("rangeType", 4, 15).row("addresses", list(List.of(LOCAL, FULL))).element();
    Rows le = rows().fixed(6, 14);
    catalogue.add(
        "tetra.le.Define",
        le.fixed(5, 5)
            .row("groups", mixed)
            .row("definition", rows().alternative(1, 0, "Removed"))
            .pdu());
    catalogue.add(
        "tetra.le.DefineAck",
        le.fixed(5, 6).row("groups", mixed).code("result", 3, 0, "Rejected").pdu());
    catalogue.add("tetra.le.Interrogate", le.fixed(5, 7).row("groups", mixed).pdu());
    catalogue.add(
        "tetra.le.InterrogateAck",
        le.fixed(5, 8).row("groups", mixed).code("result", 3, 0, "Rejected").pdu());

    Piece request =
        rows()
            .code("speechCalls", 2, 2, "NoChange")
            .code("dataCalls", 2, 1, "Activate")
            .code("delay", 2, 0, "NoDelay")
            .flag("callIntrusion", false)
            .flag("forcedRelease", true)
            .element();
    catalogue.add(
        "tetra.dl.Profile",
        rows()
            .fixed(6, 20)
            .row("request", request)
            .row("monitoringUser", LOCAL)
            .row("basicService", SPEECH)
            .number("monitoringPointSsi", 24, 900)
            .element());
    catalogue.add(
        "tetra.al.AlTxGranted",
        Common.privately(21)
            .fixed(5, 6)
            .code("transmissionGrant", 2, 2, "Queued")
            .flag("encrypted", false)
            .pdu());
    catalogue.add(
        "tetra.mm.EnergySavingInformation",
        rows()
            .code("mode", 3, 0, "StayAlive")
            .number("frame", 5, 1)
            .number("multiframe", 6, 1)
            .element());
    catalogue.add(
        "tetra.tpi.Inform",
        rows()
            .fixed(6, 3)
            .fixed(5, 17)
            .flag("restricted", true)
            .fixed(1, 1)
            .fixed(1, 1)
            .row("talker", LOCAL)
            .fixed(2, 0)
            .pdu());
  }
}
