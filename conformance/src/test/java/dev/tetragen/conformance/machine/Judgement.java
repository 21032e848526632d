package dev.tetragen.conformance.machine;

import static java.util.stream.Collectors.toSet;

import dev.tetragen.conformance.machine.ReferenceSearch.Fate;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts what the manual says of a system, and what the checker says, in lines that must be equal.
 *
 * @param expected what follows each {@code expect} in the system's text
 */
record Judgement(ReferenceSearch reference, Set<String> expected) {
  private static final int MORE_ROOM = 3;
  private static final int MOST_STATES = 600;

  List<String> byTheManual() {
    List<String> lines = new ArrayList<>();
    Map<String, Integer> findings = reference.findings();
    findings.forEach((name, length) -> lines.add(finding(name, length, expected.contains(name))));
    List<String> undecided =
        progressClaims()
            .filter(claim -> reference.fateOf(claim) == Fate.UNDECIDED)
            .map(claim -> ReferenceSearch.nameOf(claim.id()))
            .toList();
    undecided.forEach(name -> lines.add("undecided: " + name));
    List<String> gone =
        expected.stream()
            .filter(name -> !findings.containsKey(name) && !undecided.contains(name))
            .toList();
    gone.forEach(name -> lines.add("gone: " + bare(name.substring(name.indexOf(' ') + 1))));
    reference
        .steps()
        .flatMap(step -> step.outcome() instanceof Step.Taken it ? Stream.of(it.rule()) : null)
        .map(Judgement::fired)
        .distinct()
        .forEach(lines::add);
    boolean failed = !gone.isEmpty() || !expected.containsAll(findings.keySet());
    Verdict unlessFailed = undecided.isEmpty() ? Verdict.PASSED : Verdict.INCONCLUSIVE;
    lines.add(ending(failed ? Verdict.FAILED : unlessFailed, reference.fillsAQueue()));
    return lines;
  }

  List<String> byTheChecker(SystemResult result) {
    List<String> lines = new ArrayList<>();
    result.brokenOff().ifPresent(why -> lines.add("broken off: " + why));
    result.findings().forEach(each -> lines.add(line(each)));
    result
        .undecided()
        .keySet()
        .forEach(id -> lines.add("undecided: " + ReferenceSearch.nameOf(id)));
    if (result.findings().stream().map(Finding::id).distinct().count() < result.findings().size()) {
      lines.add("two findings have one name");
    }
    result.system().instances().stream()
        .flatMap(instance -> instance.process().rules().stream())
        .filter(rule -> rule.kind() != Rule.Kind.SAVE)
        .filter(rule -> result.firedRules().contains(rule.position()))
        .map(Judgement::fired)
        .distinct()
        .forEach(lines::add);
    progressClaims()
        .filter(claim -> result.boundReached() && !result.undecided().containsKey(claim.id()))
        .forEach(claim -> atLargerCapacities(claim, result).ifPresent(lines::add));
    lines.add(ending(result.verdict(), result.boundReached()));
    return lines;
  }

  /** A claim that was decided although a queue was full must not depend on the capacity. */
  private Optional<String> atLargerCapacities(SystemDef.Claim claim, SystemResult result) {
    boolean broken = result.findings().stream().anyMatch(each -> each.id().equals(claim.id()));
    int limit = broken ? 4 * reference.states().size() : MOST_STATES;
    return Stream.of(broken ? 1 : MORE_ROOM, 1)
        .distinct()
        .flatMap(more -> reference.withLongerQueues(more, limit).stream())
        .findFirst()
        // The manual makes an exception for a range fault that lies beyond the bound.
        .filter(larger -> broken || faultsOf(reference).containsAll(faultsOf(larger)))
        .filter(larger -> new Wait(larger, claim).canLastForEver() != broken)
        .map(larger -> "with longer queues the opposite is true of " + claim.id());
  }

  private static Set<FindingId> faultsOf(ReferenceSearch search) {
    return search
        .steps()
        .filter(step -> step.outcome() instanceof Step.OutOfRange)
        .flatMap(step -> step.finding().stream())
        .collect(toSet());
  }

  private String line(Finding finding) {
    FindingId id = finding.id();
    List<Step> steps = finding.trace().steps();
    String claim = ReferenceSearch.nameOf(id);
    return switch (id.kind()) {
      case EXPECTATION -> "gone: " + bare(id.name());
      case REACHABLE -> finding(claim, ReferenceSearch.NO_LENGTH, finding.expected());
      case INVARIANT, SETTLED -> finding(claim, steps.size(), finding.expected());
      case PROGRESS ->
          isCounterexample(finding)
              ? finding(claim, ReferenceSearch.NO_LENGTH, finding.expected())
              : "the trace does not break " + id;
      case UNEXPECTED, RANGE -> {
        String shown = steps.isEmpty() ? "" : reference.nameOf(steps.get(steps.size() - 1));
        yield shown.endsWith(id.name())
            ? finding(shown, steps.size(), finding.expected())
            : "the trace does not show " + id;
      }
    };
  }

  private boolean isCounterexample(Finding finding) {
    List<Step> steps = finding.trace().steps();
    return progressClaims()
        .filter(claim -> claim.id().equals(finding.id()))
        .anyMatch(
            claim ->
                new Wait(reference, claim)
                    .isShownBy(steps, finding.trace().loopStart().orElse(steps.size())));
  }

  private Stream<SystemDef.Claim> progressClaims() {
    return reference.system().claims(FindingId.Kind.PROGRESS).stream();
  }

  private static String bare(String name) {
    return name.replaceFirst("^\\S*\\.(?=\\S+ at )", "");
  }

  private static String finding(String name, int length, boolean isExpected) {
    return name
        + (length == ReferenceSearch.NO_LENGTH ? "" : ", after " + length + " steps")
        + (isExpected ? ", expected" : "");
  }

  private static String fired(Rule rule) {
    return "fired: the rule on line " + rule.position().line();
  }

  private static String ending(Verdict verdict, boolean boundReached) {
    return verdict.word() + (boundReached ? ", with a full queue" : "");
  }
}
