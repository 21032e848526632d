package dev.tetragen.internal.language.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.Arrays;

/** An exact integer in two's complement, with a condition for each bit. A truth is 0 or 1. */
final class Word {
  private final Logic logic;
  private final int[] bits;

  private Word(Logic logic, int[] bits) {
    this.logic = logic;
    this.bits = bits;
  }

  /** Takes bits with the least significant first. */
  static Word unsigned(Logic logic, int... bits) {
    return new Word(logic, Arrays.copyOf(bits, bits.length + 1));
  }

  static Word of(Logic logic, BigInteger value) {
    int[] bits = new int[value.bitLength() + 1];
    Arrays.setAll(bits, bit -> value.testBit(bit) ? Logic.TRUE : Logic.FALSE);
    return new Word(logic, bits);
  }

  static Word of(Logic logic, long value) {
    return of(logic, BigInteger.valueOf(value));
  }

  /** Returns the number of bits, the sign included. */
  int width() {
    return bits.length;
  }

  int bit(int index) {
    return bits[Math.min(index, bits.length - 1)];
  }

  Word plus(Word other) {
    return add(other, false);
  }

  Word minus(Word other) {
    return add(other, true);
  }

  private Word add(Word other, boolean subtract) {
    int[] sum = new int[Math.max(width(), other.width()) + 1];
    int carry = subtract ? Logic.TRUE : Logic.FALSE;
    for (int index = 0; index < sum.length; index++) {
      int odd = logic.xor(bit(index), subtract ? logic.not(other.bit(index)) : other.bit(index));
      sum[index] = logic.xor(odd, carry);
      carry = logic.choose(odd, carry, bit(index));
    }
    return new Word(logic, sum);
  }

  /** Returns this word where {@code condition} holds, and {@code otherwise} elsewhere. */
  Word where(int condition, Word otherwise) {
    int[] chosen = new int[Math.max(width(), otherwise.width())];
    Arrays.setAll(chosen, index -> logic.choose(condition, bit(index), otherwise.bit(index)));
    return new Word(logic, chosen);
  }

  int differsFrom(Word other) {
    int differs = Logic.FALSE;
    for (int index = 0; index < Math.max(width(), other.width()); index++) {
      differs = logic.or(logic.xor(bit(index), other.bit(index)), differs);
    }
    return differs;
  }

  int is(BigInteger value) {
    return logic.not(differsFrom(of(logic, value)));
  }

  int isBelow(Word other) {
    int sign = Math.max(width(), other.width()) - 1;
    int below = Logic.FALSE;
    for (int index = 0; index <= sign; index++) {
      int decides = logic.xor(bit(index), other.bit(index));
      below = logic.choose(decides, index == sign ? bit(index) : other.bit(index), below);
    }
    return below;
  }

  int isAbove(long value) {
    return of(logic, value).isBelow(this);
  }

  int isIn(Ranges ranges) {
    int inside = Logic.FALSE;
    for (Ranges.Range range : ranges.parts()) {
      int inRange =
          range.low().equals(range.high())
              ? is(range.low())
              : logic.without(
                  isBelow(of(logic, range.high().add(BigInteger.ONE))),
                  isBelow(of(logic, range.low())));
      inside = logic.or(inside, inRange);
    }
    return inside;
  }
}
