package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.Arrays;

/** An exact integer in two's complement, with a condition for each bit. A truth is 0 or 1. */
final class BitVector {
  private final Bdd bdd;
  private final int[] bits;

  private BitVector(Bdd bdd, int[] bits) {
    this.bdd = bdd;
    this.bits = bits;
  }

  /** Takes bits with the least significant first. */
  static BitVector unsigned(Bdd bdd, int... bits) {
    return new BitVector(bdd, Arrays.copyOf(bits, bits.length + 1));
  }

  static BitVector of(Bdd bdd, BigInteger value) {
    int[] bits = new int[value.bitLength() + 1];
    Arrays.setAll(bits, bit -> value.testBit(bit) ? Bdd.TRUE : Bdd.FALSE);
    return new BitVector(bdd, bits);
  }

  static BitVector of(Bdd bdd, long value) {
    return of(bdd, BigInteger.valueOf(value));
  }

  /** Returns the number of bits, the sign included. */
  int width() {
    return bits.length;
  }

  int bit(int index) {
    return bits[Math.min(index, bits.length - 1)];
  }

  BitVector plus(BitVector other) {
    return add(other, false);
  }

  BitVector minus(BitVector other) {
    return add(other, true);
  }

  private BitVector add(BitVector other, boolean subtract) {
    int[] sum = new int[Math.max(width(), other.width()) + 1];
    int carry = subtract ? Bdd.TRUE : Bdd.FALSE;
    for (int index = 0; index < sum.length; index++) {
      int odd = bdd.xor(bit(index), subtract ? bdd.not(other.bit(index)) : other.bit(index));
      sum[index] = bdd.xor(odd, carry);
      carry = bdd.choose(odd, carry, bit(index));
    }
    return new BitVector(bdd, sum);
  }

  /** Returns this word where {@code condition} holds, and {@code otherwise} elsewhere. */
  BitVector where(int condition, BitVector otherwise) {
    int[] chosen = new int[Math.max(width(), otherwise.width())];
    Arrays.setAll(chosen, index -> bdd.choose(condition, bit(index), otherwise.bit(index)));
    return new BitVector(bdd, chosen);
  }

  int differsFrom(BitVector other) {
    int differs = Bdd.FALSE;
    for (int index = 0; index < Math.max(width(), other.width()); index++) {
      differs = bdd.or(bdd.xor(bit(index), other.bit(index)), differs);
    }
    return differs;
  }

  int is(BigInteger value) {
    return bdd.not(differsFrom(of(bdd, value)));
  }

  int isBelow(BitVector other) {
    int sign = Math.max(width(), other.width()) - 1;
    int below = Bdd.FALSE;
    for (int index = 0; index <= sign; index++) {
      int decides = bdd.xor(bit(index), other.bit(index));
      below = bdd.choose(decides, index == sign ? bit(index) : other.bit(index), below);
    }
    return below;
  }

  int isAbove(long value) {
    return of(bdd, value).isBelow(this);
  }

  int isIn(Ranges ranges) {
    int inside = Bdd.FALSE;
    for (Ranges.Range range : ranges.parts()) {
      int inRange =
          range.low().equals(range.high())
              ? is(range.low())
              : bdd.without(
                  isBelow(of(bdd, range.high().add(BigInteger.ONE))),
                  isBelow(of(bdd, range.low())));
      inside = bdd.or(inside, inRange);
    }
    return inside;
  }
}
