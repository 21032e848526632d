package dev.tetragen.conformance.codec;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.runtime.BitReader;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.BrokenRule;
import dev.tetragen.runtime.Encodable;
import java.util.function.Consumer;

/** The generated entry points of one type, in the interpreter's terms. */
public final class JavaCodec {
  private final JavaValues java;
  private final NamedType type;
  private final Class<?> generated;

  public JavaCodec(JavaValues java, NamedType type) {
    this.java = java;
    this.type = type;
    this.generated = java.classOf(type);
  }

  Object decode(Bits bits) {
    return JavaValues.reflect(() -> generated.getMethod("decode", Bits.class).invoke(null, bits));
  }

  Object decode(Bits bits, Consumer<BrokenRule> listener) {
    return JavaValues.reflect(
        () ->
            generated.getMethod("decode", Bits.class, Consumer.class).invoke(null, bits, listener));
  }

  public Object decode(byte[] buffer, int offset, int length) {
    return JavaValues.reflect(
        () ->
            generated
                .getMethod("decode", byte[].class, int.class, int.class)
                .invoke(null, buffer, offset, length));
  }

  Object read(BitReader in) {
    return JavaValues.reflect(() -> generated.getMethod("read", BitReader.class).invoke(null, in));
  }

  Encodable construct(Value value) {
    return (Encodable) java.toJava(type, value);
  }

  public Value valueOf(Object object) {
    return java.fromJava(type, object);
  }
}
