package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.checker.WarmTlc;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.checker.search.Budget;
import dev.tetragen.internal.checker.search.QuickCheck;
import dev.tetragen.internal.checker.search.Ruling;
import dev.tetragen.internal.checker.tlc.Deadline;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.replay.TraceReplay;
import dev.tetragen.runtime.Message;
import dev.tetragen.runtime.machine.Clock;
import dev.tetragen.runtime.machine.Machine;
import dev.tetragen.runtime.machine.Port;
import dev.tetragen.runtime.machine.VirtualClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The back ends could agree on a wrong reading of a link, so this says what the right one is. */
@Tag("slow")
class LinksTest {
  private static final Path SPECS = Specs.ROOT.resolve("conformance/src/test/resources");
  private static final Path[] FILES = {
    SPECS.resolve("machine/links.tspec"),
    SPECS.resolve("machine/wide.tspec"),
    SPECS.resolve("links/verdicts.tspec")
  };

  @TempDir private static Path folder;
  private static Model model;
  private static JavaValues java;

  @BeforeAll
  static void generate() throws IOException {
    model =
        Specs.of(
            SpecFiles.read(List.of(FILES)).stream().map(SourceFile::text).toArray(String[]::new));
    java = new JavaValues(model, GeneratedJava.compile(Probes.withGenerated(model), folder));
  }

  @TestFactory
  Stream<DynamicTest> bothSearchesFindJustWhatIsExpected() {
    return model.systems().stream()
        .map(
            system ->
                DynamicTest.dynamicTest(
                    system.name().toString(),
                    () -> {
                      SystemResult result = WarmTlc.check(system, folder);
                      Budget ample = new Budget(1_000_000, Deadline.after(Duration.ofMinutes(10)));

                      assertThat(result.verdict())
                          .as("%s", String.join("\n", TextReport.system(result, false)))
                          .isEqualTo(Verdict.PASSED);
                      assertThat(QuickCheck.of(system, ample, Optional.empty()))
                          .extracting(Ruling::verdict)
                          .isEqualTo(Verdict.PASSED);
                    }));
  }

  private static Machine<?> make(String process, Clock clock) {
    BiFunction<String, List<?>, Object> noHooks = (hook, arguments) -> null;
    return (Machine<?>)
        JavaValues.reflect(
            () ->
                java.load("probes.links_" + process)
                    .getConstructors()[0]
                    .newInstance(noHooks, clock));
  }

  private static Object call(Machine<?> machine, String method) {
    return JavaValues.reflect(() -> machine.getClass().getMethod(method).invoke(machine));
  }

  private static Port party(Machine<?> machine, int peer) {
    return (Port)
        JavaValues.reflect(
            () -> machine.getClass().getMethod("party", int.class).invoke(machine, peer));
  }

  private static void give(Machine<?> machine, String signal, String flag, boolean value) {
    StructDef type = (StructDef) model.type("links." + signal).orElseThrow();
    ((Port) call(machine, "app"))
        .deliver(
            (Message)
                java.toJava(type, new Value.Struct(Map.of(flag, Value.of(value)), List.of())));
  }

  @Test
  void aTraceShowsWhatTheLinkDidAndReplaysOnTheJava() throws Exception {
    SystemDef system =
        model.systems().stream()
            .filter(each -> each.name().simple().equals("Tangled"))
            .findFirst()
            .orElseThrow();
    SystemResult result = WarmTlc.check(system, folder);
    Finding finding = result.findings().get(0);
    Path trace = Files.writeString(folder.resolve("tangled.json"), TraceFile.text(system, finding));

    assertThat(Files.readString(trace))
        .contains("\"failure\"", "\"group\"", "\"overtakes\"", "\"duplicated\"");
    assertThat(String.join(" ", TextReport.system(result, true)).replaceAll("[\\s║│]+", " "))
        .contains(
            "takes the failure of Demand",
            "broadcasts Grant",
            "to the group",
            "overtaking",
            "a duplicate follows");
    for (boolean checked : List.of(true, false)) {
      TraceReplay replay = TraceReplay.of(trace, FILES);
      Machine<?> member = replay.add("one", clock -> make("Member", clock));
      Machine<?> exchange = replay.add("switch", clock -> make("Switch", clock));
      if (checked) {
        replay.run();
      } else {
        assertThat(replay.feed()).isEmpty();
      }
      assertThat(
              List.of(
                  call(member, "failed"),
                  call(member, "heard"),
                  call(exchange, "late"),
                  call(exchange, "demands")))
          .hasToString("[OptionalInt[1], 1, true, 2]");
      replay.drain();
    }
  }

  @Test
  void aConnectionCarriesTheAddressAndDropsAnOptionalOutput() {
    Machine<?> member = make("Member", new VirtualClock());
    Machine<?> exchange = make("Switch", new VirtualClock());
    ((Port) call(member, "air")).connect(party(exchange, 1));

    give(member, "Talk", "urgent", false);
    assertThat(call(member, "heard")).as("after a grant for it alone").isEqualTo(2);
    give(exchange, "Page", "everyone", false);
    assertThat(call(member, "heard")).as("after a grant for its group").isEqualTo(1);
  }

  @Test
  void aHostTakesABroadcastOnceWithItsRecipients() {
    Machine<?> exchange = make("Switch", new VirtualClock());
    List<Object> heard = new ArrayList<>();
    party(exchange, 2).onOutput(message -> heard.add("peer 2"));
    give(exchange, "Page", "everyone", true);
    BiConsumer<Message, Set<Integer>> host = (message, peers) -> heard.add(peers);
    JavaValues.reflect(
        () -> {
          exchange
              .getClass()
              .getMethod("onPartyBroadcast", BiConsumer.class)
              .invoke(exchange, host);
          return host;
        });

    give(exchange, "Page", "everyone", true);
    give(exchange, "Page", "everyone", false);

    assertThat(heard).containsExactly("peer 2", Set.of(0, 1, 2), Set.of());
  }
}
