package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.List;
import java.util.stream.IntStream;

/** A finding in the HTML report: its sentences, its chart, and its steps in full. */
final class HtmlFinding {
  private HtmlFinding() {}

  /** Returns the finding; its chart and steps show at once only if {@code unfolded}. */
  static Tag of(FindingText story, boolean unfolded) {
    String anchor = ReportLinks.anchor(story.system(), story.finding());
    boolean expected = story.finding().expected();
    Tag finding =
        new Tag("article")
            .styled(expected ? "finding expected" : "finding failed")
            .with("id", anchor)
            .add(
                Tag.of("h4", story.finding().id() + " ")
                    .add(expected ? Html.badge("expected", "known") : Html.badge("failed", "new"))
                    .add(" ")
                    .add(ReportLinks.inSpec(story.position())))
            .add(Html.prose("p", story.summary()));
    story.crossing().ifPresent(sentence -> finding.add(Tag.of("p", sentence).styled("crossing")));
    if (story.steps().isEmpty()) {
      return finding;
    }
    Tag steps =
        new Tag("ol")
            .addLines(
                IntStream.range(0, story.steps().size())
                    .mapToObj(index -> step(story, index).with("id", anchor + "-" + (index + 1)))
                    .toList());
    Tag details =
        Tag.of(
            "details",
            Tag.of(
                "summary", "How it happens, in " + TextReport.count(story.steps().size(), "step")),
            Tag.of("div", Tag.of("figure", SvgChart.draw(story, anchor)), steps).styled("trace"));
    return finding.add(unfolded ? details.with("open", "") : details);
  }

  private static Tag step(FindingText story, int index) {
    Step step = story.steps().get(index);
    Tag where = new Tag("div").styled("hint");
    story.transition(step).ifPresent(states -> where.add(states.replace("->", "→") + " · "));
    where
        .add(ReportLinks.inSpec(story.place(step)))
        .add(story.repeats(index) ? " · repeats for ever" : "");
    Tag item = Tag.of("li", Tag.of("div", story.headline(index)).styled("headline"), where);
    if (step.cause() instanceof Cause.Offered offered) {
      item.add(bits(offered.message()));
    }
    for (Effect effect : step.effects()) {
      item.add(Tag.of("div", FindingText.describe(effect)).styled("effect"));
      if (effect instanceof Effect.Sent sent) {
        item.add(bits(sent.message()));
      }
    }
    FindingText.mishap(step)
        .ifPresent(mishap -> item.add(Html.prose("div", mishap).styled("mishap")));
    return story.repeats(index) ? item.styled("loop") : item;
  }

  private static List<Tag> bits(Envelope message) {
    return message.bits().stream()
        .map(
            bits ->
                Tag.of("div", TextReport.count(bits.length(), "bit") + ": ")
                    .add(Tag.of("span", bits))
                    .styled("effect bits"))
        .toList();
  }
}
