package dev.tetragen.benchmarks.codec;

import java.util.Random;

/** Picks among the inputs, in an order too long for the processor to learn their branches. */
final class Order {
  /** So few inputs stay in the cache, as a PDU does that was just received or built. */
  static final int INPUTS = 512;

  static final int PICKS = 1 << 16;

  private final int[] picks = new Random(4).ints(PICKS, 0, INPUTS).toArray();
  private int count;

  int next() {
    return picks[count++ & (PICKS - 1)];
  }
}
