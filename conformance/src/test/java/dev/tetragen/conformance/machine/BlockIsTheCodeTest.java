package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.replay.Walk;
import dev.tetragen.runtime.machine.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Java of a block runs its members, and the model has them all in one process. They must agree
 * after every run. For other random blocks, give {@code -Dmachine.firstSeed} and {@code
 * -Dblocks.seeds}.
 */
@Tag("slow")
class BlockIsTheCodeTest {
  private static final long FIRST_SEED = Long.getLong("machine.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("blocks.seeds", 1);
  private static final int WALKS = Integer.getInteger("blocks.walks", 5);
  private static final int RUNS = 40;
  private static final int MOST_STATES_FOR_TLC = Integer.getInteger("blocks.states", 0);

  @TempDir private static Path folder;
  private static Model model;
  private static ClassLoader classes;

  @BeforeAll
  static void generate() throws IOException {
    List<String> texts = new ArrayList<>();
    SpecFiles.read(List.of(Specs.ROOT.resolve("conformance/src/test/resources/blocks")))
        .forEach(file -> texts.add(file.text()));
    LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
        .mapToObj(RandomSystem::withBlock)
        .forEach(texts::add);
    model = Specs.of(texts.toArray(String[]::new));
    classes = GeneratedJava.compile(Probes.withGenerated(model), folder);
  }

  private static SystemDef named(String name) {
    return model.systems().stream()
        .filter(each -> each.name().simple().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<Step> walk(Model specs, ClassLoader loader, SystemDef system, int walks) {
    JavaValues java = new JavaValues(specs, loader);
    Probes probes = new Probes(specs);
    Random random = new Random(FIRST_SEED);
    List<Step> steps = new ArrayList<>();
    for (int count = 0; count < walks; count++) {
      steps.addAll(
          new Walk(specs, system, process -> java.load(probes.binaryName(process)))
              .take(RUNS, random));
    }
    return steps;
  }

  @TestFactory
  Stream<DynamicTest> theJavaKeepsUpWithTheModel() {
    return model.systems().stream()
        .map(
            system ->
                DynamicTest.dynamicTest(
                    system.name().toString(),
                    () -> assertThat(walk(model, classes, system, WALKS)).isNotEmpty()));
  }

  @Test
  void theWalksThroughTheSampleTakeEachRuleOfItsMembers() {
    SystemDef system = named("Everything");

    Set<Integer> untaken = new TreeSet<>();
    system.instances().get(0).process().rules().stream()
        .filter(rule -> rule.kind() == Rule.Kind.ON && rule.isWritten())
        .forEach(rule -> untaken.add(rule.position().line()));
    for (Step step : walk(model, classes, system, 20)) {
      if (step.outcome() instanceof Step.Taken taken) {
        untaken.remove(taken.rule().position().line());
      }
    }

    assertThat(untaken).isEmpty();
  }

  /** It leaves out the systems with more than {@code -Dblocks.states}, which by default are all. */
  @TestFactory
  Stream<DynamicTest> tlcAndTheReducedModelFindTheSame() {
    return model.systems().stream()
        .filter(system -> MOST_STATES_FOR_TLC > 0)
        .flatMap(
            system ->
                StateGraph.simulated(system, MOST_STATES_FOR_TLC).stream()
                    .map(
                        graph ->
                            DynamicTest.dynamicTest(
                                system.name().toString(), () -> compareWithTlc(system, graph))));
  }

  private static void compareWithTlc(SystemDef system, StateGraph simulated) {
    TlaModel less = TlaModel.reduced(system);
    new ReducedModel(system, simulated, less)
        .assertFindsTheSame(TlcGraph.search(less, less.traces(0), folder));
  }

  @Test
  void aSavedTraceReplaysOnABlock(@TempDir Path traces) throws IOException, InterruptedException {
    SystemDef system = named("Forgetful");
    SystemResult result = WarmTlc.check(system, folder);
    Path trace =
        Files.writeString(
            traces.resolve("trace.json"), TraceFile.text(system, result.findings().get(0)));
    assertThat(Files.readString(trace)).contains("calls.NoAnswer[0]", "restart");

    assertThat(replay(trace, TraceReplay::feed)).isEmpty();
    replay(
        trace,
        race -> {
          race.run();
          return List.of();
        });
  }

  private static List<Integer> replay(Path trace, Function<TraceReplay, List<Integer>> way) {
    TraceReplay race =
        TraceReplay.of(trace, Specs.ROOT.resolve("conformance/src/test/resources/blocks"));
    BiFunction<String, List<?>, Object> hooks = (hook, arguments) -> race.answer(hook);
    Class<?> probe = new JavaValues(model, classes).load("probes.sample_exchange_Exchange");
    race.add(
        "exchange",
        clock ->
            (Machine<?>)
                JavaValues.reflect(() -> probe.getConstructors()[0].newInstance(hooks, clock, 0)));
    return way.apply(race);
  }
}
