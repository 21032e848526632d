package dev.tetragen.internal.analysis.diff.layout;

/** A comparison has used up its budget of steps or memory, or has met what it cannot follow. */
final class TooHard extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooHard() {
    super(null, null, false, false);
  }

  static void unless(boolean canFollow) {
    if (!canFollow) {
      throw new TooHard();
    }
  }
}
