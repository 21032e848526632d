package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Address;
import dev.tetragen.internal.language.model.Input;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Stmt;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Cause;
import dev.tetragen.internal.language.simulate.Effect;
import dev.tetragen.internal.language.simulate.Envelope;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.simulate.QueueEvent;
import dev.tetragen.internal.language.simulate.Step;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What decides a step, in the spec's names. Two steps from one state agree in all of it only if two
 * lines of the environment offer the same message.
 *
 * @param port with its peer, as in {@code air[1]}; empty unless the input is a message
 * @param value the message as JSON
 * @param place where a lost or reported message was in its queue, from 0
 * @param marks what sets it apart from a plain step of its kind
 */
public record StepChoice(
    Kind kind,
    String instance,
    String input,
    String port,
    Object value,
    int place,
    Set<Mark> marks,
    List<Answer> answers) {
  /** Where the input of a step comes from. */
  public enum Kind {
    ENVIRONMENT,
    MESSAGE,
    LOSS,
    FAILURE,
    TIMER,
    SPONTANEOUS;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean hasMessage() {
      return this != TIMER && this != SPONTANEOUS;
    }

    boolean hasPlace() {
      return this == LOSS || this == FAILURE;
    }
  }

  /** What a link adds to a step. */
  public enum Mark {
    /** The message is addressed to a group. */
    GROUP,
    /** It passes a message that is not saved. */
    OVERTAKES,
    /** It stays in its queue, to come again. */
    DUPLICATED,
    /** Its sender is to be told that it failed. */
    FAILS,
    /** The report comes while the message is on its way. */
    EARLY;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What an {@code ask} returned, as JSON. */
  public record Answer(String hook, Object value) {
    @Override
    public String toString() {
      return hook + " = " + Json.line(value);
    }
  }

  public static StepChoice of(Step step) {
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
    return new StepChoice(
        kind(cause),
        cause.instance().name(),
        cause.input().name(),
        arrival.map(each -> each.to().portName()).orElse(""),
        arrival.map(each -> json(each.message().type(), each.message().value())).orElse(Map.of()),
        cause instanceof Cause.Queued queued && kind(cause).hasPlace() ? queued.place() : 0,
        marks(cause),
        List.copyOf(answers));
  }

  private static Set<Mark> marks(Cause cause) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (cause instanceof Cause.Arrival arrival && arrival.message().address() == Address.GROUP) {
      marks.add(Mark.GROUP);
    }
    if (cause instanceof Cause.Delivery delivery && delivery.overtakes()) {
      marks.add(Mark.OVERTAKES);
    }
    if (cause instanceof Cause.Queued queued) {
      marks.addAll(
          switch (queued.event()) {
            case DELIVERY, LOSS, REPORT -> Set.of();
            case DUPLICATION -> Set.of(Mark.DUPLICATED);
            case UNACKNOWLEDGED_DELIVERY, REPORTED_LOSS -> Set.of(Mark.FAILS);
            case EARLY_REPORT -> Set.of(Mark.EARLY);
          });
    }
    return marks;
  }

  /** Returns what happens to the message, for a step of a queue. */
  public QueueEvent event() {
    if (kind == Kind.FAILURE) {
      return marks.contains(Mark.EARLY) ? QueueEvent.EARLY_REPORT : QueueEvent.REPORT;
    }
    if (marks.contains(Mark.FAILS)) {
      return kind == Kind.LOSS ? QueueEvent.REPORTED_LOSS : QueueEvent.UNACKNOWLEDGED_DELIVERY;
    }
    return kind == Kind.LOSS
        ? QueueEvent.LOSS
        : marks.contains(Mark.DUPLICATED) ? QueueEvent.DUPLICATION : QueueEvent.DELIVERY;
  }

  private static Kind kind(Cause cause) {
    if (cause instanceof Cause.Report) {
      return Kind.FAILURE;
    }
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

  /**
   * Gives each hook the answer that it gave here, or the first one where that does not fit. A hook
   * that gave none keeps its default: the trace may be older than the hook.
   */
  Hooks hooks() {
    return new Hooks() {
      @Override
      public List<Value> tried(
          List<Value> possible, SystemDef.Instance instance, Stmt.Ask ask, int asked) {
        Type type = ask.hook().result().orElseThrow();
        return List.of(
            possible.stream()
                .filter(
                    value ->
                        asked < answers.size()
                            && answers.get(asked).value.equals(json(type, value)))
                .findFirst()
                .orElse(possible.get(0)));
      }

      @Override
      public boolean keepsDefault(ProcessDef.Hook hook) {
        return answers.stream().noneMatch(answer -> answer.hook.equals(hook.name()));
      }
    };
  }

  StepChoice with(Object otherValue, List<Answer> otherAnswers) {
    return new StepChoice(kind, instance, input, port, otherValue, place, marks, otherAnswers);
  }

  public Map<String, Object> toJson() {
    Map<String, Object> json =
        Json.object("kind", kind.word(), "instance", instance, "input", input);
    if (kind.hasMessage()) {
      json.put("port", port);
      json.put("value", value);
    }
    if (kind.hasPlace()) {
      json.put("place", place);
    }
    if (!marks.isEmpty()) {
      json.put("marks", marks.stream().sorted().map(Mark::word).toList());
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
        && marks.contains(Mark.GROUP) == (message.address() == Address.GROUP)
        && value.equals(json(message.type(), message.value()));
  }

  boolean hasInputOf(StepChoice other) {
    return equals(
        new StepChoice(
            other.kind,
            other.instance,
            other.input,
            other.port,
            other.value,
            other.place,
            other.marks,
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
      case FAILURE -> instance + " takes the failure of " + subject();
      case TIMER -> instance + " takes the expiry of " + input;
      case SPONTANEOUS -> instance + " starts " + input;
    };
  }
}
