package dev.tetragen.internal.checker.mutate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.CheckListener;
import dev.tetragen.internal.checker.CheckOptions;
import dev.tetragen.internal.checker.Checker;
import dev.tetragen.internal.checker.SearchMode;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.checker.tlc.TlcSettings;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.mutant.Mutant;
import dev.tetragen.internal.language.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on a mutant is that of a real check of the edited text. */
@Tag("slow")
class AgreesWithTlcTest {
  /** Each mutant costs some runs of TLC. {@code -Dmutants.every=1} takes them all. */
  private static final int EVERY = Integer.getInteger("mutants.every", 0);

  @TempDir Path out;

  @Test
  void onASpecWithEveryKindOfMutant() throws Exception {
    compare(Runs.GATE, 11);
  }

  @Test
  void onTheQuickstart() throws Exception {
    compare(Runs.ROOT.resolve("examples/quickstart/src/main/tspec/floor.tspec"), 17);
  }

  @ParameterizedTest
  @CsvSource({"0, PASSED", "1, FAILED"})
  void aBareNameCoversOneOfSeveralNamesakesOnlyWhileItIsAlone(int ticks, Verdict verdict)
      throws Exception {
    String text =
        """
        spec twins
        signal Go
        process Counter {
          port user { in Go }
          var x : u1 = 1
          start state Idle {
            on Go { let big : u1 = x + 1 }
            spontaneous Tick when %d == 1 { let big : u1 = x + 1 }
          }
        }
        system Alone {
          counter : Counter
          environment { Go to counter.user }
          expect range big at counter.Idle
        }
        """
            .formatted(ticks);

    assertThat(check(Runs.model(new SourceFile("twins.tspec", text)).systems()))
        .extracting(SystemResult::verdict)
        .containsExactly(verdict);
  }

  private void compare(Path spec, int every) throws Exception {
    MutationResult result = Runs.run(Files.readString(spec));
    assertThat(result.invalid()).isZero();
    assertThat(result.with(Fate.CAUGHT)).isNotEmpty();
    assertThat(result.with(Fate.SURVIVED)).isNotEmpty();
    for (Fate fate : Fate.values()) {
      List<MutantResult> those = result.with(fate);
      for (int index = 0; index < those.size(); index += EVERY == 0 ? every : EVERY) {
        Mutant mutant = those.get(index).mutant();
        Verdict verdict = Verdict.worst(check(Runs.model(mutant.planted()).systems()));
        assertThat(fate)
            .as("%s: %s", mutant.position(), mutant.change())
            .isEqualTo(
                switch (verdict) {
                  case PASSED -> Fate.SURVIVED;
                  case FAILED -> Fate.CAUGHT;
                  case INCONCLUSIVE -> Fate.INCONCLUSIVE;
                });
      }
    }
  }

  /** Holds the search of each system against TLC's, also in its number of states. */
  private List<SystemResult> check(List<SystemDef> systems) throws Exception {
    TlcSettings tlc = WarmTlc.SETTINGS;
    CheckOptions options =
        new CheckOptions(
            out, out, OptionalInt.of(1), tlc, new SearchMode.Local(), Optional.empty());
    List<SystemResult> results = new Checker(options, new CheckListener() {}).check(systems);
    for (SystemResult result : results) {
      Budget budget = new Budget(100_000, Deadline.after(Duration.ofMinutes(5)));
      Ruling ruling = QuickCheck.of(result.system(), budget, Optional.empty());
      assertThat(ruling.verdict()).as(ruling.toString()).isEqualTo(result.verdict());
      // TLC counts the state after a range fault.
      if (ruling.verdict() == Verdict.PASSED
          && result.findings().stream()
              .noneMatch(each -> each.id().kind() == FindingId.Kind.RANGE)) {
        assertThat((long) ruling.states()).isEqualTo(result.distinctStates());
      }
    }
    return results;
  }
}
