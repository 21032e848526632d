package dev.tetragen.checker.report;

import dev.tetragen.language.json.Json;
import dev.tetragen.language.json.ValueWriter;
import dev.tetragen.language.model.Input;
import dev.tetragen.language.simulate.Cause;
import dev.tetragen.language.simulate.Effect;
import dev.tetragen.language.simulate.Envelope;
import dev.tetragen.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A step as JSON, in reports and in saved traces. */
final class StepJson {
  private StepJson() {}

  /** Returns what decides a step: two steps from one state never agree in all of it. */
  static Map<String, Object> choice(Step step) {
    Cause cause = step.cause();
    Map<String, Object> json =
        Json.object(
            "kind",
            kind(cause),
            "instance",
            cause.instance().name(),
            "input",
            cause.input().name());
    if (cause instanceof Cause.Arrival arrival) {
      json.put("port", arrival.to().portName());
      json.put("value", ValueWriter.toJson(arrival.message().type(), arrival.message().value()));
    }
    if (cause instanceof Cause.Loss loss) {
      json.put("place", loss.place());
    }
    List<Object> answers = new ArrayList<>();
    for (Effect effect : step.effects()) {
      if (effect instanceof Effect.Called call && call.answer().isPresent()) {
        answers.add(
            Json.object(
                "hook",
                call.hook().name(),
                "answer",
                ValueWriter.toJson(call.hook().result().orElseThrow(), call.answer().get())));
      }
    }
    json.put("answers", answers);
    return json;
  }

  private static String kind(Cause cause) {
    if (cause instanceof Cause.Internal) {
      return cause.input() instanceof Input.Expiry ? "timer" : "spontaneous";
    }
    return cause instanceof Cause.Loss
        ? "loss"
        : cause instanceof Cause.Offered ? "environment" : "message";
  }

  /** Returns the choice, and what came of it. */
  static Map<String, Object> full(Story story, Step step) {
    Map<String, Object> json = choice(step);
    if (step.cause() instanceof Cause.Arrival arrival) {
      arrival.message().bits().ifPresent(bits -> json.put("bits", bits));
    }
    json.put("from", story.stateBefore(step));
    json.put("to", story.stateAfter(step));
    json.put(
        "sends",
        step.effects().stream()
            .filter(Effect.Sent.class::isInstance)
            .map(effect -> sent((Effect.Sent) effect))
            .toList());
    json.put("file", story.place(step).file().path());
    json.put("line", story.place(step).line());
    return json;
  }

  private static Object sent(Effect.Sent sent) {
    Envelope message = sent.message();
    Map<String, Object> json =
        Json.object(
            "port",
            sent.from().portName(),
            "message",
            message.type().toString(),
            "value",
            ValueWriter.toJson(message.type(), message.value()));
    message.bits().ifPresent(bits -> json.put("bits", bits));
    return json;
  }
}
