package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * The generated Java, TLC and the interpreter each explore a system, and must find the same graph.
 * For other random systems, give {@code -Dmachine.firstSeed} and {@code -Dmachine.seeds}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModelIsTheCodeTest {
  private static final int LIMIT = 20_000;
  private static final long FIRST_SEED = Long.getLong("machine.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("machine.seeds", 8);

  private final ExecutorService tlcRuns = Executors.newFixedThreadPool(2);
  private final Map<QualifiedName, CompletableFuture<TlcGraph>> dumps = new HashMap<>();
  private final Map<QualifiedName, CompletableFuture<TlcGraph.Search>> reduced = new HashMap<>();
  private Model model;
  private ClassLoader classes;

  @BeforeAll
  void generate(@TempDir Path folder) throws IOException {
    List<String> texts =
        new ArrayList<>(List.of(manualExample("demo.behaviour"), manualExample("demo.layers")));
    SpecFiles.read(
            List.of(
                Specs.ROOT.resolve("examples/samples"),
                Specs.ROOT.resolve("conformance/src/test/resources/machine")))
        .forEach(file -> texts.add(file.text()));
    LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
        .mapToObj(RandomSystem::text)
        .forEach(texts::add);
    model = Specs.of(texts.toArray(String[]::new));
    for (SystemDef system : model.systems()) {
      dumps.put(
          system.name(),
          CompletableFuture.supplyAsync(
              () -> TlcGraph.dumped(new TlaModel(system), text -> text, folder), tlcRuns));
      TlaModel less = TlaModel.reduced(system);
      reduced.put(
          system.name(),
          CompletableFuture.supplyAsync(
              () -> TlcGraph.search(less, less.traces(0), folder), tlcRuns));
    }
    classes = GeneratedJava.compile(Probes.withGenerated(model), folder);
  }

  @AfterAll
  void endTlc() throws InterruptedException {
    tlcRuns.shutdownNow();
    assertThat(tlcRuns.awaitTermination(5, TimeUnit.MINUTES)).isTrue();
  }

  private static String manualExample(String spec) throws IOException {
    String manual = Files.readString(Specs.ROOT.resolve("docs/language.md"));
    int start = manual.indexOf("spec " + spec);
    return manual.substring(start, manual.indexOf("```", start));
  }

  @TestFactory
  Stream<DynamicTest> allThreeFindTheSameGraph() {
    return model.systems().stream()
        .map(system -> dynamicTest(system.name().toString(), () -> compare(system)));
  }

  private void compare(SystemDef system) {
    StateGraph simulated = StateGraph.simulated(system, LIMIT).orElseThrow();
    StateGraph java = new JavaExplorer(model, system, classes).explore(LIMIT).orElseThrow();
    TlaModel tla = new TlaModel(system);
    TlcGraph dumped = dumps.get(system.name()).join();

    String spec = system.position().file().text();
    assertThat(Comparison.javaWithInterpreter(java, simulated)).as("%s", spec).isEmpty();
    assertThat(Comparison.javaWithTlc(java, dumped, tla)).as("%s", spec).isEmpty();
    assertThat(Comparison.interpreterWithTlc(simulated, dumped, tla)).as("%s", spec).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> theReducedModelFindsTheSame() {
    return model.systems().stream()
        .map(system -> dynamicTest(system.name().toString(), () -> compareReduced(system)));
  }

  private void compareReduced(SystemDef system) {
    new ReducedModel(
            system, StateGraph.simulated(system, LIMIT).orElseThrow(), TlaModel.reduced(system))
        .assertFindsTheSame(reduced.get(system.name()).join());
  }

  @Test
  void theReducedModelHasNothingThatIsNotRead() {
    SystemDef system = system("unread.Trips");
    Set<TlcState> states = reduced.get(system.name()).join().graph().states();

    assertThat(states).hasSizeLessThan(dumps.get(system.name()).join().states().size() / 2);
    assertThat(states.toString())
        .contains("\"wanted\"", "\"far\"", "\"x\"")
        .doesNotContain("\"last\"", "\"note\"", "\"mark\"", "\"y\"");
    assertThat(states)
        .map(state -> (Map<?, ?>) state.variables().get("planner"))
        .filteredOn(planner -> planner.get("\"state\"").equals("\"Idle\""))
        .isNotEmpty()
        .allMatch(planner -> planner.get("\"wanted\"").equals("0"));
  }

  private SystemDef system(String name) {
    return model.systems().stream()
        .filter(each -> each.name().toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The three could agree on a wrong reading, so the claims say what the right one is. */
  @Test
  void theLayeredServiceDoesWhatItsClaimsSay() {
    for (SystemDef system : List.of(system("services.Calls"), system("services.Relays"))) {
      Simulator simulator = new Simulator(system);

      assertThat(
              StateGraph.simulated(system, LIMIT).orElseThrow().edges().stream()
                  .flatMap(edge -> simulator.claimsMetIn(edge.to()).stream())
                  .distinct())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              system.claims(FindingId.Kind.REACHABLE).stream().map(SystemDef.Claim::id).toList());
    }
  }

  @Test
  void aTimerRunsAsLongAsItsStartSays() {
    SystemDef system = system("services.Calls");
    SystemDef.Offer setups = system.offers().get(0);
    SystemDef.Instance exchange = setups.to().instance();
    JavaValues java = new JavaValues(model, classes);
    ProbedMachine machine =
        new ProbedMachine(
            java,
            java.load(new Probes(model).binaryName(exchange.process())),
            new MachineNames(java.names(), exchange.process()),
            exchange);

    machine.take(
        new ProbedMachine.Stimulus(
            new Input.Received(setups.message()), Optional.of(setups.to()), setups.values().get(0)),
        List.of(Value.of(true), Value.absent()));

    assertThat(machine.delays()).containsExactly(Duration.ofMillis(500));
  }

  @Test
  void outputsOfOneNameAreToldApartByTheirSpecs() throws ClassNotFoundException {
    assertThat(classes.loadClass("services.Exchange$AppPort").getMethods())
        .extracting(Method::getName)
        .contains("onBaseAck", "onServicesAck", "onWatch");
  }

  @Test
  void aLoopOverAParameterSendsOnceToEachConnectedPeer() {
    String module = new TlaModel(system("services.Calls")).modules().get("Calls.tla");
    int start = module.indexOf("exchange_Setup ==");

    assertThat(module.substring(start, module.indexOf("\n\n", start)))
        .containsOnlyOnce("Append(")
        .doesNotContain("exchange_members");
  }

  private Stream<SystemDef> randomSystems() {
    return model.systems().stream().filter(each -> each.name().namespace().startsWith("random."));
  }

  @Test
  void theRandomSystemsHoldEveryKindOfStatementAndExpression() {
    List<Stmt> statements =
        randomSystems()
            .flatMap(system -> system.instances().stream())
            .flatMap(instance -> instance.process().statements())
            .toList();
    Set<Class<?>> used = new HashSet<>();
    for (Stmt stmt : statements) {
      used.add(stmt.getClass());
      stmt.expressions().stream().flatMap(Expr::walk).forEach(expr -> used.add(expr.getClass()));
    }
    randomSystems()
        .flatMap(system -> system.claims().stream())
        .flatMap(claim -> claim.condition().walk())
        .forEach(expr -> used.add(expr.getClass()));

    assertThat(used)
        .contains(Stmt.class.getPermittedSubclasses())
        .contains(Expr.class.getPermittedSubclasses());
  }

  @Test
  void theRandomSystemsTakeEveryKindOfStep() {
    List<StateGraph.Edge> edges =
        randomSystems()
            .flatMap(system -> StateGraph.simulated(system, LIMIT).orElseThrow().edges().stream())
            .toList();

    assertThat(edges.stream().map(StateGraph.Edge::ending).distinct())
        .contains(StateGraph.Ending.values());
    assertThat(edges.stream().<Class<?>>map(edge -> edge.cause().input().getClass()).distinct())
        .contains(Input.class.getPermittedSubclasses());
    assertThat(
            edges.stream()
                .anyMatch(edge -> edge.cause() instanceof Cause.Delivery it && it.place() > 0))
        .as("a message passes a saved one")
        .isTrue();
  }
}
