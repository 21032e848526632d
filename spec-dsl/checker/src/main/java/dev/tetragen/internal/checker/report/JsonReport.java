package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.QualifiedName;
import java.util.List;
import java.util.Map;

/** Results for scripts. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(List<SystemResult> results) {
    return Json.line(Json.object("systems", results.stream().map(JsonReport::system).toList()));
  }

  private static Object system(SystemResult result) {
    QualifiedName name = result.system().name();
    Map<String, Object> json =
        Json.object(
            "name", name.simple(), "spec", name.namespace(), "verdict", result.verdict().word());
    result.doubt().ifPresent(cause -> json.put("cause", cause));
    json.put("boundReached", result.boundReached());
    json.put("distinctStates", result.distinctStates());
    json.put(
        "findings",
        result.findings().stream()
            .map(finding -> finding(new FindingText(result.system(), finding)))
            .toList());
    json.put(
        "rulesNeverFired",
        result.silentRules().stream()
            .map(
                rule ->
                    Json.object(
                        "rule",
                        rule.head(),
                        "file",
                        rule.position().file().path(),
                        "line",
                        rule.position().line()))
            .toList());
    return json;
  }

  private static Object finding(FindingText story) {
    Finding finding = story.finding();
    Map<String, Object> json =
        Json.object(
            "kind",
            finding.id().kind().keyword(),
            "name",
            finding.id().name(),
            "expected",
            finding.expected());
    json.put("message", story.summary());
    json.put("steps", story.steps().stream().map(step -> StepJson.full(story, step)).toList());
    finding.trace().loopStart().ifPresent(start -> json.put("loopStart", start));
    return json;
  }
}
