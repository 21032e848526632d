package dev.tetragen.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.conformance.codec.Capture;
import dev.tetragen.conformance.codec.JavaCodec;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.Encoder;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The library's generated decoders take or refuse any bits just as the interpreter does. An input
 * is an octet that picks the family, one with the number of padding bits, and then the bits.
 */
final class DecoderTarget implements Target {
  private static final int HEADER = 2;

  private final Model model = Specs.library();
  private final JavaValues java = new JavaValues(model, DecoderTarget.class.getClassLoader());
  private final List<NamedType> families =
      model.types().stream().filter(FamilyDef.class::isInstance).toList();

  @Override
  public List<String> guides() {
    return List.of("tetra.**", "dev.tetragen.runtime.**");
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (NamedType family : families) {
      byte index = (byte) families.indexOf(family);
      new VectorSearch(family, 1, vector -> seeds.add(input(index, vector.bits()))).addRandom(20);
    }
    return seeds;
  }

  @Override
  public List<String> words() {
    return List.of("\\x00\\x00", "\\xFF\\xFF");
  }

  private static byte[] input(byte family, String bits) {
    byte[] octets = Capture.padded(bits);
    return ByteBuffer.allocate(HEADER + octets.length)
        .put(family)
        .put((byte) (-bits.length() & 7))
        .put(octets)
        .array();
  }

  @Override
  public void run(byte[] input) {
    if (input.length <= HEADER) {
      return;
    }
    NamedType type = families.get((input[0] & 0xFF) % families.size());
    int length = 8 * (input.length - HEADER) - (input[1] & 7);
    String bits = Bits.copyOf(input, 8 * HEADER, length).toString();
    assertThat(generated(type, input, length)).isEqualTo(interpreted(type, bits));
  }

  private List<Object> generated(NamedType type, byte[] input, int length) {
    JavaCodec codec = new JavaCodec(java, type);
    try {
      Encodable decoded = (Encodable) codec.decode(input, 8 * HEADER, length);
      return List.of(codec.valueOf(decoded), decoded.encode().toString());
    } catch (DecodeException refused) {
      return List.of(refused.path(), refused.offset());
    }
  }

  private static List<Object> interpreted(NamedType type, String bits) {
    Value value;
    try {
      value = Decoder.decode(type, bits).value();
    } catch (CodecFault refused) {
      return List.of(refused.path(), refused.offset());
    }
    return List.of(value, Encoder.encode(type, value));
  }
}
