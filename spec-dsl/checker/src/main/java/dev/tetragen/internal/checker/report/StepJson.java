package dev.tetragen.internal.checker.report;

import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.List;
import java.util.Map;

/** A step as JSON, in reports. */
final class StepJson {
  private StepJson() {}

  /** Returns what decides the step, and what came of it. */
  static Map<String, Object> full(FindingText story, Step step) {
    Map<String, Object> json = StepChoice.of(step).toJson();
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
    if (message.address() == Address.GROUP) {
      json.put("marks", List.of("group"));
    }
    return json;
  }
}
