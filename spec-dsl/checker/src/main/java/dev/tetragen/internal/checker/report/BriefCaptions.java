package dev.tetragen.internal.checker.report;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Rule;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.List;
import java.util.stream.Stream;

/** The captions of a chart that names each message and the PDUs in it, and leaves out the rest. */
record BriefCaptions(FindingText story) {
  String caption(Step step) {
    Cause cause = step.cause();
    if (cause instanceof Cause.Loss loss) {
      return nameOf(loss.message()) + " is lost" + LinkRemarks.after(cause);
    }
    String input =
        cause instanceof Cause.Queued queued
            ? (cause instanceof Cause.Report ? "failure of " : "") + nameOf(queued.message())
            : cause instanceof Cause.Offered offered
                ? nameOf(offered.message()) + choices(offered.message())
                : cause.input().name();
    String before = story.stateBefore(step);
    String after = story.stateAfter(step);
    boolean ignored =
        step.outcome() instanceof Step.Taken taken && taken.rule().kind() == Rule.Kind.IGNORE;
    return (ignored ? "ignores " : "")
        + input
        + LinkRemarks.after(cause)
        + (before.equals(after) ? "" : "  [" + after + "]");
  }

  static String nameOf(Envelope message) {
    return pdusIn(message.type(), message.value(), true).collect(joining(" with "));
  }

  /** Tells a message from the others of its type that the environment has. */
  private String choices(Envelope message) {
    String name = nameOf(message);
    List<Value.Struct> alike =
        story.system().offers().stream()
            .filter(offer -> offer.message().equals(message.type()))
            .flatMap(offer -> offer.values().stream())
            .filter(value -> nameOf(new Envelope(message.type(), value)).equals(name))
            .map(Value.Struct.class::cast)
            .toList();
    Value.Struct own = (Value.Struct) message.value();
    return message.type().fields().stream()
        .filter(
            field ->
                alike.stream()
                    .anyMatch(other -> !other.get(field.name()).equals(own.get(field.name()))))
        .findFirst()
        .map(
            field ->
                "("
                    + Wrapping.shortened(
                        field.name() + ": " + ValueText.of(field.type(), own.get(field.name())), 48)
                    + ")")
        .orElse("");
  }

  private static Stream<String> pdusIn(Type type, Value value, boolean outermost) {
    if (!value.isPresent()) {
      return Stream.empty();
    } else if (type.present() instanceof StructDef struct) {
      Stream<String> inside =
          struct.fields().stream()
              .flatMap(
                  field -> pdusIn(field.type(), ((Value.Struct) value).get(field.name()), false));
      return outermost || struct.kind() == StructDef.Kind.PDU
          ? Stream.concat(Stream.of(struct.toString()), inside)
          : inside;
    } else if (type.present() instanceof UnionDef union && value instanceof Value.Variant variant) {
      return union.variant(variant.name()).stream()
          .flatMap(known -> pdusIn(known.type(), variant.content(), false));
    } else if (type.present() instanceof Type.Container list && value instanceof Value.Sequence) {
      return value.elements().stream().flatMap(item -> pdusIn(list.item(), item, false));
    }
    return Stream.empty();
  }
}
