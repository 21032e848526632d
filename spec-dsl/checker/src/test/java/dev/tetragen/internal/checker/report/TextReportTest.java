package dev.tetragen.internal.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReportTest {
  @ParameterizedTest
  @CsvSource({
    "crossing, AsWritten, Join at switch.Idle",
    "timers-and-hooks, Reliable, TerminalKnows",
    "loss, Unsupervised, RequestEnds",
    "loop, Loop, Ends",
    "range, Ring, Token at first.Ready",
    "three-instances, Ring, NeverReturns",
    "wide, Wide, Inform at monitor.Off"
  })
  void drawsTheChart(String golden, String system, String finding) throws IOException {
    assertThat(String.join("\n", TextReport.finding(Results.story(system, finding))) + "\n")
        .isEqualTo(Files.readString(Results.RESOURCES.resolve(golden + ".txt")));
  }

  @Test
  void everyLineFitsATerminalAndHasAnAsciiForm() {
    assertThat(Results.all().stream().flatMap(result -> TextReport.system(result, true).stream()))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(TextReport.toAscii(line)).matches("[ -~]{0,120}"));
  }

  @Test
  void wrappingLosesNoFieldAndNoBit() {
    FindingText story = Results.story("Wide", "Inform at monitor.Off");
    Envelope inform = ((Effect.Sent) story.steps().get(0).effects().get(0)).message();

    assertThat(String.join("", TextReport.finding(story)).replaceAll("[ ║│]", ""))
        .contains(inform.toString().replace(" ", ""), inform.bits().orElseThrow());
  }

  @Test
  void anExpectedFindingIsOneLineUnlessAskedFor() {
    assertThat(TextReport.system(Results.of("AsWritten"), false))
        .hasSize(4)
        .contains(
            "sample.crossing.AsWritten: passed (145 states, 3 expected findings)",
            "  unexpected Join at switch.Idle (expected), 5 steps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M(a: 1, b: N(c: 2, d: 3)) | 25 | M(a: 1, b: N(c: 2, d: 3))",
        "M(a: 1, b: N(c: 2, d: 3)) | 24 | M(a: 1, ...)",
        "M(a: 1, b: N(c: 2, d: 3)) | 12 | M(a: 1, ...)",
        "M(a: 1, b: N(c: 2, d: 3)) | 11 | M(...)",
        "M(b: [1, 2, 3, 4], a: 1) | 20 | M(a: 1, ...)",
        "line = [M(a: 1, b: 2), M(a: 3)] | 20 | line = [M(a: 1, ...)",
        "ALongName | 4 | ALongName"
      })
  void shorteningDropsWholeFields(String message, int width, String shortened) {
    assertThat(Wrapping.shortened(message, width)).isEqualTo(shortened);
  }
}
