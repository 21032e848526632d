package dev.tetragen.internal.analysis.diff.layout;

import java.util.Optional;

/** Ends a comparison: bits that meet {@code condition} seem to be refused, or to read otherwise. */
final class Suspicion extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int condition;

  /** Spare bits that must not be as they are written. */
  final transient Optional<NumberNode> flipped;

  Suspicion(int condition, Optional<NumberNode> flipped) {
    super(null, null, false, false);
    this.condition = condition;
    this.flipped = flipped;
  }
}
