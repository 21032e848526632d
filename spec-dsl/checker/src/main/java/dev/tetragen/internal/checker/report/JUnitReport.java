package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Times;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Results as JUnit XML, for a CI server: a suite for each system and a case for each check. */
public final class JUnitReport {
  private JUnitReport() {}

  public static String of(List<SystemResult> results) {
    List<ReportedCheck> checks =
        results.stream().flatMap(result -> ReportedCheck.of(result).stream()).toList();
    Tag suites =
        counted("testsuites", "tetragen", checks)
            .addLines(results.stream().map(JUnitReport::suite).toList());
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + suites + "\n";
  }

  private static Tag counted(String element, String name, List<ReportedCheck> checks) {
    return new Tag(element)
        .with("name", name)
        .with("tests", checks.size())
        .with("failures", count(checks, ReportedCheck.Standing.FAILS))
        .with("errors", count(checks, ReportedCheck.Standing.UNDECIDED));
  }

  private static long count(List<ReportedCheck> checks, ReportedCheck.Standing standing) {
    return checks.stream().filter(check -> check.standing() == standing).count();
  }

  private static Tag suite(SystemResult result) {
    List<ReportedCheck> checks = ReportedCheck.of(result);
    List<Tag> parts = new ArrayList<>();
    checks.forEach(
        check -> parts.add(testCase(result, check, timeOf(check, checks, result.times()))));
    parts.add(Tag.of("system-out", TextReport.headline(result)));
    return counted("testsuite", result.system().name().toString(), checks)
        .with("skipped", 0)
        .with("time", seconds(result.times().whole()))
        .addLines(parts);
  }

  /** The cases that share one search share its time, so that the cases add up to their suite. */
  private static Duration timeOf(ReportedCheck check, List<ReportedCheck> all, Times times) {
    return check.kind() == FindingId.Kind.PROGRESS
        ? times.progress().getOrDefault(check.claim().orElseThrow().id(), Duration.ZERO)
        : times
            .safety()
            .dividedBy(all.stream().filter(each -> each.kind() != FindingId.Kind.PROGRESS).count());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
  }

  private static Tag testCase(SystemResult result, ReportedCheck check, Duration time) {
    Position position =
        check.claim().map(SystemDef.Claim::position).orElse(result.system().position());
    Tag testCase =
        new Tag("testcase")
            .with("classname", result.system().name())
            .with("name", check.name())
            .with("file", position.file().path())
            .with("line", position.line())
            .with("time", seconds(time));
    List<FindingText> faults = stories(result, check, false);
    if (!faults.isEmpty()) {
      // Most servers read only one failure of a case, so it tells of every finding.
      String message =
          faults.stream()
              .map(story -> story.title() + ": " + story.summary())
              .collect(joining(" "));
      testCase.add(
          Tag.of("failure", charts(faults))
              .with("type", check.kind().keyword())
              .with("message", message));
    } else if (check.standing() == ReportedCheck.Standing.UNDECIDED) {
      String cause = check.doubt().orElseThrow();
      testCase.add(Tag.of("error", cause).with("type", "inconclusive").with("message", cause));
    }
    List<FindingText> known = stories(result, check, true);
    return known.isEmpty() ? testCase : testCase.add(Tag.of("system-out", charts(known)));
  }

  private static List<FindingText> stories(
      SystemResult result, ReportedCheck check, boolean expected) {
    return check.findings().stream()
        .filter(finding -> finding.expected() == expected)
        .map(finding -> new FindingText(result.system(), finding))
        .toList();
  }

  private static String charts(List<FindingText> stories) {
    return stories.stream()
        .map(story -> String.join("\n", TextReport.finding(story)))
        .collect(joining("\n\n"));
  }
}
