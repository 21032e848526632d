package dev.tetragen.benchmarks.codec;

import dev.tetragen.runtime.Bits;
import java.util.List;
import java.util.stream.IntStream;

/** PDUs in one buffer. Each starts on an octet, since Kaitai Struct can seek to nothing finer. */
final class Frames {
  final byte[] buffer;
  final int[] offsets;
  final int[] lengths;

  private Frames(int count, int octets) {
    buffer = new byte[octets];
    offsets = new int[count];
    lengths = new int[count];
  }

  static Frames of(List<Bits> pdus) {
    Frames frames = new Frames(pdus.size(), pdus.stream().mapToInt(Frames::octets).sum());
    int offset = 0;
    for (int index = 0; index < pdus.size(); index++) {
      Bits pdu = pdus.get(index);
      frames.offsets[index] = offset;
      frames.lengths[index] = pdu.length();
      pdu.copyTo(frames.buffer, offset);
      offset += 8 * octets(pdu);
    }
    return frames;
  }

  private static int octets(Bits pdu) {
    return (pdu.length() + 7) / 8;
  }

  Object decode(Workload.Decoder decoder, int index) {
    return decoder.decode(buffer, offsets[index], lengths[index]);
  }

  List<Object> decodeAll(Workload.Decoder decoder) {
    return IntStream.range(0, offsets.length).mapToObj(index -> decode(decoder, index)).toList();
  }
}
