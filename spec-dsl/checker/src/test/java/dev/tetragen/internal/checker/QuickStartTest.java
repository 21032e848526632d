package dev.tetragen.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.checker.tlc.QuickStart;
import dev.tetragen.internal.checker.tlc.Tlc;
import dev.tetragen.internal.generator.tla.TlaModel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class QuickStartTest {
  @TempDir Path out;

  @Test
  void anArchiveForManySystemsLeavesNothingBehind() {
    TlaModel model = new TlaModel(Checks.systems(Checks.GRID.formatted(9)).get(0));
    try (QuickStart start = new QuickStart(Checks.DEFAULTS, out, 100, Duration.ofHours(1))) {
      Tlc tlc = new Tlc(Checks.DEFAULTS, Optional.of(start), out, progress -> {});

      assertThat(tlc.run(model, model.survey(), List.of()).distinctStates()).isEqualTo(100);
    }
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aSearchThatOutgrowsItStartsOnceMore() {
    TlaModel model = new TlaModel(Checks.systems(Checks.GRID.formatted(60_000)).get(0));
    Set<Long> processes = new HashSet<>();
    RuntimeException enough = new IllegalStateException("a second JVM reports");
    Tlc tlc =
        new Tlc(
            Checks.DEFAULTS,
            Optional.of(new QuickStart(Checks.DEFAULTS, out, 2, Duration.ZERO)),
            out,
            progress -> {
              ProcessHandle jvm = ProcessHandle.current().children().findFirst().orElseThrow();
              processes.add(jvm.pid());
              if (!jvm.info().commandLine().orElseThrow().contains("TieredStopAtLevel")) {
                throw enough;
              }
            });

    assertThatThrownBy(() -> tlc.run(model, model.survey(), List.of())).isSameAs(enough);
    assertThat(processes).hasSize(2);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
