package dev.tetragen.models;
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
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Checks whole SwMIs and terminals. Their systems are not in the library, since reading them
 * doubles the time for which every command would wait.
 */
class NetworkChecksIT {
  private static final String SIMULATED = "Everything";

  private static Model read(String... folders) throws IOException {
    List<Path> paths = Stream.of(folders).map(Path.of("src/test/tspec")::resolve).toList();
    return SpecCompiler.compile(SpecFiles.read(paths), SpecFiles.read(List.of(Path.of("src/main/tspec")))).model().orElseThrow();
  }

  private static List<SystemDef> systemsIn(Model model, String spec) {
    return model.systems().stream().filter(system -> system.name().toString().startsWith(spec + ".")).toList();
  }

  private static void assertPasses(SystemDef system, RuleCoverage coverage) {
    Budget ample = new Budget(4_000_000, Deadline.after(Duration.ofMinutes(10)));
    Ruling ruling = QuickCheck.of(system, ample, Optional.of(coverage));
    assertThat(ruling.verdict()).as("%s: %s", system.name(), ruling.cause()).isEqualTo(Verdict.PASSED);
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
  void theLargerSystemsShowNoFault() throws IOException, InterruptedException {
    for (SystemDef system : systemsIn(read("network", "larger"), "tetra.checks.larger")) {
      if (system.name().simple().equals(SIMULATED)) {
        assertThat(simulate(system).findings()).isEmpty();
      } else {
        assertPasses(system, new RuleCoverage());
      }
    }
  }

  private static SystemResult simulate(SystemDef system) throws IOException, InterruptedException {
    TlcSettings tlc = new TlcSettings(Duration.ofMinutes(30), 2048, Optional.empty());
    SearchMode mode = new SearchMode.Sampled(1, Integer.getInteger("network.behaviours"), 300);
    CheckOptions options = new CheckOptions(Path.of("target/network"), Manual.ROOT, OptionalInt.empty(), tlc, mode);
    return new Checker(options, new CheckListener() {}).check(List.of(system)).get(0);
  }
}
