package dev.tetragen.internal.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends a command with an exit code and at most one line of explanation. */
final class Exit extends RuntimeException {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int WRONG_CALL = 2;
  static final int NO_VERDICT = 3;

  private static final long serialVersionUID = 1L;

  private final int code;

  Exit(int code, @Nullable String reason) {
    super(reason, null, false, false);
    this.code = code;
  }

  int code() {
    return code;
  }

  Optional<String> reason() {
    return Optional.ofNullable(getMessage());
  }
}
