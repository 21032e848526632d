package dev.tetragen.internal.generator.docs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.*;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Value;
import java.util.List;

/** The parts of a system in words, for the reference and the checker's reports. */
public final class SystemText {

  private static final int LISTED_VALUES = 8;

  private SystemText() {}

  public static Tag instance(SystemDef.Instance instance, Tag linkToProcess) {
    List<Field> parameters = instance.process().parameters();
    List<Value> arguments =
        parameters.stream()
            .map(parameter -> requireNonNull(instance.arguments().get(parameter.name())))
            .toList();
    return Tag.of(
        "p",
        Tag.of("code", instance + " : ")
            .add(linkToProcess)
            .add(arguments.isEmpty() ? "" : ValueText.call("", parameters, arguments))
            .add(
                instance.process().hooks().stream()
                    .filter(hook -> instance.answers().containsKey(hook.name()))
                    .map(hook -> narrowed(instance, hook))
                    .collect(joining())));
  }

  private static String narrowed(SystemDef.Instance instance, ProcessDef.Hook hook) {
    return requireNonNull(instance.answers().get(hook.name())).stream()
        .map(answer -> ValueText.of(hook.result().orElseThrow(), answer))
        .collect(joining(" or ", "; " + hook.name() + " answers only ", ""));
  }

  public static Tag queue(SystemDef.Channel channel) {
    if (channel.role() != SystemDef.Channel.Role.CONNECTION) {
      return Tag.of(
          "p", NameScope.capitalized(channel.subject()) + " has room for " + channel.room() + ".");
    }
    return Html.prose(
        "p",
        "`%s` to `%s` holds %s and %s."
            .formatted(
                channel.from(),
                channel.to(),
                channel.capacity() + (channel.capacity() == 1 ? " message" : " messages"),
                (channel.lossy()
                        ? "may lose any"
                        : channel.reported().isEmpty()
                            ? "loses none"
                            : "loses none without a report")
                    + disorder(channel)
                    + (channel.blocking() ? "; its sender waits for room" : "")));
  }

  private static String disorder(SystemDef.Channel channel) {
    String overtaking =
        channel
            .overtaking()
            .function()
            .map(name -> "; a message may overtake those for which `" + name + "` is lower")
            .orElse("; any message may overtake");
    return (channel.duplicates() > 0 ? "; it may duplicate " + channel.duplicates() : "")
        + (channel.overtaking().isPossible() ? overtaking : "")
        + (channel.reported().isEmpty()
            ? ""
            : channel.reported().stream()
                .map(each -> "`" + each + "`")
                .collect(joining(", ", "; it may report a failure of ", "")));
  }

  public static Tag watch(SystemDef.Watch watch) {
    return Html.prose(
        "p",
        "`%s` sees what `%s` %s."
            .formatted(watch.to(), watch.watched(), watch.ofInput() ? "takes" : "sends"));
  }

  public static Tag offer(SystemDef.Offer offer) {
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
    return Html.prose(
        "p",
        "`"
            + message
            + "` to `"
            + offer.to()
            + "`, "
            + (offer.address() == Address.GROUP ? "addressed to a group, " : "")
            + limit
            + ".");
  }

  private static String values(SystemDef.Offer offer, Field field) {
    List<String> values =
        offer.values().stream()
            .map(value -> ValueText.of(field.type(), ((Value.Struct) value).get(field.name())))
            .distinct()
            .toList();
    if (values.size() > LISTED_VALUES) {
      return "any of %s from %s to %s"
          .formatted(values.size() + " values", values.get(0), values.get(values.size() - 1));
    }
    return values.size() == 1 ? values.get(0) : "any(" + String.join(", ", values) + ")";
  }

  public static String claim(SystemDef.Claim claim) {
    return ExprText.of(claim.condition())
        + claim.goal().map(goal -> " leads to " + ExprText.of(goal)).orElse("");
  }

  /** Says what must hold for there to be no finding of a kind. */
  public static String meaning(FindingId.Kind kind) {
    return switch (kind) {
      case INVARIANT -> "The condition must be true after every step.";
      case SETTLED -> "The condition must be true whenever nothing is queued and no timer runs.";
      case PROGRESS -> "Whenever the first condition is true, the second must follow in the end.";
      case REACHABLE -> "Some order of events must make the condition true.";
      case UNEXPECTED -> "No message or expiry may arrive in a state that has no rule for it.";
      case RANGE -> "No value may be absent or out of range when it is stored, passed or sent.";
      case EXPECTATION -> "Each finding that the spec has on record must still occur.";
    };
  }
}
