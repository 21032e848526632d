package dev.tetragen.checker.report;

import dev.tetragen.checker.replay.Choice;
import dev.tetragen.language.json.Json;
import dev.tetragen.language.json.ValueWriter;
import dev.tetragen.language.simulate.Cause;
import dev.tetragen.language.simulate.Effect;
import dev.tetragen.language.simulate.Envelope;
import dev.tetragen.language.simulate.Step;
import java.util.Map;

/** A step as JSON, in reports. */
final class StepJson {
  private StepJson() {}

  /** Returns what decides the step, and what came of it. */
  static Map<String, Object> full(Story story, Step step) {
    Map<String, Object> json = Choice.of(step).toJson();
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
