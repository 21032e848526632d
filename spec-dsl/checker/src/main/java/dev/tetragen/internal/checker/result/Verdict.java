package dev.tetragen.internal.checker.result;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The outcome for one system, from best to worst. */
public enum Verdict {
  PASSED,
  INCONCLUSIVE,
  FAILED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A failure is certain whatever else is unknown, so it outranks a missing verdict. */
  public static Verdict worst(List<SystemResult> results) {
    return results.stream()
        .map(SystemResult::verdict)
        .max(Comparator.naturalOrder())
        .orElse(PASSED);
  }
}
