package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.Finding;
import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.SystemText;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The section of the HTML report on one system. */
final class HtmlSystem {
  private final SystemResult result;
  private final SystemDef system;
  private final List<Tag> parts = new ArrayList<>();

  private HtmlSystem(SystemResult result) {
    this.result = result;
    this.system = result.system();
  }

  static Tag of(SystemResult result) {
    HtmlSystem section = new HtmlSystem(result);
    section.heading();
    section.claims();
    section.findings();
    section.parts.addAll(HtmlBounds.of(result));
    section.silentRules();
    return new Tag("section")
        .with("id", ReportLinks.anchor(result.system()))
        .addLines(section.parts);
  }

  static Tag verdict(SystemResult result) {
    return Html.badge(result.verdict().word(), result.verdict().word());
  }

  private void heading() {
    parts.add(
        Tag.of("h2", system.name() + " ")
            .add(verdict(result))
            .add(" ")
            .add(ReportLinks.inSpec(system.position())));
    parts.addAll(Html.notes(system.notes()));
    result
        .brokenOff()
        .ifPresent(
            cause ->
                parts.add(
                    Tag.of(
                            "div",
                            Tag.of("b", "The search did not finish, so no claim is known to hold."),
                            Tag.of("p", cause))
                        .styled("doubt")));
  }

  private void claims() {
    parts.add(Tag.of("h3", "Claims"));
    parts.add(Html.rows(ReportedCheck.of(result).stream().map(this::claim).toList()));
  }

  private Tag claim(ReportedCheck check) {
    Tag name = Tag.of("p", Tag.of("b", check.name()));
    check.claim().ifPresent(claim -> name.add(" ").add(ReportLinks.inSpec(claim.position())));
    List<Tag> details = new ArrayList<>(List.of(name));
    check
        .claim()
        .ifPresent(
            claim -> {
              details.add(Tag.of("p", Tag.of("code", SystemText.claim(claim))));
              details.addAll(Html.notes(claim.notes()));
            });
    details.add(Html.hint(SystemText.meaning(check.kind())));
    check
        .claim()
        .map(claim -> result.undecided().get(claim.id()))
        .ifPresent(why -> details.add(Html.prose("p", why)));
    for (Finding finding : check.findings()) {
      details.add(
          Tag.of("p", "See ")
              .add(Html.link(ReportLinks.anchor(system, finding), finding.id().toString())));
    }
    return Html.row(
        switch (check.standing()) {
          case HOLDS -> Html.badge("passed", "holds");
          case EXPECTED -> Html.badge("expected", "fails, as expected");
          case FAILS -> Html.badge("failed", "fails");
          case UNDECIDED -> Html.badge("inconclusive", "undecided");
        },
        details);
  }

  /** New findings come first, and the expected ones are folded so that they cannot bury them. */
  private void findings() {
    if (!result.findings().isEmpty()) {
      parts.add(Tag.of("h3", "Findings"));
    }
    boolean failed = result.verdict() == Verdict.FAILED;
    result.findings().stream()
        .sorted(Comparator.comparing(Finding::expected))
        .map(
            finding ->
                HtmlFinding.of(new FindingText(system, finding), !failed || !finding.expected()))
        .forEach(parts::add);
  }

  private void silentRules() {
    parts.add(Tag.of("h3", "Rules that never fired"));
    List<Rule> rules = result.silentRules();
    if (rules.isEmpty()) {
      parts.add(
          Html.hint(
              result.brokenOff().isPresent()
                  ? "Not known: the search did not finish."
                  : "None: every rule fired."));
      return;
    }
    parts.add(
        Html.hint(
            "Nothing in this system makes these happen, so its verdict says nothing about them."));
    parts.add(Html.rows(rules.stream().map(this::silentRule).toList()));
  }

  private Tag silentRule(Rule rule) {
    ProcessDef process =
        system.instances().stream()
            .map(SystemDef.Instance::process)
            .filter(
                each ->
                    each.rules().stream().anyMatch(own -> own.position().equals(rule.position())))
            .findFirst()
            .orElseThrow();
    Position position = rule.position();
    String line = position.file().line(position.line());
    String text =
        line.substring(line.offsetByCodePoints(0, position.column() - 1))
            .replaceFirst("\\s*\\{$", "");
    return Html.row(
        Html.link(ReportLinks.anchor(process), process.name().simple()),
        List.of(
            Tag.of("p", Tag.of("code", text))
                .add(" in " + String.join(", ", rule.states()) + " ")
                .add(ReportLinks.inSpec(position))));
  }
}
