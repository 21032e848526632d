package dev.tetragen.models;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.RuleCoverage;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the library. TLC takes the two systems of each race. All systems get the search that
 * judges mutants, which {@code VerdictsAreTrueTest} holds against TLC, and which takes a tenth of
 * the time.
 */
class LibraryChecksIT {
  private static List<SystemResult> results;

  @BeforeAll
  static void check() throws IOException, InterruptedException {
    Path out = Path.of("target/tetragen");
    CheckOptions options =
        new CheckOptions(
            out, Manual.ROOT, OptionalInt.of(1), WarmTlc.SETTINGS, new SearchMode.Local());
    List<SystemDef> races =
        Race.all().stream()
            .flatMap(race -> Stream.of(race.system(), race.guarded()))
            .collect(
                toMap(
                    SystemDef::name,
                    system -> system,
                    (first, second) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    results = new Checker(options, new CheckListener() {}).check(races);
  }

  @Test
  void tlcFindsEachRaceAndPassesItsRepair() {
    assertThat(results)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            result ->
                assertThat(result.verdict())
                    .as("%s", result.system().name())
                    .isEqualTo(Verdict.PASSED));
  }

  @Test
  void everySystemPassesAndEveryRuleFiresInOne() {
    Budget ample = new Budget(2_000_000, Deadline.after(Duration.ofMinutes(10)));
    RuleCoverage coverage = new RuleCoverage();
    for (SystemDef system : Library.MODEL.systems()) {
      Ruling ruling = QuickCheck.of(system, ample, Optional.of(coverage));
      assertThat(ruling.verdict())
          .as("%s: %s", system.name(), ruling.cause())
          .isEqualTo(Verdict.PASSED);
    }

    assertThat(
            Library.services()
                // NetworkChecksIT has the systems for these.
                .filter(process -> !process.name().toString().startsWith("tetra.network."))
                .flatMap(process -> process.rules().stream())
                .map(Rule::position)
                .distinct()
                .filter(rule -> !coverage.entered(rule)))
        .isEmpty();
  }

  /** Another trace of the same length is as good, and TLC's threads may find either. */
  @ParameterizedTest
  @MethodSource("dev.tetragen.models.Race#all")
  void theSavedTraceOfARaceIsAsShortAsTheCheckers(Race race) throws IOException {
    Finding found =
        results.stream()
            .filter(result -> result.system().name().equals(race.system().name()))
            .flatMap(result -> result.findings().stream())
            .filter(finding -> finding.id().equals(race.finding()))
            .findFirst()
            .orElseThrow();

    assertThat(found.expected()).isTrue();
    if (race.finding().kind() != FindingId.Kind.PROGRESS) {
      assertThat(race.replay().trace().steps())
          .as("copy it again from the traces of a check")
          .hasSameSizeAs(found.trace().steps());
    }
  }
}
