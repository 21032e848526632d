package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.RuleCoverage;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.language.Mutator;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Host;
import dev.tetragen.internal.language.mutant.Mutant;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One system, as a judge of mutants. Several threads may ask it at once. */
final class Judge {
  private static final String UNMUTATED = "unmutated";

  /** One mutant must not use up the time of all the others. */
  private static final Duration LEAST_PATIENCE = Duration.ofMinutes(2);

  private static final int PATIENCE_FACTOR = 50;

  private record Baseline(RuleCoverage coverage, Duration took) {}

  final SystemDef system;
  final OutcomeCache cache;
  private final Mutator.Footing footing;
  private final Budget budget;
  private @Nullable Baseline baseline;

  Judge(SystemDef system, Mutator.Footing footing, OutcomeCache cache, Budget budget) {
    this.system = system;
    this.footing = footing;
    this.cache = cache;
    this.budget = budget;
  }

  /** Returns whether a system has the process or function that a mutant stands in. */
  static boolean has(SystemDef system, Mutator.Footing footing, Mutant mutant) {
    QualifiedName name = mutant.host().declaration();
    return mutant.host().kind() == Host.Kind.FUNCTION
        ? footing.names().contains(name)
        : system.instances().stream()
            .map(SystemDef.Instance::process)
            .anyMatch(each -> each.name().equals(name) || each.ancestors().contains(name));
  }

  boolean has(Mutant mutant) {
    return has(system, footing, mutant);
  }

  /** Returns the number of states without a fault, or throws {@link NoBaseline}. */
  int states() {
    if (cache.get(UNMUTATED).isEmpty()) {
      baseline();
    }
    return Integer.parseInt(cache.get(UNMUTATED).orElseThrow().cause());
  }

  private synchronized Baseline baseline() {
    if (baseline == null) {
      long began = System.nanoTime();
      RuleCoverage coverage = new RuleCoverage();
      Ruling ruling = QuickCheck.of(system, budget, Optional.of(coverage));
      if (ruling.verdict() != Verdict.PASSED) {
        throw new NoBaseline(system, ruling);
      }
      cache.put(UNMUTATED, new Outcome(Outcome.Kind.PASSED, String.valueOf(ruling.states())));
      baseline = new Baseline(coverage, Duration.ofNanos(System.nanoTime() - began));
    }
    return baseline;
  }

  Optional<Outcome> recall(String key) {
    return cache.get(key).or(() -> cache.get(withinLimit(key)));
  }

  /** {@code mutated} gives a system with the fault in it, unless that is an error in the spec. */
  Outcome judge(Mutant mutant, String key, Function<QualifiedName, Optional<SystemDef>> mutated) {
    Outcome outcome = search(mutant, mutated);
    if (outcome.kind() != Outcome.Kind.EXHAUSTED) {
      cache.put(outcome.kind() == Outcome.Kind.UNDECIDED ? withinLimit(key) : key, outcome);
    }
    return outcome;
  }

  private String withinLimit(String key) {
    return key + " within " + budget.states();
  }

  private Outcome search(Mutant mutant, Function<QualifiedName, Optional<SystemDef>> mutated) {
    if (budget.deadline().nanosLeft() <= 0) {
      return new Outcome(Outcome.Kind.EXHAUSTED, budget.deadline().reached());
    }
    Baseline unmutated;
    try {
      unmutated = baseline();
    } catch (NoBaseline limit) {
      // It passed in an earlier run, so a limit of this one is the cause.
      return new Outcome(Outcome.Kind.EXHAUSTED, String.valueOf(limit.getMessage()));
    }
    if (!reaches(unmutated.coverage, mutant)) {
      return new Outcome(Outcome.Kind.UNREACHED, "");
    }
    Deadline own =
        Deadline.after(LEAST_PATIENCE.plus(unmutated.took.multipliedBy(PATIENCE_FACTOR)));
    Budget limits =
        own.nanosLeft() < budget.deadline().nanosLeft() ? new Budget(budget.states(), own) : budget;
    return mutated
        .apply(system.name())
        .map(faulty -> Outcome.of(QuickCheck.of(faulty, limits, Optional.empty())))
        .orElse(new Outcome(Outcome.Kind.INVALID, ""));
  }

  /** Up to the first step that meets the fault, a mutant behaves as the original does. */
  private static boolean reaches(RuleCoverage coverage, Mutant mutant) {
    Host host = mutant.host();
    return host.kind() == Host.Kind.FUNCTION
        || host.kind() == Host.Kind.ANSWER
        || host.kind() == Host.Kind.OF_A_BLOCK
        || (mutant.inGuard() ? coverage.tried(host.position()) : coverage.entered(host.position()));
  }
}
