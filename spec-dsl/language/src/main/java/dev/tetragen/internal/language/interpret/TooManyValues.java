package dev.tetragen.internal.language.interpret;

import java.util.Optional;

/** A domain cannot be listed in full. */
public final class TooManyValues extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is empty if there are simply more values than the limit. */
  TooManyValues(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  /** Returns a clause that says why unknown parts cannot stand for each other, if that is why. */
  public Optional<String> reason() {
    return Optional.of(reason).filter(text -> !text.isEmpty());
  }
}
