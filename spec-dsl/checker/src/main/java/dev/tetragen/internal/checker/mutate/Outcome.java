package dev.tetragen.internal.checker.mutate;

import dev.tetragen.internal.checker.search.Ruling;

/** What one system makes of one mutant. */
record Outcome(Kind kind, String cause) {
  /** Only the last depends on the machine and its load. */
  enum Kind {
    UNREACHED,
    PASSED,
    FAILED,
    INVALID,
    UNDECIDED,
    EXHAUSTED
  }

  static Outcome of(Ruling ruling) {
    Kind kind =
        switch (ruling.verdict()) {
          case PASSED -> Kind.PASSED;
          case FAILED -> Kind.FAILED;
          case INCONCLUSIVE -> ruling.repeatable() ? Kind.UNDECIDED : Kind.EXHAUSTED;
        };
    return new Outcome(kind, ruling.cause());
  }

  /** Returns whether no other system need be asked. */
  boolean isFinal() {
    return kind == Kind.FAILED || kind == Kind.INVALID;
  }
}
