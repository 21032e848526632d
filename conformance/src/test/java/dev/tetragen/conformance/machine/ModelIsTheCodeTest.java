package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.tlc.TlcState;
import dev.tetragen.internal.generator.java.MachineNames;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * The generated Java, TLC and the interpreter each explore a system, and must find the same graph.
 * For other random systems, give {@code -Dmachine.firstSeed} and {@code -Dmachine.seeds}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class ModelIsTheCodeTest {
  private static final int LIMIT = 20_000;
  private static final long FIRST_SEED = Long.getLong("machine.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("machine.seeds", 4);

  /** The most states of a system of the library that is compared. */
  private static final int SMALL = Integer.getInteger("machine.libraryStates", 400);

  private static final int LIBRARY_SYSTEMS = Integer.getInteger("machine.librarySystems", 3);

  private final Map<QualifiedName, StateGraph> simulations = new HashMap<>();
  private final Map<QualifiedName, TlcGraph> dumps = new HashMap<>();
  private final Map<QualifiedName, TlcGraph.Search> reduced = new HashMap<>();
  private List<SystemDef> systems;
  private Path folder;
  private Model model;
  private ClassLoader classes;

  @BeforeAll
  void generate(@TempDir Path folder) throws IOException {
    this.folder = folder;
    List<String> texts =
        new ArrayList<>(
            List.of(
                manualExample("demo.behaviour"),
                manualExample("demo.layers"),
                manualExample("demo.growth"),
                manualExample("demo.watching")));
    SpecFiles.read(
            List.of(
                Specs.ROOT.resolve("examples/samples"),
                Specs.ROOT.resolve("conformance/src/test/resources/machine"),
                Specs.LIBRARY.resolve("checks")))
        .forEach(file -> texts.add(file.text()));
    LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
        .mapToObj(RandomSystem::text)
        .forEach(texts::add);
    texts.add(RandomProtocol.OTHER_SPEC);
    Stream.of(Aim.SENDER_WAITS, Aim.UNKNOWN_MEMBER, Aim.OMITTED_FIELD, Aim.NAMESAKES)
        .map(aim -> RandomCase.meeting(aim, FIRST_SEED).text())
        .distinct()
        .forEach(texts::add);
    // The negative seeds have links that broadcast, report, duplicate and overtake.
    LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
        .forEach(seed -> texts.add(RandomCase.of(~seed).text()));
    model = Specs.overLibrary(texts);
    model.systems().stream()
        .filter(system -> !isLibrary(system))
        .forEach(
            system ->
                simulations.put(system.name(), StateGraph.simulated(system, LIMIT).orElseThrow()));
    // With nothing left out, a handler under a large monitor takes minutes to write and to parse.
    // The hash mixes the services.
    model.systems().stream()
        .filter(system -> isLibrary(system) && system.watches().isEmpty())
        .sorted(Comparator.comparingInt(system -> system.name().simple().hashCode()))
        .flatMap(
            system ->
                StateGraph.simulated(system, SMALL)
                    .map(graph -> Map.entry(system.name(), graph))
                    .stream())
        .limit(LIBRARY_SYSTEMS)
        .forEach(small -> simulations.put(small.getKey(), small.getValue()));
    systems = model.systems().stream().filter(it -> simulations.containsKey(it.name())).toList();
    Set<ProcessDef> used = new HashSet<>();
    systems.forEach(system -> system.machines().forEach(each -> used.add(each.process())));
    classes = GeneratedJava.compileOverLibrary(Probes.withGenerated(model, used::contains), folder);
  }

  private static boolean isLibrary(SystemDef system) {
    return system.name().namespace().startsWith("tetra.");
  }

  private TlcGraph dumped(SystemDef system) {
    return dumps.computeIfAbsent(
        system.name(), name -> TlcGraph.dumped(new TlaModel(system), text -> text, folder));
  }

  private TlcGraph.Search reduced(SystemDef system) {
    TlaModel less = TlaModel.reduced(system);
    return reduced.computeIfAbsent(
        system.name(), name -> TlcGraph.search(less, less.traces(0), folder));
  }

  @Test
  void someSystemsOfTheLibraryAreSmallEnough() {
    assertThat(systems).anyMatch(ModelIsTheCodeTest::isLibrary);
  }

  private static String manualExample(String spec) throws IOException {
    String manual = Files.readString(Specs.ROOT.resolve("docs/language.md"));
    int start = manual.indexOf("spec " + spec);
    return manual.substring(start, manual.indexOf("```", start));
  }

  @TestFactory
  Stream<DynamicTest> allThreeFindTheSameGraph() {
    return systems.stream()
        .map(system -> dynamicTest(system.name().toString(), () -> compare(system)));
  }

  private void compare(SystemDef system) {
    StateGraph simulated = simulations.get(system.name());
    StateGraph java = new JavaExplorer(model, system, classes).explore(LIMIT).orElseThrow();
    TlaModel tla = new TlaModel(system);
    TlcGraph dumped = dumped(system);

    String spec = system.position().file().text();
    assertThat(Comparison.javaWithInterpreter(java, simulated)).as("%s", spec).isEmpty();
    assertThat(Comparison.javaWithTlc(java, dumped, tla)).as("%s", spec).isEmpty();
    assertThat(Comparison.interpreterWithTlc(simulated, dumped, tla)).as("%s", spec).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> theReducedModelFindsTheSame() {
    return systems.stream()
        .map(system -> dynamicTest(system.name().toString(), () -> compareReduced(system)));
  }

  private void compareReduced(SystemDef system) {
    new ReducedModel(system, simulations.get(system.name()), TlaModel.reduced(system))
        .assertFindsTheSame(reduced(system));
  }

  @Test
  void theReducedModelHasNothingThatIsNotRead() {
    SystemDef system = system("unread.Trips");
    Set<TlcState> states = reduced(system).graph().states();

    assertThat(states).hasSizeLessThan(dumped(system).states().size() / 2);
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
              simulations.get(system.name()).edges().stream()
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
            new Input.Received(setups.message()),
            Optional.of(setups.to()),
            setups.values().get(0),
            Address.ALONE),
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
    return model.systems().stream()
        .filter(each -> each.name().namespace().matches("(random|protocol)\\..*"));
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
        // No system holds an order.
        .containsAll(
            Stream.of(Stmt.class.getPermittedSubclasses())
                .filter(kind -> kind != Stmt.Order.class)
                .toList())
        .contains(Expr.class.getPermittedSubclasses());
  }

  @Test
  void theRandomSystemsTakeEveryKindOfStep() {
    List<StateGraph.Edge> edges =
        randomSystems().flatMap(system -> simulations.get(system.name()).edges().stream()).toList();

    assertThat(edges.stream().map(StateGraph.Edge::ending).distinct())
        .contains(StateGraph.Ending.values());
    assertThat(edges.stream().<Class<?>>map(edge -> edge.cause().input().getClass()).distinct())
        .contains(Input.Received.class, Input.Expiry.class, Input.Spontaneous.class);
    assertThat(
            edges.stream()
                .anyMatch(edge -> edge.cause() instanceof Cause.Delivery it && it.place() > 0))
        .as("a message passes a saved one")
        .isTrue();
  }
}
