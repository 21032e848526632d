package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads the JSON of a saved trace. It passes over keys that it does not know, so that a later
 * release can add one without a new version.
 *
 * @param where names the object in a complaint
 */
record TraceReader(Map<?, ?> object, String where) {
  static SavedTrace read(String text) {
    Object json;
    try {
      json = Json.parse(text);
    } catch (Json.Malformed malformed) {
      throw new BadTrace(String.valueOf(malformed.getMessage()));
    }
    if (!(json instanceof Map<?, ?> root && TraceFile.FORMAT.equals(root.get("format")))) {
      throw new BadTrace("not a saved trace: it lacks \"format\": \"" + TraceFile.FORMAT + "\"");
    }
    return new TraceReader(root, "the trace").trace();
  }

  private SavedTrace trace() {
    int version = number("version", 1, Integer.MAX_VALUE);
    if (version > TraceFile.VERSION) {
      throw new BadTrace(
          "the trace has version "
              + version
              + ", and this Tetragen reads up to "
              + TraceFile.VERSION
              + "; use a newer one");
    }
    FindingId finding =
        new TraceReader(get("finding", Map.class, "an object"), "the finding").finding();
    List<StepChoice> steps = objects("steps", "step").stream().map(TraceReader::choice).toList();
    return new SavedTrace(
        text("system"),
        finding,
        steps,
        finding.kind() == FindingId.Kind.PROGRESS
            ? OptionalInt.of(number("loopStart", 0, steps.size()))
            : OptionalInt.empty());
  }

  private FindingId finding() {
    List<FindingId.Kind> kinds =
        Arrays.stream(FindingId.Kind.values())
            .filter(kind -> TraceFile.canHold(new FindingId(kind, "")))
            .toList();
    return new FindingId(kind(kinds, FindingId.Kind::keyword), text("name"));
  }

  private StepChoice choice() {
    StepChoice.Kind kind = kind(List.of(StepChoice.Kind.values()), StepChoice.Kind::word);
    List<TraceReader> answers =
        object.containsKey("answers") ? objects("answers", where + ", answer") : List.of();
    return new StepChoice(
        kind,
        text("instance"),
        text("input"),
        kind.hasMessage() ? text("port") : "",
        kind.hasMessage() ? get("value", Map.class, "an object") : Map.of(),
        kind.hasPlace() ? number("place", 0, Integer.MAX_VALUE) : 0,
        marks(),
        answers.stream()
            .map(
                each ->
                    new StepChoice.Answer(
                        each.text("hook"), each.get("answer", Object.class, "a value")))
            .toList());
  }

  private Set<StepChoice.Mark> marks() {
    List<StepChoice.Mark> all = List.of(StepChoice.Mark.values());
    List<String> words = all.stream().map(StepChoice.Mark::word).toList();
    List<?> given = object.containsKey("marks") ? get("marks", List.class, "an array") : List.of();
    if (!words.containsAll(given)) {
      throw damaged("marks", "some of " + String.join(", ", words));
    }
    return Set.copyOf(all.stream().filter(mark -> given.contains(mark.word())).toList());
  }

  private <T> T kind(List<T> kinds, Function<T, String> word) {
    List<String> words = kinds.stream().map(word).toList();
    if (!words.contains(text("kind"))) {
      throw damaged("kind", "one of " + String.join(", ", words));
    }
    return kinds.get(words.indexOf(text("kind")));
  }

  private List<TraceReader> objects(String key, String noun) {
    List<TraceReader> items = new ArrayList<>();
    for (Object item : get(key, List.class, "an array")) {
      if (!(item instanceof Map<?, ?> inner)) {
        throw damaged(key, "an array of objects");
      }
      items.add(new TraceReader(inner, noun + " " + (items.size() + 1)));
    }
    return items;
  }

  private String text(String key) {
    return get(key, String.class, "a string");
  }

  private int number(String key, int min, int max) {
    String wanted = "a number from " + min + (max == Integer.MAX_VALUE ? "" : " to " + max);
    BigInteger number = get(key, BigInteger.class, wanted);
    if (!Ranges.between(min, max).contains(number)) {
      throw damaged(key, wanted);
    }
    return number.intValue();
  }

  private <T> T get(String key, Class<T> type, String wanted) {
    Object value = object.get(key);
    if (value == null || !type.isInstance(value)) {
      throw damaged(key, wanted);
    }
    return type.cast(value);
  }

  private BadTrace damaged(String key, String wanted) {
    return new BadTrace("damaged: \"" + key + "\" of " + where + " must be " + wanted);
  }
}
