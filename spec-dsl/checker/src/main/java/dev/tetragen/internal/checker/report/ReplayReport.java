package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.replay.Replay;
import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What became of a saved trace, for a terminal and for scripts. */
public final class ReplayReport {
  private ReplayReport() {}

  /** Returns the chart of the steps that were possible, and the conclusion last. */
  public static List<String> text(Replay replay) {
    FindingText story = story(replay);
    List<String> body = new ArrayList<>();
    if (replay.occurs()) {
      body.addAll(TextReport.finding(story));
    } else {
      body.add(story.title());
      if (!story.steps().isEmpty()) {
        body.add("");
        body.addAll(TextChart.draw(story, false));
      }
    }
    List<String> lines = new ArrayList<>(List.of(replay.system().name().toString(), ""));
    body.forEach(line -> lines.add(("  " + line).stripTrailing()));
    lines.addAll(List.of("", replay.summary()));
    return lines;
  }

  public static String json(Replay replay) {
    FindingText story = story(replay);
    FindingId id = replay.saved().finding();
    QualifiedName system = replay.system().name();
    Map<String, Object> json = Json.object("system", system.simple(), "spec", system.namespace());
    json.put("kind", id.kind().keyword());
    json.put("name", id.name());
    json.put("expected", story.finding().expected());
    json.put("occurs", replay.occurs());
    json.put("message", replay.summary());
    replay
        .obstacle()
        .ifPresent(
            why ->
                json.put(
                    "impossible", Json.object("step", story.steps().size() + 1, "reason", why)));
    json.put("steps", story.steps().stream().map(step -> StepJson.full(story, step)).toList());
    replay.trace().loopStart().ifPresent(start -> json.put("loopStart", start));
    return Json.line(json);
  }

  private static FindingText story(Replay replay) {
    FindingId id = replay.saved().finding();
    // The file may have the bare name of a finding that is expected under its full one.
    List<Step> steps = replay.trace().steps();
    FindingId met =
        steps.isEmpty() ? id : steps.get(steps.size() - 1).finding().filter(id::names).orElse(id);
    boolean expected = replay.system().expected().stream().anyMatch(List.of(id, met)::contains);
    return new FindingText(replay.system(), new Finding(id, expected, replay.trace()));
  }
}
