package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.docs.SystemText;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.simulate.Step;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Results as SARIF 2.1.0, for tools that show findings beside the source. */
public final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String BASE_ID = "SRCROOT";
  private static final List<FindingId.Kind> RULES = List.of(FindingId.Kind.values());

  private final Path base;

  private SarifReport(Path base) {
    this.base = base.toAbsolutePath().normalize();
  }

  /** Locations are relative to the folder {@code base}; a file outside it has its full URI. */
  public static String of(List<SystemResult> results, Path base) {
    return document(new SarifReport(base).run(results));
  }

  /** Returns the log of a run that gave no verdict, with the specs' errors as its results. */
  static String stopped(String reason, List<Diagnostic> errors, Path base) {
    SarifReport report = new SarifReport(base);
    List<Object> rules =
        errors.stream()
            .map(each -> each.code().id())
            .distinct()
            .<Object>map(id -> Json.object("id", id))
            .toList();
    List<Object> doubts = List.of(Json.object("level", "error", "message", message(reason)));
    return document(report.run(rules, doubts, errors.stream().map(report::error).toList()));
  }

  private static String document(Object run) {
    return Json.document(Json.object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
  }

  private Object error(Diagnostic error) {
    return Json.object(
        "ruleId", error.code().id(),
        "level", "error",
        "message", message(error.message()),
        "locations", List.of(location(error.position())));
  }

  private Object run(List<SystemResult> results) {
    List<Object> rules = RULES.stream().map(SarifReport::rule).toList();
    List<Object> findings = new ArrayList<>();
    for (SystemResult result : results) {
      result
          .findings()
          .forEach(each -> findings.add(finding(new FindingText(result.system(), each))));
    }
    List<Object> doubts =
        results.stream().filter(result -> result.doubt().isPresent()).map(this::doubt).toList();
    return run(rules, doubts, findings);
  }

  private Object run(List<Object> rules, List<Object> doubts, List<Object> findings) {
    Object invocation =
        Json.object("executionSuccessful", doubts.isEmpty(), "toolExecutionNotifications", doubts);
    return Json.object(
        "tool", Json.object("driver", Json.object("name", "Tetragen", "rules", rules)),
        "originalUriBaseIds", Json.object(BASE_ID, Json.object("uri", baseUri())),
        "columnKind", "unicodeCodePoints",
        "invocations", List.of(invocation),
        "results", findings);
  }

  private static Object rule(FindingId.Kind kind) {
    return Json.object(
        "id", kind.keyword(),
        "shortDescription", message(SystemText.meaning(kind)),
        "defaultConfiguration", Json.object("level", "error"));
  }

  private Object doubt(SystemResult result) {
    return Json.object(
        "level", "error",
        "message", message(TextReport.headline(result)),
        "locations", List.of(location(result.system().position())));
  }

  private Object finding(FindingText story) {
    FindingId id = story.finding().id();
    String subject = story.system().name() + ": " + id;
    String text = subject + ". " + story.summary() + story.crossing().map(" "::concat).orElse("");
    Object onRecord = Json.object("kind", "inSource", "justification", "The spec expects it.");
    // GitHub ignores suppressions, and would raise an error for a system that passes.
    String level = story.finding().expected() ? "note" : "error";
    Map<String, Object> json =
        Json.object(
            "ruleId", id.kind().keyword(),
            "ruleIndex", RULES.indexOf(id.kind()),
            "level", level,
            "message", message(text),
            "locations", List.of(location(story.position())),
            "partialFingerprints", Json.object("finding/v1", subject),
            "suppressions", story.finding().expected() ? List.of(onRecord) : List.of());
    if (!story.steps().isEmpty()) {
      List<Object> steps =
          IntStream.range(0, story.steps().size()).mapToObj(index -> step(story, index)).toList();
      Object thread = Json.object("locations", steps);
      json.put("codeFlows", List.of(Json.object("threadFlows", List.of(thread))));
    }
    return json;
  }

  private Object step(FindingText story, int index) {
    Step step = story.steps().get(index);
    List<String> parts = new ArrayList<>();
    parts.add(story.headline(index) + story.transition(step).map(in -> " (" + in + ")").orElse(""));
    step.effects().forEach(effect -> parts.add(FindingText.describe(effect)));
    FindingText.mishap(step).ifPresent(parts::add);
    Map<String, Object> location = location(story.place(step));
    location.put(
        "message", message((story.repeats(index) ? "For ever: " : "") + String.join("; ", parts)));
    return Json.object("executionOrder", index + 1, "location", location);
  }

  /** SARIF takes a single brace for the start or end of a placeholder. */
  private static Object message(String text) {
    return Json.object("text", text.replace("{", "{{").replace("}", "}}"));
  }

  private Map<String, Object> location(Position position) {
    String uri =
        Path.of(position.file().path()).toAbsolutePath().normalize().toUri().toASCIIString();
    // A colon in the first segment of a relative URI would make that a scheme.
    Object artifact =
        uri.startsWith(baseUri())
            ? Json.object(
                "uri", uri.substring(baseUri().length()).replace(":", "%3A"), "uriBaseId", BASE_ID)
            : Json.object("uri", uri);
    Object region =
        Json.object(
            "startLine", position.line(),
            "startColumn", position.column(),
            "endColumn", position.column() + position.length());
    return Json.object(
        "physicalLocation", Json.object("artifactLocation", artifact, "region", region));
  }

  private String baseUri() {
    String uri = base.toUri().toASCIIString();
    return uri.endsWith("/") ? uri : uri + "/";
  }
}
