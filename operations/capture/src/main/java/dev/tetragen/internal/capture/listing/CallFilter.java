package dev.tetragen.internal.capture.listing;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Picks the PDUs of some calls. A U-SETUP has no identifier, so it is held until its answer gives
 * one.
 */
final class CallFilter {
  private static final Set<String> ANSWERS =
      Set.of("DCallProceeding", "DAlert", "DConnect", "DRelease");
  private static final int MOST_WAITING = 4096;

  private final Set<Integer> calls;
  private final Map<Integer, DecodedPdu> unanswered = new LinkedHashMap<>();

  CallFilter(Collection<Integer> calls) {
    this.calls = new HashSet<>(calls);
  }

  /** Returns the PDUs to show now. */
  List<DecodedPdu> admit(DecodedPdu pdu) {
    int ssi = pdu.pdu().ssi();
    if (pdu.kind().equals("USetup") && ssi != 0) {
      unanswered.put(ssi, pdu);
      if (unanswered.size() > MOST_WAITING) {
        unanswered.remove(unanswered.keySet().iterator().next());
      }
    }
    DecodedPdu setup = ANSWERS.contains(pdu.kind()) ? unanswered.remove(ssi) : null;
    OptionalInt call = pdu.call("callIdentifier");
    if (call.isEmpty() || !calls.contains(call.getAsInt())) {
      return List.of();
    }
    pdu.call("newCallIdentifier").ifPresent(calls::add);
    return setup == null ? List.of(pdu) : List.of(setup, pdu);
  }
}
