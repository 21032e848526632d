package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.RuleCoverage;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Checks whole SwMIs and terminals. Their systems are not in the library, since reading them
 * doubles the time for which every command would wait.
 */
class NetworkChecksIT {
  private static final String SIMULATED = "Everything";

  private static Model read(String... folders) throws IOException {
    List<Path> paths = Stream.of(folders).map(Path.of("src/test/tspec")::resolve).toList();
    return SpecCompiler.compile(
            SpecFiles.read(paths), SpecFiles.read(List.of(Path.of("src/main/tspec"))))
        .model()
        .orElseThrow();
  }

  private static List<SystemDef> systemsIn(Model model, String spec) {
    return model.systems().stream()
        .filter(system -> system.name().toString().startsWith(spec + "."))
        .toList();
  }

  private static void assertPasses(SystemDef system, RuleCoverage coverage) {
    Budget ample = new Budget(4_000_000, Deadline.after(Duration.ofMinutes(10)));
    Ruling ruling = QuickCheck.of(system, ample, Optional.of(coverage));
    assertThat(ruling.verdict())
        .as("%s: %s", system.name(), ruling.cause())
        .isEqualTo(Verdict.PASSED);
  }

  @Test
  void everySystemPassesEveryRuleFiresAndEachRepairIsNeeded() throws IOException {
    Model model = read("network", "faults");
    RuleCoverage coverage = new RuleCoverage();

    systemsIn(model, "tetra.checks.network").forEach(system -> assertPasses(system, coverage));

    assertThat(
            model.specs().stream()
                .filter(spec -> spec.name().equals("tetra.network"))
                .flatMap(spec -> spec.processes().stream())
                .flatMap(process -> process.rules().stream())
                .map(Rule::position)
                .filter(rule -> rule.toString().contains("network"))
                .distinct())
        .hasSizeGreaterThan(30)
        .filteredOn(rule -> !coverage.entered(rule))
        .isEmpty();
    assertThat(systemsIn(model, "tetra.checks.faults"))
        .hasSize(8)
        .allMatch(system -> !system.expected().isEmpty())
        .allSatisfy(system -> assertPasses(system, new RuleCoverage()));
  }

  @Test
  @EnabledIfSystemProperty(named = "network.behaviours", matches = "\\d+")
  void theLargerSystemsShowNoFault() throws IOException {
    for (SystemDef system : systemsIn(read("network", "larger"), "tetra.checks.larger")) {
      if (system.name().simple().equals(SIMULATED)) {
        assertThat(simulate(system))
            .containsExactlyInAnyOrderElementsOf(
                system.claims(FindingId.Kind.REACHABLE).stream().map(SystemDef.Claim::id).toList());
      } else {
        assertPasses(system, new RuleCoverage());
      }
    }
  }

  /** Returns all claims that random behaviours meet. TLC's own simulation is too slow for this. */
  private static Set<FindingId> simulate(SystemDef system) {
    Simulator simulator = new Simulator(system);
    Random random = new Random(1);
    Set<FindingId> met = new HashSet<>();
    for (int count = Integer.getInteger("network.behaviours"); count > 0; count--) {
      SystemState state = simulator.initial();
      for (int depth = 0; depth < 300; depth++) {
        List<Step> steps = simulator.steps(state).stream().filter(Step::happens).toList();
        steps.forEach(step -> step.finding().ifPresent(met::add));
        // Else the users would use up their requests before any is answered.
        List<Step> answers =
            steps.stream().filter(step -> !(step.cause() instanceof Cause.Offered)).toList();
        List<Step> choice = answers.isEmpty() || random.nextInt(5) == 0 ? steps : answers;
        if (choice.isEmpty()) {
          break;
        }
        state = choice.get(random.nextInt(choice.size())).after();
        met.addAll(simulator.claimsMetIn(state));
      }
    }
    return met;
  }
}
