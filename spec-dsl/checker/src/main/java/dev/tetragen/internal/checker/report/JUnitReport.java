package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Results as JUnit XML, for a CI server: a suite for each system and a case for each check. */
public final class JUnitReport {
  private JUnitReport() {}

  public static String of(List<SystemResult> results) {
    List<Check> checks = results.stream().flatMap(result -> Check.of(result).stream()).toList();
    Tag suites =
        counted("testsuites", "tetragen", checks)
            .addLines(results.stream().map(JUnitReport::suite).toList());
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + suites + "\n";
  }

  private static Tag counted(String element, String name, List<Check> checks) {
    return new Tag(element)
        .with("name", name)
        .with("tests", checks.size())
        .with("failures", count(checks, Check.Standing.FAILS))
        .with("errors", count(checks, Check.Standing.UNDECIDED));
  }

  private static long count(List<Check> checks, Check.Standing standing) {
    return checks.stream().filter(check -> check.standing() == standing).count();
  }

  private static Tag suite(SystemResult result) {
    List<Check> checks = Check.of(result);
    List<Tag> parts = new ArrayList<>();
    checks.forEach(check -> parts.add(testCase(result, check)));
    parts.add(Tag.of("system-out", TextReport.headline(result)));
    return counted("testsuite", result.system().name().toString(), checks)
        .with("skipped", 0)
        .with("time", 0)
        .addLines(parts);
  }

  private static Tag testCase(SystemResult result, Check check) {
    Position position =
        check.claim().map(SystemDef.Claim::position).orElse(result.system().position());
    Tag testCase =
        new Tag("testcase")
            .with("classname", result.system().name())
            .with("name", check.name())
            .with("file", position.file().path())
            .with("line", position.line())
            .with("time", 0);
    List<Story> faults = stories(result, check, false);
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
    } else if (check.standing() == Check.Standing.UNDECIDED) {
      String cause = result.doubt().orElseThrow();
      testCase.add(Tag.of("error", cause).with("type", "inconclusive").with("message", cause));
    }
    List<Story> known = stories(result, check, true);
    return known.isEmpty() ? testCase : testCase.add(Tag.of("system-out", charts(known)));
  }

  private static List<Story> stories(SystemResult result, Check check, boolean expected) {
    return check.findings().stream()
        .filter(finding -> finding.expected() == expected)
        .map(finding -> new Story(result.system(), finding))
        .toList();
  }

  private static String charts(List<Story> stories) {
    return stories.stream()
        .map(story -> String.join("\n", TextReport.finding(story)))
        .collect(joining("\n\n"));
  }
}
