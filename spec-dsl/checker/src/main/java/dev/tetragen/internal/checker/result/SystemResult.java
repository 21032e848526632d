package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The check of one system.
 *
 * @param doubt why there is no verdict, if there is none
 * @param fullChannels the indexes of the channels whose capacity kept a step from being taken
 * @param firedRules the positions of the rules that took an input
 */
public record SystemResult(
    SystemDef system,
    List<Finding> findings,
    Optional<String> doubt,
    long distinctStates,
    Set<Integer> fullChannels,
    Set<Position> firedRules) {

  /** A finding that was replayed is real, even if the search did not end. */
  public Verdict verdict() {
    if (findings.stream().anyMatch(finding -> !finding.expected())) {
      return Verdict.FAILED;
    }
    return doubt.isPresent() ? Verdict.INCONCLUSIVE : Verdict.PASSED;
  }

  public boolean boundReached() {
    return !fullChannels.isEmpty();
  }

  /** Returns one rule for each that the text has and the search never saw fire. */
  public List<Rule> silentRules() {
    Set<Position> seen = new HashSet<>(firedRules);
    return doubt.isPresent()
        ? List.of()
        : system.instances().stream()
            .flatMap(instance -> instance.process().rules().stream())
            .filter(rule -> seen.add(rule.position()))
            .toList();
  }
}
