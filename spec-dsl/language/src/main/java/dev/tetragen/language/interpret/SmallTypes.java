package dev.tetragen.language.interpret;

import dev.tetragen.language.model.Domains;
import dev.tetragen.language.model.Type;
import dev.tetragen.language.model.Value;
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
}
