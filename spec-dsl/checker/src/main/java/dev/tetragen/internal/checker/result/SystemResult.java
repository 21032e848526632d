package dev.tetragen.internal.checker.result;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The check of one system.
 *
 * @param brokenOff why the search did not end, if it did not
 * @param undecided the {@code progress} claims that the bounds leave open, each with the reason
 * @param fullChannels the indexes of the channels whose capacity kept a step from being taken
 * @param firedRules the positions of the rules that took an input
 */
public record SystemResult(
    SystemDef system,
    List<Finding> findings,
    Optional<String> brokenOff,
    Map<FindingId, String> undecided,
    long distinctStates,
    Set<Integer> fullChannels,
    Set<Position> firedRules,
    Times times) {

  /** Says why some claim is not known to hold or fail. */
  public Optional<String> doubt() {
    String open =
        system.claims().stream()
            .filter(claim -> undecided.containsKey(claim.id()))
            .map(claim -> undecided.get(claim.id()))
            .collect(joining("; "));
    return brokenOff.or(() -> Optional.of(open).filter(text -> !text.isEmpty()));
  }

  /** A finding is real, even if the search did not end. */
  public Verdict verdict() {
    if (findings.stream().anyMatch(finding -> !finding.expected())) {
      return Verdict.FAILED;
    }
    return doubt().isPresent() ? Verdict.INCONCLUSIVE : Verdict.PASSED;
  }

  public boolean boundReached() {
    return !fullChannels.isEmpty();
  }

  /** Returns one rule for each that the text has and the search never saw fire. */
  public List<Rule> silentRules() {
    Set<Position> seen = new HashSet<>(firedRules);
    return brokenOff.isPresent()
        ? List.of()
        : system.machines().stream()
            .flatMap(instance -> instance.process().rules().stream())
            .filter(Rule::isWritten)
            .filter(rule -> seen.add(rule.position()))
            .toList();
  }
}
