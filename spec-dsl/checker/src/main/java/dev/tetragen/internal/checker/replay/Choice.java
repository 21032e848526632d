package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What decides a step, in the spec's names. Two steps from one state agree in all of it only if two
 * lines of the environment offer the same message.
 *
 * @param port with its peer, as in {@code air[1]}; empty unless the input is a message
 * @param value the message as JSON
 * @param place where a lost message was in its queue, from 0
 */
public record Choice(
    Kind kind,
    String instance,
    String input,
    String port,
    Object value,
    int place,
    List<Answer> answers) {
  /** Where the input of a step comes from. */
  public enum Kind {
    ENVIRONMENT,
    MESSAGE,
    LOSS,
    TIMER,
    SPONTANEOUS;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean hasMessage() {
      return this != TIMER && this != SPONTANEOUS;
    }
  }

  /** What an {@code ask} returned, as JSON. */
  public record Answer(String hook, Object value) {
    @Override
    public String toString() {
      return hook + " = " + Json.line(value);
    }
  }

  public static Choice of(Step step) {
    List<Answer> answers = new ArrayList<>();
    for (Effect effect : step.effects()) {
      if (effect instanceof Effect.Called call && call.answer().isPresent()) {
        answers.add(
            new Answer(
                call.hook().name(), json(call.hook().result().orElseThrow(), call.answer().get())));
      }
    }
    Cause cause = step.cause();
    Optional<Cause.Arrival> arrival =
        cause instanceof Cause.Arrival message ? Optional.of(message) : Optional.empty();
    return new Choice(
        kind(cause),
        cause.instance().name(),
        cause.input().name(),
        arrival.map(each -> each.to().portName()).orElse(""),
        arrival.map(each -> json(each.message().type(), each.message().value())).orElse(Map.of()),
        cause instanceof Cause.Loss loss ? loss.place() : 0,
        List.copyOf(answers));
  }

  private static Kind kind(Cause cause) {
    if (cause instanceof Cause.Internal) {
      return cause.input() instanceof Input.Expiry ? Kind.TIMER : Kind.SPONTANEOUS;
    }
    return cause instanceof Cause.Loss
        ? Kind.LOSS
        : cause instanceof Cause.Offered ? Kind.ENVIRONMENT : Kind.MESSAGE;
  }

  /** Returns a value as it is read from a file, so that the two can be compared. */
  public static Object json(Type type, Value value) {
    return Json.parse(Json.line(ValueWriter.toJson(type, value)));
  }

  public Map<String, Object> toJson() {
    Map<String, Object> json =
        Json.object("kind", kind.word(), "instance", instance, "input", input);
    if (kind.hasMessage()) {
      json.put("port", port);
      json.put("value", value);
    }
    if (kind == Kind.LOSS) {
      json.put("place", place);
    }
    json.put(
        "answers",
        answers.stream()
            .map(each -> Json.object("hook", each.hook, "answer", each.value))
            .toList());
    return json;
  }

  public boolean isAbout(Envelope message) {
    return input.equals(message.type().toString())
        && value.equals(json(message.type(), message.value()));
  }

  boolean hasInputOf(Choice other) {
    return equals(
        new Choice(
            other.kind,
            other.instance,
            other.input,
            other.port,
            other.value,
            other.place,
            answers));
  }

  /** Returns the input with its fields. */
  public String subject() {
    return input + (value.equals(Map.of()) ? "" : " " + Json.line(value));
  }

  @Override
  public String toString() {
    return switch (kind) {
      case ENVIRONMENT, MESSAGE -> instance + " takes " + subject();
      case LOSS -> subject() + " to " + instance + " is lost";
      case TIMER -> instance + " takes the expiry of " + input;
      case SPONTANEOUS -> instance + " starts " + input;
    };
  }
}
