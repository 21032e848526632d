package dev.tetragen.internal.analysis.vectors;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;

/** Bits, and what a decoder must make of them. */
public sealed interface Vector {
  /** Returns why it is in the set, for people. */
  String about();

  String bits();

  /** Bits that decode to {@code value}, which encodes to {@code canonical}. */
  record Valid(String about, String bits, Value value, String canonical) implements Vector {}

  /** Bits that are refused at the row {@code path}, which starts at bit {@code offset}. */
  record Invalid(String about, String bits, CodecFault.Kind fault, String path, int offset)
      implements Vector {}

  /** Lets the interpreter say which of the two {@code bits} are. */
  static Vector of(NamedType type, String about, String bits) {
    Value value;
    try {
      value = Decoder.decode(type, bits).value();
    } catch (CodecFault fault) {
      return new Invalid(about, bits, fault.kind(), fault.path(), fault.offset());
    }
    return new Valid(about, bits, value, Encoder.encode(type, value));
  }
}
