package dev.tetragen.internal.checker.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.language.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SarifReportTest {
  private static final String ARTIFACT = "results.locations.physicalLocation.artifactLocation";
  private static final String STEP = "results.codeFlows.threadFlows.locations.location";
  private static final String NEVER =
      """
      spec never
      process P {
        var seen : set(2) of u2 = {}
        start state S {}
      }
      system Never {
        p : P
        reachable Sees: p.seen == {1}
      }
      """;

  /** Returns the values at a path of keys under the run, going into every array on the way. */
  private static List<String> at(String sarif, String path) {
    Stream<?> values = Stream.of(Json.parse(sarif));
    for (String key : ("runs." + path).split("\\.", -1)) {
      values =
          values
              .map(value -> ((Map<?, ?>) value).get(key))
              .filter(Objects::nonNull)
              .flatMap(value -> value instanceof List<?> items ? items.stream() : Stream.of(value));
    }
    return values.map(String::valueOf).toList();
  }

  private static String report(SystemResult result) {
    return SarifReport.of(List.of(result), Results.ROOT);
  }

  @Test
  void aFindingHasItsPlaceAndAFlowOfSteps() {
    String sarif = report(Results.of("Unsupervised"));

    assertThat(at(sarif, "invocations.executionSuccessful")).containsExactly("true");
    assertThat(at(sarif, "results.ruleId")).containsExactly("progress");
    assertThat(
            at(sarif, "tool.driver.rules.id")
                .get(Integer.parseInt(at(sarif, "results.ruleIndex").get(0))))
        .isEqualTo("progress");
    assertThat(at(sarif, "results.suppressions")).isEmpty();
    assertThat(at(sarif, "results.level")).containsExactly("error");
    assertThat(at(sarif, ARTIFACT + ".uri")).containsExactly("examples/samples/activation.tspec");
    assertThat(at(sarif, STEP + ".physicalLocation.region.startLine")).containsExactly("36", "136");
    assertThat(at(sarif, STEP + ".message.text"))
        .containsExactly(
            "terminal takes Request(user: 1001) (Idle -> Waiting); user = 1001; sends Activate(user: 1001) via air",
            "Activate(user: 1001) from step 1 is lost on its way to registry");
  }

  @Test
  void theStepsOfALoopAreMarked() {
    assertThat(at(report(Results.of("Loop")), STEP + ".message.text"))
        .map(text -> text.startsWith("For ever: "))
        .containsExactly(false, true, true, true);
  }

  @Test
  void expectedFindingsAreSuppressed() {
    assertThat(at(report(Results.of("AsWritten")), "results.suppressions.kind"))
        .containsExactly("inSource", "inSource", "inSource");
    assertThat(at(report(Results.of("AsWritten")), "results.level")).containsOnly("note");
  }

  @Test
  void anInconclusiveSystemFailsTheInvocation() {
    String sarif =
        report(Results.cutShort(Results.of("Guarded").system(), "out of time", List.of()));

    assertThat(at(sarif, "invocations.executionSuccessful")).containsExactly("false");
    assertThat(at(sarif, "invocations.toolExecutionNotifications.message.text"))
        .containsExactly("sample.crossing.Guarded: inconclusive: out of time");
  }

  @Test
  void aPathBecomesAUri() {
    List<SystemResult> results = List.of(Results.of("specs/a b#1.tspec", NEVER));

    assertThat(at(SarifReport.of(results, Path.of("")), ARTIFACT + ".uri"))
        .containsExactly("specs/a%20b%231.tspec");
    String outside = SarifReport.of(results, Path.of("spec"));
    assertThat(at(outside, ARTIFACT + ".uri").get(0))
        .startsWith("file:/")
        .endsWith("/specs/a%20b%231.tspec");
    assertThat(at(outside, ARTIFACT + ".uriBaseId")).isEmpty();
  }

  @Test
  void aFindingWithNoTraceHasNoFlowAndItsBracesAreNoPlaceholder() {
    String sarif = report(Results.of("never.tspec", NEVER));

    assertThat(at(sarif, "results.codeFlows")).isEmpty();
    assertThat(at(sarif, "results.message.text"))
        .containsExactly(
            "never.Never: reachable Sees. No order of events makes `p.seen == {{1}}` true.");
  }
}
