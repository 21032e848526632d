package dev.tetragen.benchmarks.codec;

import dev.tetragen.benchmarks.hand.PduWriter;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shows that the contenders do the same work, on every input that is timed. */
public final class CodecAgreement {
  private CodecAgreement() {}

  /** Throws at the first difference in values, bits or refusals. */
  public static void require(Workload workload) {
    List<Encodable> pdus = workload.pdus();
    Frames frames = workload.frames();
    KaitaiStream stream = new ByteBufferKaitaiStream(frames.buffer);
    byte[] ours = new byte[frames.buffer.length];
    Arrays.fill(ours, (byte) 0x5A);
    byte[] theirs = ours.clone();
    PduWriter writer = new PduWriter(theirs);
    int offset = 0;
    for (int index = 0; index < pdus.size(); index++) {
      Encodable pdu = pdus.get(index);
      Object byHand = frames.decode(workload.handWritten, index);
      stream.seek(frames.offsets[index] / 8);
      same("generated value", pdu, frames.decode(workload.generated, index));
      same("hand-written value", Parts.numbers(pdu), Parts.numbers(byHand));
      same("Kaitai's value", Parts.numbers(pdu), Parts.numbers(workload.kaitai(stream)));
      int end = pdu.encode(ours, offset);
      same("end", end, workload.encodeByHand(writer, byHand, offset));
      offset = end;
    }
    same("first octet that differs", -1, Arrays.mismatch(ours, theirs));
    Frames bad = Damage.of(workload);
    for (int index = 0; index < bad.offsets.length; index++) {
      same(
          "refusal",
          refusal(bad, workload.generated, index),
          refusal(bad, workload.handWritten, index));
    }
  }

  /** Returns the mean size in memory of a decoded value, without the constants that it holds. */
  public static double resultBytes(Workload workload) {
    List<Object> values = workload.frames().decodeAll(workload.generated);
    List<Object> twins = workload.frames().decodeAll(workload.generated);
    long[] bytes =
        IntStream.range(0, values.size())
            .mapToLong(index -> Parts.ownBytes(values.get(index), twins.get(index)))
            .toArray();
    return IntStream.generate(new Order()::next)
        .limit(Order.PICKS)
        .mapToLong(index -> bytes[index])
        .average()
        .orElseThrow();
  }

  private static String refusal(Frames frames, Workload.Decoder decoder, int index) {
    try {
      return "accepted as " + frames.decode(decoder, index);
    } catch (DecodeException refused) {
      return refused.getMessage();
    }
  }

  private static void same(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException(what + ": expected " + expected + ", but got " + actual);
    }
  }
}
