package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Common.CALL;
import static dev.tetragen.models.vectors.Common.DATA;
import static dev.tetragen.models.vectors.Common.digits;
import static dev.tetragen.models.vectors.Piece.RESERVED;
import static dev.tetragen.models.vectors.Piece.codes;
import static dev.tetragen.models.vectors.Piece.number;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;

/** The elements of call control, from clause 14.8 of TS 100 392-2. */
final class CallElements {
  static final List<Piece> SIMPLEX_DUPLEX = codes(1, "Simplex", "Duplex");
  static final List<Piece> PERMISSIONS = codes(1, "Allowed", "NotAllowed");
  static final List<Piece> TRANSMIT_REQUESTS = codes(1, "Requested", "NotRequested");
  static final List<Piece> CLIR_CONTROLS =
      codes(2, "Default", RESERVED, "NotRestricted", "Restricted");
  static final List<Piece> CALL_STATUSES =
      codes(3, "Proceeding", "Queued", "Paged", "Continue", "HangTimeExpired", RESERVED);
  static final List<Piece> SETUP_TIMEOUTS =
      table(3, "Predefined Seconds1 Seconds2 Seconds5 Seconds10 Seconds20 Seconds30 Seconds60");
  static final List<Piece> CALL_TIMEOUTS =
      table(
          4,
          """
          Infinite Seconds30 Seconds45 Seconds60 Minutes2 Minutes3 Minutes4 Minutes5
          Minutes6 Minutes8 Minutes10 Minutes12 Minutes15 Minutes20 Minutes30
          """);
  static final List<Piece> CALL_PRIORITIES =
      table(
          4,
          """
          Undefined Priority1 Priority2 Priority3 Priority4 Priority5 Priority6 Priority7
          Priority8 Priority9 Priority10 Priority11 PreEmptive1 PreEmptive2 PreEmptive3 Emergency
          """);
  static final List<Piece> DISCONNECT_CAUSES =
      table(
          5,
          """
          Undefined UserRequested CalledPartyBusy CalledPartyUnreachable
          CalledPartyLacksEncryption Congestion TrafficCaseNotAllowed TrafficCaseIncompatible
          ServiceUnavailable PreEmpted InvalidCallIdentifier RejectedByCalledParty
          NoIdleCcEntity TimerExpired SwmiRequested AcknowledgedServiceNotCompleted
          UnknownIdentity SsSpecific UnknownExternalIdentity OtherUserRestorationFailed
          CalledPartyNeedsEncryption ConcurrentSetupNotSupported CalledPartyUnderSameDmGate
          NonOwnerRequested
          """);

  /** Clause 7.2.2 of EN 300 392-9. */
  static final List<Piece> NOTIFICATIONS =
      table(
          6,
          """
          LeBroadcast LeAcknowledgement LePaging AlOperation
          BarredByBic BarredByBoc CallForwarded ForwardingActivated
          IdentityRestricted RestrictionOverridden CallWaiting CallOnHold
          CallRetrieved IncludeCall MultipartyCall LscInvoked
          RejectedByAreaSelection AreaSelectionNotInvoked CalledUserAlerted CalledUserConnected
          CallProceeding ForwardedUnconditionally ForwardedOnBusy ForwardedOnNoReply
          ForwardedOnNotReachable AlCallOrSpeechItem DisconnectionImminent LimitedGroupCoverage
          """);

  static final List<Piece> DTMF =
      List.of(
          rows().row("digits", digits(1, 0, 10, 11, 15)).alternative(3, 0, "ToneStart"),
          rows().alternative(3, 1, "ToneEnd"),
          rows().alternative(3, 2, "NotSupported"),
          rows().alternative(3, 3, "NotSubscribed"));
  static final List<Piece> SHORT_DATA =
      List.of(
          rows().number("data", 16, 0xCAFE).alternative(2, 0, "Bits16"),
          rows().number("data", 32, 0xDEADBEEFL).alternative(2, 1, "Bits32"),
          rows().number("data", 64, 0xFEDCBA9876543210L).alternative(2, 2, "Bits64"),
          rows().row("data", raw("1011001110001").sized(11)).alternative(2, 3, "Variable"));

  static final Piece MODIFY =
      rows().code("simplexDuplex", 1, 1, "Duplex").row("basicService", DATA).element();
  static final Piece TEMPORARY_ADDRESS = number(24, 0xF00D42);
  static final Piece DM_MS_ADDRESS = raw("0110100111010");
  static final Piece PROPRIETARY =
      rows().number("owner", 8, 0x81).row("data", raw("10110")).element();

  private CallElements() {}

  /** Returns CMCE FUNCTION NOT SUPPORTED with and without a call, and an extract. */
  static List<Piece> functionNotSupported() {
    List<Piece> pdus = new ArrayList<>();
    for (Piece call :
        List.of(
            rows().alternative(1, 0, "Absent"),
            rows().row("callIdentifier", CALL).alternative(1, 1, "Present"))) {
      Rows start = rows().fixed(5, 31).number("refusedPduType", 5, 14).row("call", call);
      pdus.add(start.number("pointer", 8, 0).pdu());
      pdus.add(start.number("pointer", 8, 19).row("extract", raw("1100101").sized(8)).pdu());
    }
    return List.copyOf(pdus);
  }

  /** Returns the values named by the words of a text, and the first reserved one, if any. */
  private static List<Piece> table(int width, String names) {
    List<Piece> values = new ArrayList<>(codes(width, names.strip().split("\\s+", -1)));
    if (values.size() < (1 << width)) {
      values.add(number(width, values.size()));
    }
    return List.copyOf(values);
  }
}
