package dev.tetragen.internal.language.interpret;

import dev.tetragen.internal.language.model.Domains;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.Value;
import java.util.List;
import java.util.Optional;

/** Lists the values of a small type. */
public final class SmallTypes {
  private SmallTypes() {}

  /** Returns every valid value of {@code type}, unless there are too many to list. */
  public static Optional<List<Value>> valuesOf(Type type) {
    return Domains.combinations(type)
        .map(values -> values.stream().filter(value -> Encoder.isConsistent(type, value)).toList());
  }

  /** Returns what an {@code ask} of an instance can answer, unless that is too much to list. */
  public static Optional<List<Value>> answersOf(SystemDef.Instance instance, ProcessDef.Hook hook) {
    return Optional.ofNullable(instance.answers().get(hook.name()))
        .or(() -> valuesOf(hook.result().orElseThrow()));
  }
}
