package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.ADDRESSES;
import static dev.tetragen.models.vectors.Common.BASIC_SERVICES;
import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.DATA;
import static dev.tetragen.models.vectors.Common.FULL;
import static dev.tetragen.models.vectors.Common.GRANTS;
import static dev.tetragen.models.vectors.Common.IDENTITIES;
import static dev.tetragen.models.vectors.Common.LOCAL;
import static dev.tetragen.models.vectors.Common.MNI;
import static dev.tetragen.models.vectors.Common.SHORT;
import static dev.tetragen.models.vectors.Common.SPEECH;
import static dev.tetragen.models.vectors.Common.cycle;
import static dev.tetragen.models.vectors.Common.mni;
import static dev.tetragen.models.vectors.Piece.FLAGS;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;

/** SS-DL, from the tables of EN 300 392-12-20. */
final class DlVectors {
  private static final String FAMILY = "tetra.dl.DlPdu";
  private static final Piece POINT =
      rows().row("mni", mni(901, 16383)).number("ssi", 24, 0xABCDEF).element();
  private static final List<Piece> POINT_OR_NONE =
      List.of(
          rows().alternative(1, 0, "Absent"),
          rows().row("point", POINT).alternative(1, 1, "Present"));

  private final Catalogue catalogue;

  DlVectors(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns a MONITOR, for a carrier to hold. */
  static Piece monitor() {
    return header(0b01011).row("monitoringPoint", POINT).row("callReference", CALL).pdu();
  }

  void addAll() {
    activation();
    interrogation();
    offers();
    monitoring();
    intrusion();
    forcedRelease();
    profiles();
    malformed();
  }

  /** Tables 16 and 17. */
  private void activation() {
    for (int index = 0; index < BASIC_SERVICES.size(); index++) {
      add(
          "Activate",
          header(0b00101)
              .row("monitoredUser", cycle(ADDRESSES, index))
              .row("basicService", BASIC_SERVICES.get(index))
              .row("request", activationRequest(index)));
    }
    for (int index = 0; index < 5; index++) {
      add(
          "ActivateAck",
          header(0b00110)
              .flag("successful", true)
              .row("monitoredUser", cycle(ADDRESSES, index))
              .row("state", activationState(index))
              .row("basicService", DATA));
    }
    for (Piece cause : failureCauses(RESERVED)) {
      add(
          "ActivateAck",
          header(0b00110)
              .flag("successful", false)
              .row("monitoredUser", LOCAL)
              .row("failureCause", cause));
    }
  }

  /** Tables 21 and 22. */
  private void interrogation() {
    for (Piece user : ADDRESSES) {
      add("Interrogate", header(0b01001).row("monitoredUser", user));
      add(
          "InterrogateAck",
          header(0b01010)
              .flag("successful", true)
              .row("state", activationState(0))
              .row("monitoredUser", user)
              .row("basicService", SPEECH));
    }
    for (Piece cause : failureCauses("IncompleteInformation")) {
      add(
          "InterrogateAck",
          header(0b01010)
              .flag("successful", false)
              .row("monitoredUser", FULL)
              .row("failureCause", cause));
    }
  }

  /** Tables 19 and 20. */
  private void offers() {
    List<Piece> inGroup = codes(2, "NotGroupCall", "Single", RESERVED, "Multiple");
    List<Piece> answers = codes(2, "Invalid", "No", "NoAlternate", "Never");
    for (int index = 0; index < 4; index++) {
      add(
          "Inform",
          header(0b00111)
              .row("callStage", cycle(codes(1, "InProgress", "NewCall"), index))
              .row("monitoredUser", cycle(ADDRESSES, index))
              .row("monitoredInGroup", inGroup.get(index))
              .row("otherUser", cycle(ADDRESSES, index + 1))
              .row("callReference", CALL)
              .row("monitoringPoint", POINT)
              .row("basicService", SPEECH)
              .flag("intrusionAllowed", index >= 2)
              .flag("forcedReleaseAllowed", index % 2 == 0));
      add(
          "InformAck",
          header(0b01000)
              .row("answer", answers.get(index))
              .row("user", cycle(List.of(SHORT, LOCAL), index))
              .row("callReference", CALL)
              .row("monitoringPoint", POINT)
              .row("basicService", DATA));
    }
  }

  /** Tables 18 and 23 to 25. */
  private void monitoring() {
    catalogue.add(FAMILY, "Monitor", monitor());
    add("Release", header(19).row("monitoringPoint", POINT).row("callReference", CALL));
    for (int index = 0; index < GRANTS.size(); index++) {
      add(
          "InfoTalkingItsi",
          header(0b10001)
              .row("transmissionGrant", GRANTS.get(index))
              .row("transmittingUser", cycle(IDENTITIES, index))
              .row("callReference", CALL)
              .row("speechCoding", cycle(codes(1, "TetraSpeech", "UnprotectedData"), index / 2)));
    }
    for (Piece cleared : codes(1, "IndividualCall", "GroupCall")) {
      add(
          "MonitoredCallCleared",
          header(0b10010).row("clearedCall", cleared).row("callReference", CALL));
    }
  }

  /** Tables 26, 27 and 30. */
  private void intrusion() {
    for (Piece mode :
        codes(
            2,
            "IsolateWithNotification",
            "IsolateSilently",
            "ConferenceSilently",
            "ConferenceWithNotification")) {
      add(
          "CallIntrusionInv",
          header(0b01101)
              .row("callReference", CALL)
              .number("monitoringPointSsi", 24, 0xABCDEF)
              .row("monitoringPointMni", MNI)
              .row("mode", mode));
    }
    for (Piece result :
        results(
            "NotSupported",
            "NotAllowed",
            "NoCall",
            "DataCall",
            "ConferenceNotAvailable",
            "WrongPdu",
            "CallNotMonitored",
            "AlreadyIntruded")) {
      add(
          "CallIntrusionInvAck",
          header(0b01110)
              .row("callReference", CALL)
              .row("monitoringPoint", POINT)
              .row("result", result));
    }
    for (Piece only : FLAGS) {
      add("AddOn", header(0b01100).row("callReference", CALL).row("groupCallOnly", only));
    }
  }

  /** Tables 28 and 29. */
  private void forcedRelease() {
    List<Piece> results =
        results(
            "NotSupported",
            "NotAllowed",
            "NoCall",
            "IntrusionNotInvoked",
            "WrongCallReference",
            "WrongPdu",
            "CallNotMonitored",
            RESERVED);
    for (Piece point : POINT_OR_NONE) {
      add("ForcedRel", header(0b01111).row("callReference", CALL).row("monitoringPoint", point));
      for (Piece result : results) {
        add(
            "ForcedRelAck",
            header(0b10000)
                .row("callReference", CALL)
                .row("monitoringPoint", point)
                .row("result", result));
      }
    }
  }

  /** Tables 58 and 59. */
  private void profiles() {
    for (int index = 0; index < IDENTITIES.size(); index++) {
      catalogue.add(
          "tetra.dl.Profile",
          rows()
              .fixed(6, 0b010100)
              .row("request", activationRequest(0))
              .row("monitoringUser", IDENTITIES.get(index))
              .row("basicService", SPEECH)
              .number("monitoringPointSsi", 24, 70001)
              .element());
      catalogue.add(
          "tetra.dl.ProfileAck",
          rows()
              .fixed(6, 0b010100)
              .flag("successful", index == 0)
              .flag("supported", index == 1)
              .row("monitoringUser", IDENTITIES.get(index))
              .row("basicService", DATA)
              .number("monitoringPointSsi", 24, 70002)
              .element());
    }
  }

  private void malformed() {
    Rows interrogate = header(0b01001);
    Rows complete = interrogate.row("monitoredUser", LOCAL);
    catalogue.refuse(FAMILY, "another service", rows(), "001110" + "01001" + LOCAL.bits() + "0");
    catalogue.refuse(FAMILY, "PDU type 20", rows().fixed(6, 0b010100), "10100" + "0");
    catalogue.refuse(FAMILY, "address type 3", interrogate, "11" + "0".repeat(25));
    catalogue.refuse(FAMILY, "half an SSI", interrogate.fixed(2, 1), "0".repeat(12));
    catalogue.refuse(FAMILY, "no O-bit", complete, "");
    catalogue.refuse(FAMILY, "a bit left over", complete.fixed(1, 0), "0");
    catalogue.refuse(
        FAMILY, "a short number talks", header(0b10001).fixed(2, 0), SHORT.bits() + "0".repeat(16));
    catalogue.refuse(
        FAMILY,
        "an extension in INFORM ACK",
        header(0b01000).fixed(2, 1),
        FULL.bits() + "0".repeat(71));
  }

  /** Table 31. The first four indices give every value of every row. */
  static Piece activationRequest(int index) {
    List<Piece> changes = codes(2, "Deactivate", "Activate", "NoChange", RESERVED);
    return rows()
        .row("speechCalls", cycle(changes, index + 1))
        .row("dataCalls", cycle(changes, index))
        .row("delay", cycle(codes(2, "NoDelay", "Millis300", "Millis600", "Millis900"), index + 2))
        .flag("callIntrusion", index % 4 != 3)
        .flag("forcedRelease", index % 2 == 0)
        .element();
  }

  /** Table 32 with one flag set, and the sixth bit that tables 17 and 22 give it. */
  private static Piece activationState(int set) {
    return rows()
        .flag("speechCalls", set == 0)
        .flag("dataCalls", set == 1)
        .flag("delay", set == 2)
        .flag("callIntrusion", set == 3)
        .flag("forcedRelease", set == 4)
        .fixed(1, 0)
        .element();
  }

  /** Tables 33 and 48, which differ in the value 3 alone. */
  private static List<Piece> failureCauses(String three) {
    return codes(
        3,
        "Rejected",
        "UserNotAuthorized",
        "UnknownIdentity",
        three,
        "InvalidPduContents",
        "NotAuthorizedForIdentity",
        "NotAuthorizedForBasicService",
        "NotAvailable");
  }

  /** Returns a success, and a failure for each cause. */
  private static List<Piece> results(String... causes) {
    List<Piece> results = new ArrayList<>(List.of(rows().alternative(1, 1, "Successful")));
    for (Piece cause : codes(3, causes)) {
      results.add(rows().row("cause", cause).alternative(1, 0, "Unsuccessful"));
    }
    return List.copyOf(results);
  }

  private static Rows header(int pduType) {
    return rows().fixed(6, 0b010100).fixed(5, pduType);
  }

  private void add(String pdu, Rows rows) {
    catalogue.add(FAMILY, pdu, rows.pdu());
  }
}
