package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.GeneratedJava;
import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds the Java of the library's blocks against the systems that check them. */
@Tag("slow")
@EnabledIfSystemProperty(named = "blocks.library", matches = "true")
class NetworkIsTheCodeTest {
  private static final int WALKS = 20;

  @TestFactory
  Stream<DynamicTest> theJavaKeepsUpWithTheModel(@TempDir Path folder) throws IOException {
    Path specs = Specs.ROOT.resolve("models/src/test/tspec");
    List<String> texts = new ArrayList<>();
    SpecFiles.read(
            List.of(
                specs.resolve("network"), specs.resolve("larger"), Specs.LIBRARY.resolve("checks")))
        .forEach(file -> texts.add(file.text()));
    Model model = Specs.overLibrary(texts);
    List<SystemDef> systems =
        model.systems().stream()
            .filter(system -> system.channels().stream().anyMatch(SystemDef.Channel::isUrgent))
            .toList();
    Set<ProcessDef> used = new HashSet<>();
    systems.forEach(system -> system.machines().forEach(each -> used.add(each.process())));
    for (Spec spec : model.specs()) {
      for (ProcessDef process : spec.processes()) {
        process
            .block()
            .ifPresent(block -> block.members().forEach(each -> used.add(each.process())));
      }
    }
    ClassLoader classes =
        GeneratedJava.compileOverLibrary(Probes.withGenerated(model, used::contains), folder);

    assertThat(systems).isNotEmpty();
    return systems.stream()
        .map(
            system ->
                DynamicTest.dynamicTest(
                    system.name().toString(),
                    () ->
                        assertThat(BlockIsTheCodeTest.walk(model, classes, system, WALKS))
                            .isNotEmpty()));
  }
}
