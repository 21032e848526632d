package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.BitWriter;
import dev.tetragen.runtime.internal.Internal;
import java.util.function.Consumer;

/** A value with a layout on the wire: every generated PDU, element, choice and family. */
public interface Encodable {
  /** Returns the number of bits that this value takes. */
  int bitLength();

  /**
   * Writes this value into {@code buffer} at any bit offset, and allocates nothing. The bits around
   * it keep their values, but up to seven following octets are written back, so two threads must
   * not encode side by side in one array.
   *
   * @return the offset of the first bit after the value
   * @throws IndexOutOfBoundsException if the value does not fit; nothing is written then
   * @throws IllegalArgumentException if it breaks a rule that its spec requires; nor is it then
   */
  default int encode(byte[] buffer, int bitOffset) {
    BrokenRule.refuseIn(this);
    long saved = BitWriter.save(buffer, bitOffset, bitLength());
    return BitWriter.restore(buffer, write(buffer, bitOffset), saved);
  }

  /**
   * Returns the bits of this value.
   *
   * @throws IllegalArgumentException if it breaks a rule that its spec requires
   */
  default Bits encode() {
    return Bits.of(BrokenRule.refuseIn(this));
  }

  /** Tells {@code listener} of each rule across fields that this value, or a part of it, breaks. */
  default void checkRules(Consumer<? super BrokenRule> listener) {}

  /**
   * As {@link #encode(byte[], int)}, but checks nothing, and may clear up to 63 bits behind the
   * value.
   */
  @Internal
  int write(byte[] buffer, int bitOffset);
}
