package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.mutant.Excuse;
import java.util.List;

/**
 * The end of a run.
 *
 * @param invalid the number of mutants that are left out, since they are errors in the spec
 */
public record MutationResult(List<MutantResult> mutants, List<Stale> stale, int invalid) {
  /** A record that must go. */
  public record Stale(Excuse excuse, String cause) {}

  public List<MutantResult> with(Fate fate) {
    return mutants.stream().filter(each -> each.fate() == fate).toList();
  }

  public Verdict verdict() {
    if (!stale.isEmpty() || with(Fate.SURVIVED).stream().anyMatch(MutantResult::isOpen)) {
      return Verdict.FAILED;
    }
    return mutants.stream().anyMatch(MutantResult::isOpen) ? Verdict.INCONCLUSIVE : Verdict.PASSED;
  }
}
