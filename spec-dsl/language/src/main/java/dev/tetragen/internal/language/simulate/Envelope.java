package dev.tetragen.internal.language.simulate;

import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Value;
import java.util.Optional;

/** A message with its type. */
public record Envelope(StructDef type, Value value) {
  /** Returns its bits, if it is a PDU. */
  public Optional<String> bits() {
    return type.kind() == StructDef.Kind.PDU
        ? Optional.of(Encoder.encode(type, value))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return ValueText.of(type, value);
  }
}
