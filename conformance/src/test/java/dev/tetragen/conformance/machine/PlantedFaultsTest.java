package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the comparison can fail, by spoiling the output of each back end in one place. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class PlantedFaultsTest {
  private record Fault(String name, String correct, String wrong) {
    String plantIn(String text) {
      assertThat(text).contains(correct);
      return text.replace(correct, wrong);
    }
  }

  private static final int LIMIT = 20_000;

  private static final List<Fault> IN_JAVA =
      List.of(
          new Fault("a wrong next state", "moveTo(State.DONE)", "moveTo(State.IDLE)"),
          new Fault("a timer left running", "this.retryTimer.reset();", ""),
          new Fault("a saved message dropped", "Handling.SAVED", "Handling.UNEXPECTED"),
          new Fault("a wrong peer", "this.air.get(peer).send", "this.air.get(0).send"),
          new Fault("a wrong guard", "this.wary && this.woken", "this.wary || this.woken"),
          new Fault(
              "a range that is not checked",
              "Checks.inRange(this.tries + 1, 0, 1, \"tries\")",
              "1"));

  private static final List<Fault> IN_TLA =
      List.of(
          new Fault("a wrong next state", "!.state = \"Done\"", "!.state = \"Idle\""),
          new Fault("a queue too short", ") > 1 THEN Full", ") > 0 THEN Full"),
          // Every state is still reached, in another order: only edges are missing.
          new Fault(
              "only the first message can be lost",
              "\\E idx \\in DOMAIN registry_to_terminal :",
              "\\E idx \\in DOMAIN registry_to_terminal \\cap {1} :"));

  private Path folder;
  private Model model;
  private ClassLoader classes;
  private TlaModel tla;
  private TlcGraph dumped;

  /** Each fault has a copy of the spec to itself, and the last copy has none. */
  @BeforeAll
  void generate(@TempDir Path temporary) throws IOException {
    folder = temporary;
    String spec = Files.readString(TraceReplayTest.GOLDEN.resolve("wake.tspec"));
    model =
        Specs.of(
            IntStream.rangeClosed(0, IN_JAVA.size())
                .mapToObj(copy -> spec.replace("golden.wake", "copy" + copy))
                .toArray(String[]::new));
    Map<String, String> sources = Probes.withGenerated(model);
    for (int copy = 0; copy < IN_JAVA.size(); copy++) {
      Fault fault = IN_JAVA.get(copy);
      String terminal = "copy" + copy + "/Terminal.java";
      String file =
          sources.get(terminal).contains(fault.correct)
              ? terminal
              : "copy" + copy + "/Registry.java";
      sources.put(file, fault.plantIn(sources.get(file)));
    }
    classes = GeneratedJava.compile(sources, folder);
    tla = new TlaModel(system(IN_JAVA.size()));
    dumped = TlcGraph.dumped(tla, text -> text, folder);
  }

  private SystemDef system(int copy) {
    return model.systems().stream()
        .filter(system -> system.name().toString().equals("copy" + copy + ".Supervised"))
        .findFirst()
        .orElseThrow();
  }

  private StateGraph java(int copy) {
    return new JavaExplorer(model, system(copy), classes).explore(LIMIT).orElseThrow();
  }

  @Test
  void withNoFaultTheyAgree() {
    assertThat(Comparison.javaWithTlc(java(IN_JAVA.size()), dumped, tla)).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> aFaultInTheJavaIsSeen() {
    return IntStream.range(0, IN_JAVA.size())
        .mapToObj(copy -> dynamicTest(IN_JAVA.get(copy).name, () -> seenInJava(copy)));
  }

  private void seenInJava(int copy) {
    StateGraph java = java(copy);
    StateGraph simulated = StateGraph.simulated(system(copy), LIMIT).orElseThrow();
    TlaModel own = new TlaModel(system(copy));

    assertThat(Comparison.interpreterWithTlc(simulated, dumped, own)).isEmpty();
    assertThat(Comparison.javaWithTlc(java, dumped, own)).isNotEmpty();
    assertThat(Comparison.javaWithInterpreter(java, simulated)).isNotEmpty();
  }

  @TestFactory
  Stream<DynamicTest> aFaultInTheTlaIsSeen() {
    return IN_TLA.stream().map(fault -> dynamicTest(fault.name, () -> seenInTla(fault)));
  }

  private void seenInTla(Fault fault) {
    TlcGraph spoilt = TlcGraph.dumped(tla, fault::plantIn, folder);
    StateGraph simulated = StateGraph.simulated(system(IN_JAVA.size()), LIMIT).orElseThrow();

    assertThat(Comparison.javaWithTlc(java(IN_JAVA.size()), spoilt, tla)).isNotEmpty();
    assertThat(Comparison.interpreterWithTlc(simulated, spoilt, tla)).isNotEmpty();
  }
}
