package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.machine.ReferenceSearch.Fate;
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
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.Scratch;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the checker, and the search for mutants, against {@link ReferenceSearch} on random systems.
 * For a soak, give {@code -Dverdicts.seeds}, and perhaps {@code -Dverdicts.firstSeed}. Negative
 * seeds have links that broadcast, report, duplicate and overtake.
 */
@Tag("slow")
class VerdictsAreTrueTest {
  private static final int ROUND = Aim.IN_TURN.size();
  private static final long FIRST_SEED = Long.getLong("verdicts.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("verdicts.seeds", 0);

  /** Between them they meet every aim. A soak prints such seeds, for when the generators change. */
  private static final List<Long> QUICK_SEEDS =
      List.of(
          -5L, -4L, -3L, -2L, -1L, 0L, 1L, 3L, 4L, 6L, 9L, 20L, 21L, 23L, 36L, 38L, 40L, 50L, 85L,
          102L, 127L, 143L);

  /** One seed in so many has a JVM for each run of TLC, as a user's check has. */
  private static final int FORKED_EVERY = 199;

  private static final int SEVERAL = 3;
  private static final TlcSettings FORKED =
      new TlcSettings(Duration.ofMinutes(10), 128, Optional.empty());

  private final Set<Object> seen = new HashSet<>();
  private final Map<Aim, Long> firstSeeds = new EnumMap<>(Aim.class);
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> bothSearchesSayWhatTheManualSays() {
    Stream<Long> seeds =
        SEEDS == 0
            ? QUICK_SEEDS.stream()
            : LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS).boxed();
    return Stream.concat(
        seeds.map(seed -> dynamicTest(title(seed), () -> compare(seed))),
        Stream.of(dynamicTest("the systems are mixed", this::assertMixed)));
  }

  /** TLC is not told what to test, so it misses a finding and ends in order. */
  @ParameterizedTest
  @CsvSource({"PROPERT, FAIR_LOOP", "INVARIANT, SENDER_WAITS"})
  void aSearchThatMissesAFindingIsSeen(String keyword, Aim aim) throws Exception {
    RandomCase drawn = RandomCase.meeting(aim, 0);
    TlcSettings warm = WarmTlc.SETTINGS;
    TlcSettings.Starter blind =
        command -> {
          Path config = command.directory().toPath().resolve("run.cfg");
          Files.writeString(
              config, Files.readString(config).replaceAll("(?m)^" + keyword + ".*", ""));
          return warm.starter().start(command);
        };

    SystemResult result =
        check(drawn, new TlcSettings(warm.timeLimit(), warm.memoryMegabytes(), warm.jar(), blind));

    assertThat(result.brokenOff()).isEmpty();
    assertThat(drawn.judgement().byTheManual())
        .filteredOn(line -> line.startsWith("violation ") || line.startsWith("unexpected "))
        .anyMatch(line -> !drawn.judgement().byTheChecker(result).contains(line));
  }

  private static String title(long seed) {
    return "seed %d, workers: %d".formatted(seed, workersFor(seed));
  }

  /** Every other seed has several workers, and from round to round each aim has both. */
  private static int workersFor(long seed) {
    return Math.floorMod(seed % ROUND + seed / ROUND, 2) == 0 ? 1 : SEVERAL;
  }

  private SystemResult check(RandomCase drawn, TlcSettings tlc)
      throws IOException, InterruptedException {
    try (Scratch out = Scratch.in(folder)) {
      CheckOptions options =
          new CheckOptions(
              out.path(),
              folder,
              OptionalInt.of(workersFor(drawn.seed())),
              tlc,
              new SearchMode.Local());
      return new Checker(options, new CheckListener() {}).check(List.of(drawn.system())).get(0);
    }
  }

  private void compare(long seed) throws IOException, InterruptedException {
    RandomCase drawn = RandomCase.of(seed);
    SystemResult result = check(drawn, seed % FORKED_EVERY == 1 ? FORKED : WarmTlc.SETTINGS);
    Judgement judgement = drawn.judgement();
    seen.add(result.verdict());
    firstSeeds.putIfAbsent(drawn.aim(), seed);
    drawn.system().claims(FindingId.Kind.PROGRESS).stream()
        .map(drawn.reference()::fateOf)
        .forEach(seen::add);

    assertThat(judgement.byTheChecker(result))
        .as("%s%n%s", title(seed), drawn.text())
        .containsExactlyInAnyOrderElementsOf(judgement.byTheManual());
    assertThat(quickVerdict(drawn.system()))
        .as("the search for mutants, %s%n%s", title(seed), drawn.text())
        .isEqualTo(result.verdict());
    // That search stops at the first surprise, so it has to find them all only if none is one.
    assertThat(quickVerdict(expectingAllOf(result)))
        .as("the search for mutants, with all findings expected, %s%n%s", title(seed), drawn.text())
        .isEqualTo(result.undecided().isEmpty() ? Verdict.PASSED : Verdict.INCONCLUSIVE);
  }

  private static Verdict quickVerdict(SystemDef system) {
    Budget ample = new Budget(1_000_000, Deadline.after(Duration.ofMinutes(10)));
    return QuickCheck.of(system, ample, Optional.empty()).verdict();
  }

  private static SystemDef expectingAllOf(SystemResult result) {
    SystemDef system = result.system();
    return new SystemDef(
        system.name(),
        system.notes(),
        system.position(),
        system.bases(),
        system.instances(),
        system.channels(),
        system.offers(),
        system.watches(),
        system.claims(),
        result.findings().stream()
            .map(Finding::id)
            .filter(id -> id.kind() != FindingId.Kind.EXPECTATION)
            .toList());
  }

  private void assertMixed() {
    if (SEEDS > 0) {
      System.out.println("The first seed for each aim: " + firstSeeds);
    }
    assumeTrue(SEEDS == 0 || SEEDS >= 1_000);

    assertThat(firstSeeds)
        .as("see QUICK_SEEDS")
        .containsKeys(
            Stream.of(Aim.values())
                .filter(
                    aim ->
                        SEEDS == 0
                            || (Aim.OF_LINKS.contains(aim)
                                ? FIRST_SEED < 0
                                : FIRST_SEED + SEEDS >= 1_000))
                .toArray(Aim[]::new));
    assertThat(seen).contains((Object[]) Verdict.values()).contains((Object[]) Fate.values());
  }
}
