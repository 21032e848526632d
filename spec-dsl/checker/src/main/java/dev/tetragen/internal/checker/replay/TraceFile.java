package dev.tetragen.internal.checker.replay;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes and reads saved traces. Users commit these files: every version must stay readable. */
public final class TraceFile {
  static final String FORMAT = "tetragen-trace";
  static final int VERSION = 1;

  private static final int LONGEST_STEM = 100;
  private static final int MAX_BYTES = 64 << 20;

  private TraceFile() {}

  /** Returns whether a finding has a trace: the others say that no trace exists. */
  public static boolean canHold(FindingId finding) {
    return finding.kind() != FindingId.Kind.REACHABLE
        && finding.kind() != FindingId.Kind.EXPECTATION;
  }

  /** Returns the file's text, with one step a line. */
  public static String text(SystemDef system, Finding finding) {
    FindingId id = finding.id();
    if (!canHold(id)) {
      throw new IllegalArgumentException(id + " has no trace");
    }
    Map<String, Object> head = Json.object("format", FORMAT, "version", VERSION);
    head.put("system", system.name().toString());
    head.put("finding", Json.object("kind", id.kind().keyword(), "name", id.name()));
    finding.trace().loopStart().ifPresent(start -> head.put("loopStart", start));
    StringBuilder text = new StringBuilder("{\n");
    head.forEach((key, value) -> text.append("  \"" + key + "\": " + Json.line(value) + ",\n"));
    return text
        + finding.trace().steps().stream()
            .map(step -> "\n    " + line(StepChoice.of(step)))
            .collect(joining(",", "  \"steps\": [", "\n  ]\n}\n"));
  }

  private static String line(StepChoice step) {
    Map<String, Object> json = step.toJson();
    json.remove("answers", List.of());
    return Json.line(json);
  }

  /** Returns a name that no other finding has, even where a file system ignores case. */
  public static String fileName(SystemDef system, Finding finding) {
    String stem = (system.name().simple() + " " + finding.id()).replaceAll("\\W+", "-");
    byte[] whole = (system.name() + " " + finding.id()).getBytes(StandardCharsets.UTF_8);
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + "-"
        + UUID.nameUUIDFromBytes(whole).toString().substring(0, 8)
        + ".json";
  }

  /** Reads a file of this version or an earlier one, or throws {@link BadTrace}. */
  public static SavedTrace read(Path file) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
      throw new BadTrace("not a saved trace");
    }
    // An editor may have added a byte order mark.
    return TraceReader.read(SpecFiles.decode(Files.readAllBytes(file)).replace("\uFEFF", ""));
  }
}
