package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.result.SystemResult;
import dev.tetragen.internal.generator.docs.Html;
import dev.tetragen.internal.generator.docs.SystemText;
import dev.tetragen.internal.generator.docs.Tag;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a verdict covers: the instances, the queues and the environment that were searched. */
final class HtmlBounds {

  private HtmlBounds() {}

  static List<Tag> of(SystemResult result) {
    SystemDef system = result.system();
    List<Tag> rows = new ArrayList<>();
    rows.add(row("Instances", system.instances().stream().map(HtmlBounds::instance)));
    rows.add(
        row(
            "Queues",
            IntStream.range(0, system.channels().size())
                .filter(
                    index ->
                        !system.channels().get(index).isUrgent()
                            || result.fullChannels().contains(index))
                .mapToObj(index -> queue(result, index))));
    rows.add(row("Environment", system.offers().stream().map(SystemText::offer)));
    if (!system.watches().isEmpty()) {
      rows.add(row("Monitors", system.watches().stream().map(SystemText::watch)));
    }
    return List.of(
        Tag.of("h3", "Bounds"),
        Html.hint("The verdict covers these values and limits, and says nothing about others."),
        Html.rows(rows));
  }

  private static Tag row(String subject, Stream<Tag> items) {
    List<Tag> all = items.toList();
    return Html.row(Tag.of("b", subject), all.isEmpty() ? List.of(Html.hint("None.")) : all);
  }

  private static Tag instance(SystemDef.Instance instance) {
    ProcessDef process = instance.process();
    return SystemText.instance(
        instance, Html.link(ReportLinks.anchor(process), process.name().simple()));
  }

  private static Tag queue(SystemResult result, int index) {
    SystemDef.Channel channel = result.system().channels().get(index);
    Tag line = SystemText.queue(channel).add(" ");
    if (result.fullChannels().contains(index)) {
      return line.add(Html.badge("inconclusive", "bound reached"))
          .add(" Steps that would overfill it were left out.");
    }
    return line.add(
        result.brokenOff().isPresent() || channel.blocking()
            ? ""
            : "That capacity was always enough.");
  }
}
