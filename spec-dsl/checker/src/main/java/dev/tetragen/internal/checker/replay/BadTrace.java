package dev.tetragen.internal.checker.replay;

/** A saved trace that cannot be read, or that is not about these specs. */
public final class BadTrace extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadTrace(String reason) {
    // What a damaged file holds must not break the line.
    super(reason.replaceAll("\\p{Cntrl}", "?"));
  }
}
