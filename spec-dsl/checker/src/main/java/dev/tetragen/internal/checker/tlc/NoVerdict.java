package dev.tetragen.internal.checker.tlc;

import java.util.Optional;

/** TLC did not finish, or said something that cannot be trusted. Never a pass. */
public final class NoVerdict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Optional<TlcOutput> outputSoFar;

  public NoVerdict(String cause) {
    this(cause, Optional.empty());
  }

  NoVerdict(String cause, Optional<TlcOutput> outputSoFar) {
    super(cause, null, false, false);
    this.outputSoFar = outputSoFar;
  }

  /** Returns what a run had printed when it was cut short. What it had found by then is real. */
  public Optional<TlcOutput> outputSoFar() {
    return outputSoFar;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
