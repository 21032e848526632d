package dev.tetragen.reference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import tetra.al.behaviour.AlMonitoringMs;
import tetra.cmce.DAlert;
import tetra.cmce.DCallProceeding;
import tetra.cmce.DConnect;
import tetra.cmce.DDisconnect;
import tetra.cmce.DInfo;
import tetra.cmce.DRelease;
import tetra.cmce.DTxCeased;
import tetra.cmce.DTxGranted;
import tetra.cmce.DTxInterrupt;
import tetra.cmce.Downlink;
import tetra.combined.TerminalCalls;

/** Tells which PDUs of call control belong to the legs by which a terminal's user listens. */
record Legs(List<AlMonitoringMs> offers, TerminalCalls calls) {

  /** Finds the leg that has the PDU's identifier, or else the set-up that the PDU answers. */
  Optional<AlMonitoringMs> of(Downlink pdu) {
    OptionalInt named = identifierOf(pdu);
    if (named.isEmpty() || isOfOwnCall(named.getAsInt())) {
      return Optional.empty();
    }
    return withIdentifier(named.getAsInt())
        .or(() -> answersSetup(pdu) && !ownCallAwaitsIdentifier() ? inSetup() : Optional.empty());
  }

  private Optional<AlMonitoringMs> withIdentifier(int identifier) {
    return first(
        offer ->
            identifier != CallIdentifiers.NO_CALL
                && (offer.leg() == identifier || offer.leaving() == identifier));
  }

  private Optional<AlMonitoringMs> inSetup() {
    return first(
        offer ->
            offer.opening()
                || (offer.state() == AlMonitoringMs.State.JOINING
                    && offer.leg() == CallIdentifiers.NO_CALL));
  }

  private Optional<AlMonitoringMs> first(Predicate<AlMonitoringMs> wanted) {
    return offers.stream().filter(wanted).findFirst();
  }

  private boolean isOfOwnCall(int identifier) {
    return identifier != CallIdentifiers.NO_CALL && identifier == calls.call();
  }

  private boolean ownCallAwaitsIdentifier() {
    return calls.call() == CallIdentifiers.NO_CALL && calls.state() != TerminalCalls.State.IDLE;
  }

  private static boolean answersSetup(Downlink pdu) {
    return pdu instanceof DCallProceeding
        || pdu instanceof DAlert
        || pdu instanceof DConnect
        || (pdu instanceof DRelease it && it.callIdentifier() == CallIdentifiers.NO_CALL);
  }

  private static OptionalInt identifierOf(Downlink pdu) {
    if (pdu instanceof DCallProceeding it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DAlert it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DConnect it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DInfo it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DDisconnect it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DRelease it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DTxGranted it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DTxCeased it) {
      return OptionalInt.of(it.callIdentifier());
    } else if (pdu instanceof DTxInterrupt it) {
      return OptionalInt.of(it.callIdentifier());
    }
    return OptionalInt.empty();
  }
}
