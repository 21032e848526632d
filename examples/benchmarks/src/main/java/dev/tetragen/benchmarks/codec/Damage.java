package dev.tetragen.benchmarks.codec;

import dev.tetragen.runtime.Bits;
import dev.tetragen.runtime.DecodeException;
import dev.tetragen.runtime.Encodable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes bad PDUs of good ones: cut short, too long, or with a bit flipped. */
final class Damage {
  private Damage() {}

  static Frames of(Workload workload) {
    Random random = new Random(2);
    List<Encodable> good = workload.pdus();
    List<Bits> bad = new ArrayList<>();
    while (bad.size() < good.size()) {
      Bits damaged = damage(good.get(bad.size()).encode(), random);
      if (isRefusedByHand(workload, damaged)) {
        bad.add(damaged);
      }
    }
    return Frames.of(bad);
  }

  private static Bits damage(Bits pdu, Random random) {
    StringBuilder bits = new StringBuilder(pdu.toString());
    int place = random.nextInt(pdu.length());
    switch (random.nextInt(8)) {
      case 0 -> bits.setLength(place);
      case 1 -> bits.append(Integer.toBinaryString(place));
      // Most flips leave a valid PDU, so more of them are tried.
      default -> bits.setCharAt(place, pdu.get(place) ? '0' : '1');
    }
    return Bits.parse(bits);
  }

  private static boolean isRefusedByHand(Workload workload, Bits pdu) {
    try {
      workload.handWritten.decode(pdu.toByteArray(), 0, pdu.length());
      return false;
    } catch (DecodeException refused) {
      return true;
    } catch (UnsupportedOperationException anotherPdu) {
      return false;
    }
  }
}
