package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.language.model.SystemDef;

/** A system does not pass even without a fault, so no mutant can be judged by it. */
public final class NoBaseline extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Verdict verdict;

  NoBaseline(SystemDef system, Ruling ruling) {
    super(
        system.name()
            + (ruling.verdict() == Verdict.FAILED ? " fails" : " is inconclusive")
            + " before any fault is planted: "
            + ruling.cause(),
        null,
        false,
        false);
    this.verdict = ruling.verdict();
  }

  public Verdict verdict() {
    return verdict;
  }
}
