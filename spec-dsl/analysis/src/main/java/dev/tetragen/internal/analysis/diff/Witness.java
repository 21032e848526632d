package dev.tetragen.internal.analysis.diff;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;

/** Bits that the old type accepts, and that the new one refuses or reads differently. */
public record Witness(String bits, Reading before, Reading after) {
  /** What the interpreter made of the bits: for people, and as {@code decode} prints it. */
  public record Reading(String text, Object json) {
    static Reading of(NamedType type, Value value) {
      return new Reading(ValueText.of(type, value), ValueWriter.toJson(type, value));
    }

    static Reading of(CodecFault fault) {
      return new Reading("refused: " + fault.describe(), ValueWriter.toJson(fault));
    }
  }
}
