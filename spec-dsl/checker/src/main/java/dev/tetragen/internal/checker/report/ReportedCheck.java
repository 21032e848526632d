package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One question that was put to a system, and what was found: a claim, one of the two that are
 * always checked, or an {@code expect} that no longer holds.
 */
record ReportedCheck(
    String name,
    FindingId.Kind kind,
    Optional<SystemDef.Claim> claim,
    List<Finding> findings,
    Optional<String> doubt) {

  enum Standing {
    HOLDS,
    /** It fails, but only in ways that the spec has on record. */
    EXPECTED,
    FAILS,
    UNDECIDED
  }

  static List<ReportedCheck> of(SystemResult result) {
    List<ReportedCheck> checks = new ArrayList<>();
    for (SystemDef.Claim claim : result.system().claims()) {
      checks.add(of(result, claim.id().toString(), claim.id().kind(), Optional.of(claim)));
    }
    checks.add(of(result, "every input is taken", FindingId.Kind.UNEXPECTED, Optional.empty()));
    checks.add(of(result, "every value fits its type", FindingId.Kind.RANGE, Optional.empty()));
    if (!result.system().expected().isEmpty()) {
      checks.add(
          of(
              result,
              "every expected finding occurs",
              FindingId.Kind.EXPECTATION,
              Optional.empty()));
    }
    return checks;
  }

  private static ReportedCheck of(
      SystemResult result, String name, FindingId.Kind kind, Optional<SystemDef.Claim> claim) {
    List<Finding> findings =
        result.findings().stream()
            .filter(finding -> finding.id().kind() == kind)
            .filter(finding -> claim.isEmpty() || claim.get().id().equals(finding.id()))
            .toList();
    Optional<String> doubt =
        result.brokenOff().or(() -> claim.map(own -> result.undecided().get(own.id())));
    if (kind == FindingId.Kind.EXPECTATION
        && result.system().expected().stream().anyMatch(result.undecided()::containsKey)) {
      doubt = result.doubt();
    }
    return new ReportedCheck(name, kind, claim, findings, doubt);
  }

  Standing standing() {
    if (findings.stream().anyMatch(finding -> !finding.expected())) {
      return Standing.FAILS;
    }
    if (doubt.isPresent()) {
      return Standing.UNDECIDED;
    }
    return findings.isEmpty() ? Standing.HOLDS : Standing.EXPECTED;
  }
}
