package dev.tetragen.internal.checker.search;

/** A search has met a limit. */
final class GaveUp extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String reason;
  final boolean repeatable;

  GaveUp(String reason, boolean repeatable) {
    super(reason, null, false, false);
    this.reason = reason;
    this.repeatable = repeatable;
  }
}
