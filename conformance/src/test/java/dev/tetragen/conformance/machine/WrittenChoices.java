package dev.tetragen.conformance.machine;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.simulate.Hooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a system's text says that its environment and hooks may choose. The values come from
 * decoding every short string of bits, so they owe nothing to the product's own listing.
 *
 * @param offers for each line of the environment, the values written for each field that it names
 * @param answers for each instance, the values written for each hook that it narrows
 */
record WrittenChoices(
    List<Map<String, List<String>>> offers, Map<String, Map<String, List<String>>> answers) {
  static final List<String> ANY = List.of();

  /** Enough for any message of a {@link RandomProtocol}. */
  private static final int MESSAGE_BITS = 5;

  /** One more than a carrier has room for, so that an answer can be too long. */
  private static final int ANSWER_BITS = 4;

  static String arguments(Map<String, List<String>> written) {
    return written.isEmpty()
        ? ""
        : written.entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + ": any"
                        + (each.getValue().equals(ANY)
                            ? ""
                            : "(" + String.join(", ", each.getValue()) + ")"))
            .collect(joining(", ", "(", ")"));
  }

  /** Returns the lines of the environment, each with the messages that its text stands for. */
  List<SystemDef.Offer> offersOf(SystemDef system) {
    List<SystemDef.Offer> lines = new ArrayList<>();
    for (SystemDef.Offer line : system.offers()) {
      List<Value> values = messages(line.message(), offers.get(lines.size()));
      lines.add(
          new SystemDef.Offer(
              line.position(), line.to(), line.address(), line.message(), values, line.limit()));
    }
    return lines;
  }

  Hooks hooks() {
    Map<List<String>, List<Value>> known = new HashMap<>();
    return (unused, instance, ask, asked) ->
        known.computeIfAbsent(
            List.of(instance.name(), ask.hook().name()),
            key -> {
              Type type = ask.hook().result().orElseThrow();
              List<String> written = answers.get(key.get(0)).getOrDefault(key.get(1), ANY);
              return valuesOf(type, ANSWER_BITS).stream()
                  .filter(value -> isAmong(written, type, value))
                  .toList();
            });
  }

  /** Returns whether a line for {@code message} names a value that none of its messages has. */
  boolean losesAValue(StructDef message) {
    List<String> names = message.fields().stream().map(Field::name).toList();
    return offers.stream()
        .filter(written -> names.containsAll(written.keySet()))
        .anyMatch(
            written ->
                message.fields().stream()
                    .filter(field -> written.containsKey(field.name()))
                    .anyMatch(field -> isLost(message, written, field)));
  }

  private static boolean isLost(StructDef message, Map<String, List<String>> written, Field field) {
    List<String> named = written.get(field.name());
    if (named.equals(ANY) && !(field.type() instanceof Type.Maybe)) {
      named = texts(valuesOf(message, MESSAGE_BITS), field);
    }
    return !texts(messages(message, written), field).containsAll(named);
  }

  private static List<String> texts(List<Value> messages, Field field) {
    return messages.stream().map(each -> ValueText.of(field.type(), get(each, field))).toList();
  }

  /** What is written for a conditional field counts only where the field is there. */
  private static List<Value> messages(StructDef message, Map<String, List<String>> written) {
    Stream<Value> fitting = valuesOf(message, MESSAGE_BITS).stream();
    for (Field field : message.fields()) {
      List<String> values = written.getOrDefault(field.name(), ANY);
      fitting =
          fitting.filter(
              each ->
                  !get(each, field).isPresent() || isAmong(values, field.type(), get(each, field)));
    }
    return fitting.toList();
  }

  private static Value get(Value message, Field field) {
    return ((Value.Struct) message).get(field.name());
  }

  private static boolean isAmong(List<String> written, Type type, Value value) {
    return written.equals(ANY) || written.contains(ValueText.of(type, value));
  }

  private static List<Value> valuesOf(Type type, int mostBits) {
    if (type == Type.Primitive.BOOL) {
      return List.of(Value.of(false), Value.of(true));
    }
    if (type instanceof StructDef struct && struct.fields().isEmpty()) {
      return List.of(new Value.Struct(Map.of(), List.of()));
    }
    // The leading 1 keeps the zeros.
    return IntStream.range(1, 2 << mostBits)
        .mapToObj(number -> Integer.toBinaryString(number).substring(1))
        .flatMap(bits -> decoded((NamedType) type, bits))
        .distinct()
        .toList();
  }

  private static Stream<Value> decoded(NamedType type, String bits) {
    try {
      return Stream.of(Decoder.decode(type, bits).value());
    } catch (CodecFault invalid) {
      return Stream.empty();
    }
  }
}
