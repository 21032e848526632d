package dev.tetragen.internal.cli;

import dev.tetragen.internal.checker.result.Verdict;
import dev.tetragen.internal.language.source.Diagnostic;
import java.util.List;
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
  private final transient List<Diagnostic> diagnostics;

  Exit(int code, @Nullable String reason) {
    this(code, reason, List.of());
  }

  /** For errors in the specs, which have been printed. */
  Exit(List<Diagnostic> diagnostics) {
    this(FAILED, null, diagnostics);
  }

  private Exit(int code, @Nullable String reason, List<Diagnostic> diagnostics) {
    super(reason, null, false, false);
    this.code = code;
    this.diagnostics = diagnostics;
  }

  static int codeOf(Verdict verdict) {
    return switch (verdict) {
      case PASSED -> OK;
      case FAILED -> FAILED;
      case INCONCLUSIVE -> NO_VERDICT;
    };
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  int code() {
    return code;
  }

  Optional<String> reason() {
    return Optional.ofNullable(getMessage());
  }
}
