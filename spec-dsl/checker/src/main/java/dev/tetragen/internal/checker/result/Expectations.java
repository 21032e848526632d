package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.List;
import java.util.Set;

/**
 * Holds what a search found against what a system expects. One {@code expect} covers one finding: a
 * bare name covers none of several namesakes.
 *
 * @param found under the names that the model gives them
 */
public record Expectations(SystemDef system, Set<FindingId> found) {
  /** Returns a finding as it is reported: under its bare name, unless that could mislead. */
  public Finding report(Finding finding) {
    FindingId id = finding.id();
    boolean alone = namesakes(id).size() == 1;
    boolean anotherIsExpected =
        system.expected().stream()
            .anyMatch(each -> each.bare().equals(id.bare()) && !each.names(id));
    return new Finding(
        alone && !anotherIsExpected ? id.bare() : id,
        isExpected(id),
        finding.trace(),
        finding.untraced());
  }

  /** Returns the expected findings that do not occur. */
  public List<FindingId> gone() {
    // A bare name for several findings has failed the check already, through those.
    return system.expected().stream()
        .filter(id -> !found.contains(id))
        .filter(
            id ->
                found.stream().filter(id::names).allMatch(each -> system.expected().contains(each)))
        .toList();
  }

  public boolean isExpected(FindingId id) {
    return system.expected().contains(id)
        || (system.expected().contains(id.bare()) && namesakes(id).size() == 1);
  }

  private List<FindingId> namesakes(FindingId id) {
    return found.stream().filter(each -> each.bare().equals(id.bare())).toList();
  }
}
