package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** Says in each format why a run has no verdict. */
public record StoppedReport(String reason, List<Diagnostic> errors) {
  private static final String TITLE = "The check stopped with no verdict";

  public String html() {
    Tag body = Tag.of("body", Tag.of("h1", TITLE), Tag.of("p", reason), Tag.of("pre", details()));
    return Html.page("Tetragen: no verdict", "", body);
  }

  public String junit() {
    Tag error = Tag.of("error", details()).with("type", "stopped").with("message", reason);
    Tag testCase =
        Tag.of("testcase", error)
            .with("classname", "tetragen")
            .with("name", "check")
            .with("time", 0);
    Tag suite =
        oneError("testsuite").with("skipped", 0).with("time", 0).addLines(List.of(testCase));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + oneError("testsuites").addLines(List.of(suite))
        + "\n";
  }

  public String sarif(Path base) {
    return SarifReport.stopped(TITLE + ": " + reason, errors, base);
  }

  private static Tag oneError(String element) {
    return new Tag(element)
        .with("name", "tetragen")
        .with("tests", 1)
        .with("failures", 0)
        .with("errors", 1);
  }

  private String details() {
    return errors.stream().map(Diagnostic::render).collect(joining("\n"));
  }
}
