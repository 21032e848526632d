package dev.tetragen.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.replay.TraceFile;
import dev.tetragen.internal.checker.report.FindingText;
import dev.tetragen.internal.checker.report.TextReport;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A finding that the library has on record, with its saved trace. */
record Race(SystemDef system, FindingId finding) {
  static final Path TRACES = Path.of("src/test/traces");
  private static final String AS_WRITTEN = "AsWritten";

  static List<Race> all() {
    return Library.MODEL.systems().stream()
        .flatMap(system -> system.expected().stream().map(finding -> new Race(system, finding)))
        .toList();
  }

  /** Returns what the names of its two systems start with. */
  String family() {
    assertThat(system.name().simple()).endsWith(AS_WRITTEN);
    return system.name().simple().replace(AS_WRITTEN, "");
  }

  /** Returns the same system with the repairs. */
  SystemDef guarded() {
    String name = family() + "Guarded";
    return Library.MODEL.systems().stream()
        .filter(each -> each.name().simple().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the library has no system " + name));
  }

  Path trace() {
    return TRACES.resolve(this + ".json");
  }

  Replay replay() throws IOException {
    return Replay.of(TraceFile.read(trace()), system);
  }

  String chart() throws IOException {
    FindingText story = new FindingText(system, new Finding(finding, true, replay().trace()));
    return "```text\n" + String.join("\n", TextReport.outline(story)) + "\n```\n";
  }

  @Override
  public String toString() {
    return family() + "-" + finding.name();
  }
}
