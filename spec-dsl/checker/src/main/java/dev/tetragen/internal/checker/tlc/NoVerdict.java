package dev.tetragen.internal.checker.tlc;

/** TLC did not finish, or said something that cannot be trusted. Never a pass. */
public final class NoVerdict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoVerdict(String cause) {
    super(cause, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
