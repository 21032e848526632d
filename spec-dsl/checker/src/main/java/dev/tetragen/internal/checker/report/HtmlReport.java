package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.Resources;
import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.StateDiagram;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Results as one page that needs no script and no other file. */
public final class HtmlReport {
  private static final List<String> GUIDE =
      List.of(
          """
          A system is a few state machines, joined by queues. The check tries every order in which \
          their messages, timers and users can act, and tests the spec's claims in each state that \
          it comes to.\
          """,
          """
          A finding is a claim that fails, with one order of events that shows how. It is known, or \
          expected, if the spec has it on record with `expect`. A system passes when its findings are exactly \
          the expected ones. It is inconclusive if the search did not finish, which is not a pass.\
          """,
          """
          In a chart, time runs down, and each numbered band is a step: one instance takes one \
          input and handles it to the end. A sloping arrow is a message that waits in a queue, and \
          the orange ones cross. A level arrow comes from or goes to the environment: the users, \
          and whatever else is outside the system. A rounded box is a new state; a square one is a \
          timer, a hook with its answer, or a remark. The list of steps has every field and bit.\
          """);

  private HtmlReport() {}

  public static String of(List<SystemResult> results) {
    List<SystemResult> worstFirst =
        results.stream().sorted(Comparator.comparing(SystemResult::verdict).reversed()).toList();
    List<Tag> parts = new ArrayList<>(List.of(overview(worstFirst)));
    worstFirst.forEach(result -> parts.add(HtmlSystem.of(result)));
    if (!results.isEmpty()) {
      parts.add(processes(results));
    }
    return Html.page(
        "Tetragen: " + TextReport.total(results),
        Resources.text(HtmlReport.class, "report.css"),
        new Tag("body").addLines(parts));
  }

  private static Tag overview(List<SystemResult> results) {
    Tag guide = Tag.of("details", Tag.of("summary", "How to read this report"));
    GUIDE.forEach(paragraph -> guide.add(Html.prose("p", paragraph)));
    return Tag.of(
        "header",
        Tag.of("h1", "Model check"),
        Tag.of("p", TextReport.total(results)),
        Html.rows(results.stream().map(HtmlReport::verdict).toList()),
        guide);
  }

  private static Tag verdict(SystemResult result) {
    SystemDef system = result.system();
    List<Tag> details = new ArrayList<>();
    details.add(
        Tag.of("p", Tag.of("b", Html.link(ReportLinks.anchor(system), system.name().toString())))
            .add(" ")
            .add(Tag.of("span", String.join(", ", TextReport.facts(result))).styled("hint")));
    result.doubt().ifPresent(cause -> details.add(Tag.of("p", cause)));
    for (Finding finding : result.findings()) {
      if (!finding.expected()) {
        details.add(
            Tag.of("p", Html.link(ReportLinks.anchor(system, finding), finding.id().toString())));
      }
    }
    return Html.row(HtmlSystem.verdict(result), details);
  }

  /** Systems share processes, so each is drawn once and the instances link to it. */
  private static Tag processes(List<SystemResult> results) {
    List<Tag> diagrams =
        results.stream()
            .flatMap(result -> result.system().instances().stream())
            .map(SystemDef.Instance::process)
            .distinct()
            .map(HtmlReport::process)
            .toList();
    return Tag.of(
            "section",
            Tag.of("h2", "State diagrams"),
            Html.hint(
                """
                The dot marks the start. An arrow lists the inputs that can lead to another state, \
                and a box those that can leave the state as it is. Where an input stands in several \
                places, a condition decides.\
                """))
        .addLines(diagrams);
  }

  private static Tag process(ProcessDef process) {
    return Tag.of(
            "article",
            Tag.of("h3", process.name() + " ").add(ReportLinks.inSpec(process.position())))
        .with("id", ReportLinks.anchor(process))
        .add(Html.notes(process.notes()))
        .add(Tag.of("figure", StateDiagram.of(process)));
  }
}
