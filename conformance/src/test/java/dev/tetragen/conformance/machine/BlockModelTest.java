package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.SystemFilter;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The interpreter, TLC and the quick search on blocks. The claims say what the right reading is.
 */
@Tag("slow")
class BlockModelTest {
  private static final Model MODEL =
      Specs.in(Specs.ROOT.resolve("conformance/src/test/resources/blocks"));

  @TempDir private static Path folder;

  private static Stream<SystemDef> checked() {
    return MODEL.systems().stream().filter(system -> !system.claims().isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> bothSearchesFindJustWhatIsExpected() {
    return checked()
        .map(system -> DynamicTest.dynamicTest(system.name().toString(), () -> judge(system)));
  }

  /** Each claim is false of the Java. Some of these runs never end, so no test walks them. */
  @ParameterizedTest
  @CsvSource({
    "Spin, FAILED",
    "Guard, FAILED",
    "Remembered, FAILED",
    "SameSlot, FAILED",
    "OtherSlot, FAILED",
    "Room, FAILED",
    "NoRoom, INCONCLUSIVE"
  })
  void neitherSearchPassesAFalseClaim(String name, Verdict verdict)
      throws IOException, InterruptedException {
    Model model = Specs.in(Specs.ROOT.resolve("conformance/src/test/resources/block-verdicts"));
    SystemDef system = SystemFilter.named(model.systems(), List.of(name)).get(0);

    assertThat(WarmTlc.check(system, folder).verdict()).isEqualTo(verdict);
    assertThat(quickly(system).verdict()).isEqualTo(verdict);
  }

  private static Ruling quickly(SystemDef system) {
    return QuickCheck.of(
        system, new Budget(100_000, Deadline.after(Duration.ofMinutes(10))), Optional.empty());
  }

  @Test
  void theExampleOfTheManualPasses() throws IOException, InterruptedException {
    String manual = Files.readString(Specs.ROOT.resolve("docs/blocks.md"));
    int start = manual.indexOf("spec demo.blocks");

    judge(Specs.of(manual.substring(start, manual.indexOf("```", start))).systems().get(0));
  }

  private static void judge(SystemDef system) throws IOException, InterruptedException {
    SystemResult result = WarmTlc.check(system, folder);
    Ruling ruling = quickly(system);

    assertThat(result.verdict())
        .as("%s", String.join("\n", TextReport.system(result, false)))
        .isEqualTo(Verdict.PASSED);
    assertThat(ruling.verdict()).as("%s", ruling).isEqualTo(Verdict.PASSED);
    assertThat(TextReport.headline(result).contains("a pool's limit was reached"))
        .isEqualTo(system.name().simple().equals("Cramped"));
  }

  @Test
  void tlcAndTheInterpreterFindTheSameGraph() {
    SystemDef system =
        checked().filter(each -> each.name().simple().equals("Cramped")).findFirst().orElseThrow();
    StateGraph simulated = StateGraph.simulated(system, 10_000).orElseThrow();
    TlaModel tla = new TlaModel(system);

    assertThat(
            Comparison.interpreterWithTlc(
                simulated, TlcGraph.dumped(tla, text -> text, folder), tla))
        .isEmpty();
  }
}
