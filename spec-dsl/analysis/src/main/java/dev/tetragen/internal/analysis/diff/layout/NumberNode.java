package dev.tetragen.internal.analysis.diff.layout;

import dev.tetragen.internal.language.model.Ranges;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row that holds one number. */
final class NumberNode extends LayoutNode {
  /** What the number is for. */
  enum Role {
    FIELD,
    TAG,
    CONSTANT,
    SPARE,
    COUNT,
    LENGTH,
    /** An O-, P- or M-bit. */
    PRESENCE,
    /** An M-bit behind which only unknown elements can come. */
    MORE;

    /** Returns whether a value shows the number under a name. */
    boolean isShown() {
      return this == FIELD || this == TAG;
    }
  }

  private static final int UNSET = -1;

  final Role role;
  final int width;

  /** What it may hold; for spare bits, what is written. */
  final Ranges allowed;

  /** The names of its numbers, if it is an enum or a tag. */
  final Optional<Map<BigInteger, String>> names;

  private final int[] received;
  private @Nullable BitVector value;

  NumberNode(NodeLocation place, Role role, int width, Ranges allowed) {
    this(place, role, width, allowed, Optional.empty());
  }

  NumberNode(
      NodeLocation place,
      Role role,
      int width,
      Ranges allowed,
      Optional<Map<BigInteger, String>> names) {
    super(place);
    this.role = role;
    this.width = width;
    this.allowed = allowed;
    this.names = names;
    this.received = new int[place.side().sends() ? 0 : width];
    Arrays.fill(received, UNSET);
  }

  static NumberNode flag(NodeLocation place, Role role) {
    return new NumberNode(place, role, 1, Ranges.ofWidth(1));
  }

  /** Returns the number. It means nothing where the row is absent, or has not been reached. */
  BitVector value() {
    if (value == null) {
      value =
          place.side().sends()
              ? place.side().facts.unknown(allowed)
              : BitVector.unsigned(
                  bdd, Arrays.stream(received).map(bit -> Math.max(bit, Bdd.FALSE)).toArray());
    }
    return value;
  }

  /** Returns whether anything has asked for its number yet. */
  boolean hasValue() {
    return value != null;
  }

  int isSet() {
    return value().bit(0);
  }

  /** Returns a bit, counted from the first on the wire. */
  int bitAt(int offset) {
    return value().bit(width - 1 - offset);
  }

  void receive(int offset, int bit, int condition) {
    int index = width - 1 - offset;
    received[index] = received[index] == UNSET ? bit : bdd.choose(condition, bit, received[index]);
    value = null;
  }

  Ranges named() {
    return Ranges.of(names.orElse(Map.of()).keySet());
  }
}
