package dev.tetragen.internal.log;

import static java.util.stream.Collectors.joining;

import dev.tetragen.log.Skipped;
import dev.tetragen.log.Skipped.Reason;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Counts what a recording's reader skips, and tells of the first few of each kind. */
public final class SkipReport implements Consumer<Skipped> {
  private static final int TOLD_OF_EACH = 3;

  private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
  private final boolean tellsAll;
  private final Consumer<Skipped> teller;
  private boolean untold;

  public SkipReport(boolean tellsAll, Consumer<Skipped> teller) {
    this.tellsAll = tellsAll;
    this.teller = teller;
  }

  public static String wordOf(Reason reason) {
    return reason == Reason.FOREIGN ? "not TETRA" : reason.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void accept(Skipped skipped) {
    long count = counts.merge(skipped.reason(), 1L, Long::sum);
    if (tellsAll || (count <= TOLD_OF_EACH && skipped.reason() != Reason.FOREIGN)) {
      teller.accept(skipped);
    } else {
      untold = true;
    }
  }

  /** Returns the counts, or nothing if nothing was skipped. */
  public Optional<String> summary() {
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            counts.entrySet().stream()
                .map(count -> count.getValue() + " " + wordOf(count.getKey()))
                .collect(joining(", ", "skipped: ", untold ? " (--all-skipped lists them)" : "")));
  }
}
