package dev.tetragen.checker.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.checker.result.SystemResult;
import dev.tetragen.generator.docs.Tag;
import dev.tetragen.language.interpret.ValueText;
import dev.tetragen.language.model.Field;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.SystemDef;
import dev.tetragen.language.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a verdict covers: the instances, the queues and the environment that were searched. */
final class HtmlBounds {
  private static final int LISTED_VALUES = 8;

  private HtmlBounds() {}

  static List<Tag> of(SystemResult result) {
    SystemDef system = result.system();
    List<Tag> rows = new ArrayList<>();
    rows.add(row("Instances", system.instances().stream().map(HtmlBounds::instance)));
    rows.add(
        row(
            "Queues",
            IntStream.range(0, system.channels().size()).mapToObj(index -> queue(result, index))));
    rows.add(row("Environment", system.offers().stream().map(HtmlBounds::offer)));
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
    List<Value> arguments =
        process.parameters().stream()
            .map(parameter -> requireNonNull(instance.arguments().get(parameter.name())))
            .toList();
    return Tag.of(
        "p",
        Tag.of("code", instance + " : ")
            .add(Html.link(Html.anchor(process), process.name().simple()))
            .add(arguments.isEmpty() ? "" : ValueText.call("", process.parameters(), arguments)));
  }

  private static Tag queue(SystemResult result, int index) {
    SystemDef.Channel channel = result.system().channels().get(index);
    Tag line =
        Html.prose(
            "p",
            "`%s` to `%s` holds %s and %s. "
                .formatted(
                    channel.from(),
                    channel.to(),
                    TextReport.count(channel.capacity(), "message"),
                    channel.lossy() ? "may lose any" : "loses none"));
    if (result.fullChannels().contains(index)) {
      return line.add(Html.badge("inconclusive", "bound reached"))
          .add(" Steps that would overfill it were left out.");
    }
    return line.add(result.doubt().isPresent() ? "" : "That capacity was always enough.");
  }

  private static Tag offer(SystemDef.Offer offer) {
    String fields =
        offer.message().fields().stream()
            .map(field -> field.name() + ": " + values(offer, field))
            .collect(joining(", "));
    String limit =
        offer.limit().isPresent()
            ? "at most "
                + (offer.limit().getAsInt() == 1 ? "once" : offer.limit().getAsInt() + " times")
            : "any number of times";
    String message = offer.message() + (fields.isEmpty() ? "" : "(" + fields + ")");
    return Html.prose("p", "`" + message + "` to `" + offer.to() + "`, " + limit + ".");
  }

  private static String values(SystemDef.Offer offer, Field field) {
    List<String> values =
        offer.values().stream()
            .map(value -> ValueText.of(field.type(), ((Value.Struct) value).get(field.name())))
            .distinct()
            .toList();
    if (values.size() > LISTED_VALUES) {
      return "any of %s from %s to %s"
          .formatted(
              TextReport.count(values.size(), "value"),
              values.get(0),
              values.get(values.size() - 1));
    }
    return values.size() == 1 ? values.get(0) : "any(" + String.join(", ", values) + ")";
  }
}
