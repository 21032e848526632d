package dev.tetragen.runtime.internal;

/** What a state did with an input. */
public enum Handling {
  /** A rule took it. */
  TAKEN,
  /** An {@code ignore} rule took it. */
  IGNORED,
  /** It stays queued, and later messages may pass it. */
  SAVED,
  /** No rule matched, and it is dropped. */
  UNEXPECTED
}
