package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.language.mutant.Excuse;
import dev.tetragen.internal.language.mutant.Mutant;
import java.util.Optional;

/**
 * The verdict on one mutant.
 *
 * @param cause what caught it, where it survived, or why that is not known
 * @param excuse its record, unless it has none or time or memory ran out before its verdict
 */
public record MutantResult(Mutant mutant, Fate fate, String cause, Optional<Excuse> excuse) {
  /** Returns whether somebody must look at it. */
  public boolean isOpen() {
    return fate != Fate.CAUGHT && excuse.isEmpty();
  }
}
