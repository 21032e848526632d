package dev.tetragen.internal.checker.replay;

import dev.tetragen.internal.language.interpret.Evaluator;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives the signals of a saved step the fields that they have gained since, with their defaults.
 */
final class SavedDefaults {
  private SavedDefaults() {}

  static StepChoice filled(StepChoice step, SystemDef system) {
    int index = system.indexOf(step.instance());
    if (index < 0) {
      return step;
    }
    ProcessDef process = system.instances().get(index).process();
    List<StructDef> meant =
        process.ports().stream()
            .filter(port -> port.name().equals(IndexedName.arrayOf(step.port())))
            .flatMap(port -> Stream.concat(port.inputs().stream(), port.outputs().stream()))
            .filter(message -> message.toString().equals(step.input()))
            .distinct()
            .toList();
    return step.with(
        meant.size() == 1 ? filled(meant.get(0), step.value()) : step.value(),
        step.answers().stream().map(answer -> filled(answer, process)).toList());
  }

  private static StepChoice.Answer filled(StepChoice.Answer answer, ProcessDef process) {
    return process.hooks().stream()
        .filter(hook -> hook.name().equals(answer.hook()))
        .flatMap(hook -> hook.result().stream())
        .findFirst()
        .map(type -> new StepChoice.Answer(answer.hook(), filled(type, answer.value())))
        .orElse(answer);
  }

  private static Object filled(Type type, Object json) {
    if (type.present() instanceof Type.Container container && json instanceof List<?> items) {
      return items.stream().map(item -> filled(container.item(), item)).toList();
    }
    if (!(json instanceof Map<?, ?> object)) {
      return json;
    }
    Map<Object, Object> whole = new LinkedHashMap<>(object);
    if (type.present() instanceof Type.MapOf map) {
      whole.replaceAll((key, value) -> filled(map.value(), value));
    } else if (type.present() instanceof StructDef struct) {
      for (Field field : struct.fields()) {
        whole.computeIfPresent(field.name(), (key, value) -> filled(field.type(), value));
        field
            .defaultValue()
            .map(Evaluator::constant)
            .filter(Value::isPresent)
            .ifPresent(
                value -> whole.putIfAbsent(field.name(), StepChoice.json(field.type(), value)));
      }
    }
    return whole;
  }
}
