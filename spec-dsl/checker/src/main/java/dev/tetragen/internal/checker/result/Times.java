package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.FindingId;
import java.time.Duration;
import java.util.Map;

/** How long the check of a system took: in all, and for each {@code progress} claim. */
public record Times(Duration whole, Map<FindingId, Duration> progress) {
  public static final Times NONE = new Times(Duration.ZERO, Map.of());

  /** Returns the time of the one search that serves all the other claims. */
  public Duration safety() {
    return progress.values().stream().reduce(whole, Duration::minus);
  }
}
