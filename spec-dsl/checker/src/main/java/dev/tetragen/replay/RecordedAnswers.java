package dev.tetragen.replay;

import dev.tetragen.internal.checker.replay.SavedTrace;
import dev.tetragen.internal.checker.replay.StepChoice;
import dev.tetragen.internal.language.interpret.SmallTypes;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The answers of a trace, for each hook of each instance in the order in which it gave them. */
final class RecordedAnswers {
  private final Map<List<String>, Deque<Object>> answers = new HashMap<>();

  RecordedAnswers(SavedTrace saved) {
    for (StepChoice step : saved.steps()) {
      for (StepChoice.Answer answer : step.answers()) {
        answers
            .computeIfAbsent(List.of(step.instance(), answer.hook()), key -> new ArrayDeque<>())
            .add(answer.value());
      }
    }
  }

  /** Returns the next answer as Java. The last one stands, for a machine that asks more often. */
  Object next(Seat seat, String hook) {
    ProcessDef.Hook asked =
        seat.instance.process().hooks().stream()
            .filter(each -> each.name().equals(hook) && each.result().isPresent())
            .findFirst()
            .orElseThrow(() -> new AssertionError(seat.instance + " has no `ask " + hook + "`"));
    Type type = asked.result().orElseThrow();
    Deque<Object> left = answers.get(List.of(seat.instance.name(), hook));
    if (left == null) {
      throw new AssertionError(
          "the trace has no answer of "
              + seat.instance
              + "."
              + hook
              + "; give one in the subclass");
    }
    Object json = left.size() > 1 ? left.remove() : left.element();
    return SmallTypes.answersOf(seat.instance, asked).orElse(List.of()).stream()
        .filter(value -> StepChoice.json(type, value).equals(json))
        .findFirst()
        .map(value -> seat.java.toJava(type, value))
        .orElseThrow(() -> new AssertionError(hook + " can no longer answer " + Json.line(json)));
  }
}
