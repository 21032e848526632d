package dev.tetragen.internal.checker.tlc;

/** An option of a check that makes no sense. */
public final class BadSetting extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadSetting(String complaint) {
    super(complaint, null, false, false);
  }

  public static void requireInRange(long value, long min, long max, String what) {
    if (value < min || value > max) {
      throw new BadSetting(what + " is " + value + ", but must be " + min + ".." + max);
    }
  }
}
