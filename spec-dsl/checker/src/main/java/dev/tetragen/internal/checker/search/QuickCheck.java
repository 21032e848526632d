package dev.tetragen.internal.checker.search;

import dev.tetragen.internal.checker.result.Expectations;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Influence;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches a system breadth first, up to the first thing that a check would fail on. */
public final class QuickCheck {
  private static final int STATES_BETWEEN_LOOKS_AT_THE_CLOCK = 1024;

  private static final ClaimEvaluator.Valuation UNJUDGED =
      new ClaimEvaluator.Valuation(new BitSet(), new BitSet());

  private final SystemDef system;
  private final StateSpace space;
  private final StateGraph graph = new StateGraph();
  private final boolean keepsGraph;
  private final Set<FindingId> found = new HashSet<>();
  private final BitSet everHeld = new BitSet();
  private @Nullable String failure;
  private boolean blocked;

  private QuickCheck(SystemDef system, Budget budget, Optional<RuleCoverage> coverage) {
    this.system = system;
    this.space = new StateSpace(system, budget, coverage);
    this.keepsGraph = !system.claims(FindingId.Kind.PROGRESS).isEmpty();
  }

  /** {@code coverage} hears of the rules that the search comes to. */
  public static Ruling of(SystemDef system, Budget budget, Optional<RuleCoverage> coverage) {
    try {
      budget.checkTime();
      return new QuickCheck(system, budget, coverage).run();
    } catch (GaveUp limit) {
      return new Ruling(Verdict.INCONCLUSIVE, limit.reason, 0, limit.repeatable);
    } catch (OutOfMemoryError exhausted) {
      // All that the search held is free again.
      return new Ruling(Verdict.INCONCLUSIVE, "the states do not fit in memory", 0, false);
    }
  }

  private Ruling run() {
    explore(() -> failure != null);
    List<FindingId> undecided = new ArrayList<>();
    for (int index = 0; failure == null && index < system.claims().size(); index++) {
      SystemDef.Claim claim = system.claims().get(index);
      if (claim.id().kind() == FindingId.Kind.REACHABLE && !everHeld.get(index)) {
        meet(claim.id());
      } else if (claim.id().kind() == FindingId.Kind.PROGRESS) {
        if (FairLoops.breaks(graph, index, space.duties())) {
          meet(claim.id());
        } else if (blocked && !holdsAtAnyCapacity(claim)) {
          undecided.add(claim.id());
        }
      }
    }
    if (failure == null) {
      failure = surprise(undecided).orElse(null);
    }
    if (failure != null) {
      return new Ruling(Verdict.FAILED, failure, space.size(), true);
    }
    return undecided.isEmpty()
        ? new Ruling(Verdict.PASSED, "", space.size(), true)
        : new Ruling(
            Verdict.INCONCLUSIVE,
            "a full queue leaves " + undecided.get(0) + " undecided",
            space.size(),
            true);
  }

  /** Only once all findings are known can a bare name be held against them. */
  private Optional<String> surprise(List<FindingId> undecided) {
    Expectations expectations = new Expectations(system, found);
    return Stream.concat(
            found.stream()
                .filter(id -> !expectations.isExpected(id))
                .map(FindingId::toString)
                .sorted(),
            expectations.gone().stream()
                .filter(id -> !undecided.contains(id))
                .map(id -> "the expected " + id + " is gone"))
        .findFirst();
  }

  private void explore(BooleanSupplier enough) {
    ClaimEvaluator truths = new ClaimEvaluator(space);
    StateSpace.Steps steps = this::step;
    for (int state = 0; state < space.size() && !enough.getAsBoolean(); state++) {
      space.budget.checkStates(space.size());
      if (state % STATES_BETWEEN_LOOKS_AT_THE_CLOCK == 0) {
        space.budget.checkTime();
      }
      space.visit(state);
      boolean busy = space.isBusy();
      ClaimEvaluator.Valuation valuation = busy ? UNJUDGED : truths.now();
      if (!busy) {
        testClaims(valuation.conditions());
      }
      if (keepsGraph) {
        graph.busy.set(state, busy);
        if (busy) {
          graph
              .stoppedTimers
              .computeIfAbsent(space.stoppedTimers(), key -> new BitSet())
              .set(state);
        }
        graph.addState(valuation);
      }
      space.forEachStep(steps);
    }
  }

  private void testClaims(BitSet holding) {
    everHeld.or(holding);
    for (int index = 0; index < system.claims().size(); index++) {
      FindingId claim = system.claims().get(index).id();
      if (!holding.get(index)
          && (claim.kind() == FindingId.Kind.INVARIANT
              || (claim.kind() == FindingId.Kind.SETTLED && space.isSettled()))) {
        meet(claim);
      }
    }
  }

  private void step(int target, int duty, Optional<FindingId> finding) {
    blocked |= target == StateSpace.BLOCKED;
    if (finding.isPresent()) {
      meet(finding.get());
    }
    if (keepsGraph) {
      graph.addStep(target, duty);
    }
  }

  private void meet(FindingId finding) {
    if (found.add(finding)
        && failure == null
        && system.expected().stream().noneMatch(id -> id.names(finding))) {
      failure = finding.toString();
    }
  }

  /** A full queue does not matter if the claim holds without it, and fills no other. */
  private boolean holdsAtAnyCapacity(SystemDef.Claim claim) {
    QuickCheck part = new QuickCheck(Influence.on(system, claim), space.budget, Optional.empty());
    part.explore(() -> part.blocked);
    return !part.blocked && !FairLoops.breaks(part.graph, 0, part.space.duties());
  }
}
