package dev.tetragen.internal.language.model;

/**
 * How many bits something takes.
 *
 * @param greedy whether it may take all that is left, so that nothing can follow it
 */
public record Size(int min, int max, boolean greedy) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;
  public static final Size NOTHING = exactly(0);

  public static Size exactly(int bits) {
    return new Size(bits, bits, false);
  }

  public boolean isFixed() {
    return min == max;
  }

  public Size then(Size next) {
    return new Size(
        saturate((long) min + next.min), saturate((long) max + next.max), greedy || next.greedy);
  }

  public Size or(Size other) {
    return new Size(Math.min(min, other.min), Math.max(max, other.max), greedy || other.greedy);
  }

  public Size times(int fewest, int most) {
    return new Size(saturate((long) min * fewest), saturate((long) max * most), greedy);
  }

  static int saturate(long bits) {
    return (int) Math.min(bits, UNBOUNDED);
  }

  @Override
  public String toString() {
    if (isFixed()) {
      return min + (min == 1 ? " bit" : " bits");
    }
    return max == UNBOUNDED ? min + " bits or more" : min + " to " + max + " bits";
  }
}
