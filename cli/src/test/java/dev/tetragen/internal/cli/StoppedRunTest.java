package dev.tetragen.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class StoppedRunTest {
  private static final String SPEC =
      """
      spec lamp
      process Lamp {
        start state Off { spontaneous Press { goto On } }
        state On {}
      }
      system Room {
        lamp : Lamp
        invariant Dark: lamp in Off
        expect violation Dark
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "check, Nope, --workers=1, Nope",
    "build, Nope, --workers=1, Nope",
    "check, On, --system=Hall, Hall",
    "check, On, --workers=many, many"
  })
  void theReportsSayWhyAndNothingOfTheLastRun(
      String command, String target, String option, String cause) throws IOException {
    Path spec = Files.writeString(folder.resolve("lamp.tspec"), SPEC);
    Path out = folder.resolve("out");
    assertThat(Call.of(command, "--spec", spec, "--out", out).exitCode()).isZero();
    assertThat(out.resolve("traces")).isNotEmptyDirectory();
    Files.writeString(spec, SPEC.replace("goto On", "goto " + target));

    assertThat(Call.of(command, option, "--spec", spec, "--out", out).exitCode()).isNotZero();

    assertThat(out.resolve("traces")).doesNotExist();
    assertThat(out.resolve("junit.xml")).content().contains("errors=\"1\"");
    assertThat(out.resolve("findings.sarif"))
        .content()
        .containsPattern("executionSuccessful\\W+false");
    Stream.of("junit.xml", "findings.sarif", "report.html")
        .forEach(
            name -> assertThat(out.resolve(name)).content().contains(cause).doesNotContain("Dark"));
  }
}
