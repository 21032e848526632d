package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.FindingId;

/**
 * Something that a check found.
 *
 * @param expected whether the spec has it on record
 * @param untraced whether the check ended before it had the steps that lead there
 */
public record Finding(FindingId id, boolean expected, Trace trace, boolean untraced) {
  public Finding(FindingId id, boolean expected, Trace trace) {
    this(id, expected, trace, false);
  }
}
