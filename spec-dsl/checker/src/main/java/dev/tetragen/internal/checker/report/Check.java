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
record Check(
    String name,
    FindingId.Kind kind,
    Optional<SystemDef.Claim> claim,
    List<Finding> findings,
    Standing standing) {

  enum Standing {
    HOLDS,
    /** It fails, but only in ways that the spec has on record. */
    EXPECTED,
    FAILS,
    UNDECIDED
  }

  static List<Check> of(SystemResult result) {
    List<Check> checks = new ArrayList<>();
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

  private static Check of(
      SystemResult result, String name, FindingId.Kind kind, Optional<SystemDef.Claim> claim) {
    List<Finding> findings =
        result.findings().stream()
            .filter(finding -> finding.id().kind() == kind)
            .filter(finding -> claim.isEmpty() || claim.get().id().equals(finding.id()))
            .toList();
    return new Check(name, kind, claim, findings, standing(result, findings));
  }

  private static Standing standing(SystemResult result, List<Finding> findings) {
    if (findings.stream().anyMatch(finding -> !finding.expected())) {
      return Standing.FAILS;
    }
    if (result.doubt().isPresent()) {
      return Standing.UNDECIDED;
    }
    return findings.isEmpty() ? Standing.HOLDS : Standing.EXPECTED;
  }
}
