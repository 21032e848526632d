package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final Path GOLDEN =
      Path.of(
          System.getProperty("project.root", ".."), "spec-dsl/checker/src/test/resources/version1");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int replay(Path trace, String... more) {
    Streams streams =
        new Streams(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
    return Tetragen.run(
        streams,
        Stream.concat(
                Stream.of("replay", trace.toString(), "--spec", GOLDEN.toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aFindingThatStillOccursIsDrawnAndFails() {
    assertThat(replay(GOLDEN.resolve("invariant.json"))).isEqualTo(1);
    assertThat(out.toString().strip())
        .contains("invariant NoGrantAfterPause", "decide(user: 7) = Granted")
        .endsWith("The finding still occurs.");
  }

  @Test
  void onARepairedSystemItNamesTheStepThatIsNotPossible() {
    assertThat(replay(GOLDEN.resolve("range.json"), "--system", "Unsupervised")).isZero();
    assertThat(out.toString())
        .contains("terminal takes Request(user: 7)")
        .contains(
            "step 2 (terminal takes the expiry of Retry) is not possible, because that timer is not running.");
  }

  @Test
  void jsonHasTheConclusionAndTheStepsThatWerePossible() {
    assertThat(replay(GOLDEN.resolve("range.json"), "--system", "Unsupervised", "--format", "json"))
        .isZero();
    Map<?, ?> json = (Map<?, ?>) Json.parse(out.toString());
    assertThat(json.get("occurs")).isEqualTo(false);
    assertThat(Json.line(json.get("impossible")))
        .isEqualTo("{\"step\":2,\"reason\":\"that timer is not running\"}");
    assertThat((List<?>) json.get("steps")).hasSize(1);
  }

  @Test
  void aDamagedFileGetsOneLine(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("bad.json"), new byte[] {'{', 1, -1, '\n'});

    assertThat(replay(file)).isEqualTo(1);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).hasLineCount(1).startsWith("tetragen: " + file + ": not JSON");
  }

  @Test
  void aMissingFileOrAnUnknownOptionValueIsAWrongCall() {
    assertThat(replay(GOLDEN.resolve("none.json"))).isEqualTo(2);
    assertThat(replay(GOLDEN.resolve("range.json"), "--system", "None")).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(2).contains("no such file", "unknown system 'None'");
  }
}
