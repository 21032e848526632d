package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.simulate.Cause;
import java.util.ArrayList;
import java.util.List;

/** What the charts say of a step beyond its message: what the link did with it. */
final class LinkRemarks {
  private LinkRemarks() {}

  static List<String> of(Cause cause) {
    List<String> remarks = new ArrayList<>();
    if (cause instanceof Cause.Arrival arrival
        && !(cause instanceof Cause.Report)
        && arrival.message().address() == Address.GROUP) {
      remarks.add("to the group");
    }
    if (cause instanceof Cause.Delivery delivery && delivery.overtakes()) {
      remarks.add("overtaking");
    }
    if (cause instanceof Cause.Queued queued) {
      remarks.addAll(
          switch (queued.event()) {
            case DELIVERY, LOSS, REPORT -> List.of();
            case DUPLICATION -> List.of("a duplicate follows");
            case UNACKNOWLEDGED_DELIVERY -> List.of("not acknowledged");
            case REPORTED_LOSS -> List.of("a report follows");
            case EARLY_REPORT -> List.of("still on its way");
          });
    }
    return remarks;
  }

  /** Returns them in brackets, to follow a sentence; nothing for a plain step. */
  static String after(Cause cause) {
    return of(cause).isEmpty() ? "" : " (" + String.join(", ", of(cause)) + ")";
  }
}
