package dev.tetragen.internal.checker.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.Trace;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFileTest {
  private static final String SPEC = Golden.text("wake.tspec");

  @ParameterizedTest
  @ValueSource(strings = {"invariant", "progress", "range", "unexpected"})
  void aTraceOfVersion1ShowsItsFindingAndIsWrittenAlike(String kind) {
    String text = Golden.text(kind + ".json");
    Replay replay = Golden.replay(text, SPEC);

    assertThat(replay.summary()).isEqualTo("The finding still occurs.");
    assertThat(
            TraceFile.text(
                replay.system(), new Finding(replay.saved().finding(), false, replay.trace())))
        .isEqualTo(text);
  }

  @Test
  void anEditorsMarkLineEndsAndUnknownKeysDoNoHarm(@TempDir Path folder) throws IOException {
    String edited = Golden.changed("range.json", "\"version\"", "\"note\": 1, \"version\"");
    Path file =
        Files.writeString(folder.resolve("t.json"), "\uFEFF" + edited.replace("\n", "\r\n"));

    assertThat(TraceFile.read(file)).isEqualTo(TraceFile.read(Golden.FOLDER.resolve("range.json")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "version": 1   | "version": 2   | the trace has version 2, and this Tetragen reads up to 1; use a newer one
          "version": 1   | "version": "1" | damaged: "version" of the trace must be a number from 1
          tetragen-trace | other          | not a saved trace: it lacks "format": "tetragen-trace"
          "loopStart": 2 | "loopStart": 3 | damaged: "loopStart" of the trace must be a number from 0 to 2
          "place":0      | "place":-1     | damaged: "place" of step 2 must be a number from 0
          "loss"         | "theft"        | damaged: "kind" of step 2 must be one of environment, message, loss, failure, timer, spontaneous
          "progress"     | "reachable"    | damaged: "kind" of the finding must be one of invariant, settled, progress, unexpected, range
          "steps": [     | "steps": [7,   | damaged: "steps" of the trace must be an array of objects
          .Unsupervised  | .Unsupervized  | the specs have no system 'golden.wake.Unsupervized'; did you mean 'golden.wake.Unsupervised'?
          """)
  void aBadTraceGetsOneLine(String from, String to, String complaint) {
    assertThatThrownBy(() -> Golden.replay(Golden.changed("progress.json", from, to), SPEC))
        .isInstanceOf(BadTrace.class)
        .hasMessage(complaint);
  }

  @Test
  void aFileThatIsCutShortAnywhereIsRefused() {
    String text = Golden.text("invariant.json").strip();
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> TraceReader.read(cut))
          .isInstanceOf(BadTrace.class)
          .hasMessageNotContaining("\n");
    }
  }

  @Test
  void fileNamesAreSafeAndDifferEvenWithoutCase() {
    SystemDef system = Golden.replay(Golden.text("range.json"), SPEC).system();
    List<String> names =
        Stream.of("a at b.C", "A at b.c", "x".repeat(300), "x".repeat(301))
            .map(name -> new Finding(new FindingId(FindingId.Kind.RANGE, name), false, Trace.NONE))
            .map(finding -> TraceFile.fileName(system, finding).toLowerCase(Locale.ROOT))
            .toList();

    assertThat(names)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[\\w-]{1,120}\\.json"));
    assertThat(names.get(0)).startsWith("supervised-range-a-at-b-c-");
  }
}
