package dev.tetragen.internal.checker.mutate;

import java.util.Locale;

/** What a check would make of a mutant. */
public enum Fate {
  CAUGHT,
  SURVIVED,
  INCONCLUSIVE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
