package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SpecCommandsTest {
  @TempDir Path folder;

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.tspec"), text);
  }

  @Test
  void lintReportsAsJson() throws IOException {
    Path file = spec("spec mine\npdu A { a : u0 }");

    Call call = Call.of("lint", "--spec", file, "--format", "json");

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out())
        .isEqualToIgnoringNewLines(
            "{\"diagnostics\":[{\"severity\":\"error\",\"code\":\"out-of-range\",\"file\":"
                + Json.line(file.toString())
                + ",\"line\":2,\"column\":13,\"message\":\"numbers are u1 to u64\"}]}");
  }

  @Test
  void theLibraryHasNoErrorAndNoWarning() {
    assertThat(Call.of("lint").out()).isEqualToIgnoringNewLines("No problems.");
  }

  @Test
  void generateLeavesOutLibraryImportsAndKeepsItsOutputOnAnError() throws IOException {
    Path out = folder.resolve("out");
    assertThat(
            Call.of(
                    "generate",
                    "--out",
                    out,
                    "--spec",
                    spec("spec mine\nimport tetra.ss\npdu A { a : Address }"))
                .exitCode())
        .isZero();
    String java = Files.readString(out.resolve("mine/A.java"));

    Call broken =
        Call.of("generate", "--out", out, "--spec", spec("spec mine\npdu B { a : Address }"));

    assertThat(broken.exitCode()).isEqualTo(1);
    assertThat(out.resolve("tetra")).doesNotExist();
    assertThat(out.resolve("mine").toFile().list()).containsExactly("A.java");
    assertThat(out.resolve("mine/A.java")).hasContent(java);
  }

  @Test
  void buildWritesTheJavaAndTheTlaAndPrintsTheVerdict() {
    Path out = folder.resolve("out");

    Call call =
        Call.of(
            "build", "--out", out, "--spec", Call.SAMPLES, "--system", "Reliable", "--workers", 1);

    assertThat(call.exitCode()).isEqualTo(1);
    assertThat(call.out()).contains("sample.activation.Reliable: failed", "settled TerminalKnows");
    assertThat(out.resolve("java/sample/activation/Terminal.java")).exists();
    assertThat(out.resolve("tla/sample.activation.Reliable/Reliable.tla"))
        .content()
        .contains("\\* activation.tspec:36: on Request", "terminal_Request ==");
  }

  @Test
  void aCheckWithNoVerdictExitsWithThree() {
    Call call =
        Call.of(
            "check",
            "--spec",
            Call.SAMPLES,
            "--system",
            "Guarded",
            "--tlc-jar",
            folder.resolve("none.jar"),
            "--format",
            "json");

    assertThat(call.exitCode()).isEqualTo(3);
    assertThat(call.out()).contains("\"verdict\":\"inconclusive\"", "none.jar: no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lint --spec nowhere | nowhere: no such file or folder",
        "decode --type tetra.dl.DlPud 0 | did you mean 'tetra.dl.DlPdu'?",
        "decode --type DlPdu 0 | did you mean 'tetra.dl.DlPdu'?",
        "check --spec SAMPLES --system Gaurded | did you mean 'Guarded'?",
        "check --spec SAMPLES --workers 0 | the number of workers is 0",
        "check --spec SAMPLES --shard two | 'two' is no shard",
        "check --spec SAMPLES --serve 7000 | a distributed check takes one system",
        "generate | Missing required option"
      })
  void aWrongCallExitsWithTwoAndSaysWhy(String arguments, String message) {
    Call call =
        Call.of(
            Stream.of(arguments.split(" ", -1))
                .map(word -> word.equals("SAMPLES") ? Call.SAMPLES : word)
                .toArray());

    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains(message).doesNotContain("\tat ");
  }
}
