package dev.tetragen.internal.language.interpret;

/** A value does not fit its type. */
public final class RangeFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RangeFault(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
