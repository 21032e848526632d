package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Simulator;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.simulate.SystemState;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.machine.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code any}, {@code ask} and lookups mean. {@link ModelIsTheCodeTest} shows that Java and
 * TLC agree with the interpreter on these specs; their claims say what is right.
 */
@Tag("slow")
class DomainsTest {
  private static final Path SPECS = Specs.ROOT.resolve("conformance/src/test/resources/machine");

  @ParameterizedTest
  @ValueSource(strings = {"unknowns.tspec", "lookups.tspec"})
  void eachSystemReachesWhatItClaimsAndFindsWhatItExpects(String file) {
    for (SystemDef system : Specs.in(SPECS.resolve(file)).systems()) {
      assertThat(everythingMetIn(system))
          .as("%s", system.name())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(
                      system.expected().stream(),
                      system.claims(FindingId.Kind.REACHABLE).stream().map(SystemDef.Claim::id))
                  .toList());
    }
  }

  private static Set<FindingId> everythingMetIn(SystemDef system) {
    Simulator simulator = new Simulator(system);
    Set<FindingId> met = new HashSet<>();
    Set<SystemState> seen = new HashSet<>(Set.of(simulator.initial()));
    Deque<SystemState> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      SystemState state = open.remove();
      met.addAll(simulator.claimsMetIn(state));
      for (Step step : simulator.steps(state)) {
        step.finding().ifPresent(met::add);
        if (seen.add(step.after())) {
          open.add(step.after());
        }
      }
    }
    return met;
  }

  @Test
  void aTraceWithAnUnknownMemberReplaysOnJava(@TempDir Path folder) throws IOException {
    Path spec = SPECS.resolve("unknowns.tspec");
    Model model = Specs.in(spec);
    SystemDef system =
        model.systems().stream()
            .filter(each -> each.name().simple().equals("Relayed"))
            .findFirst()
            .orElseThrow();
    Simulator simulator = new Simulator(system);
    Step step =
        simulator.steps(simulator.initial()).stream()
            .filter(each -> each.finding().isPresent())
            .findFirst()
            .orElseThrow();
    Trace trace = new Trace(List.of(step), OptionalInt.empty());
    String text = TraceFile.text(system, new Finding(step.finding().orElseThrow(), true, trace));
    assertThat(text).contains(Value.UNKNOWN);

    Class<?> probe =
        new JavaValues(model, GeneratedJava.compile(Probes.withGenerated(model), folder))
            .load("probes.unknowns_Relay");
    TraceReplay replay = TraceReplay.of(Files.writeString(folder.resolve("t.json"), text), spec);
    BiFunction<String, List<?>, Object> hooks = (hook, arguments) -> replay.answer(hook);
    replay.add(
        "relay",
        clock ->
            (Machine<?>)
                JavaValues.reflect(() -> probe.getConstructors()[0].newInstance(hooks, clock)));
    assertThatThrownBy(replay::run).hasMessageContaining("Content needs a value that is absent");
  }

  /** TLC has no such numbers. A constructor refuses a value unless its conditions agree. */
  @Test
  void javaFindsNoNumberThatOnlyItsCastMakesEqual(@TempDir Path folder) {
    Model model =
        Specs.of(
            """
            spec wide
            pdu Sought {
              id : u64
              items : counted(2) u3
              among : u1 when id in items
              equal : u1 when items == [id]
            }
            """);
    JavaValues java =
        new JavaValues(model, GeneratedJava.compile(Probes.withGenerated(model), folder));
    var types = model.specs().get(0).types();
    var sought = types.stream().filter(each -> each.toString().equals("Sought")).findFirst();
    Value items = new Value.Sequence(List.of(Value.of(1)));
    Value alias =
        new Value.Struct(Map.of("id", Value.of((1L << 32) + 1), "items", items), List.of());
    Value match = new Value.Struct(Map.of("id", Value.of(1), "items", items), List.of());
    assertThat(java.fromJava(sought.orElseThrow(), java.toJava(sought.orElseThrow(), alias)))
        .isEqualTo(alias);
    assertThatThrownBy(() -> java.toJava(sought.orElseThrow(), match))
        .hasMessageContaining("among");
  }
}
