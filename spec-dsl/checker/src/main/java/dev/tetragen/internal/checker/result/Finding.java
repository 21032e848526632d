package dev.tetragen.internal.checker.result;

import dev.tetragen.internal.language.model.FindingId;

/** Something that a check found; {@code expected} if the spec has it on record. */
public record Finding(FindingId id, boolean expected, Trace trace) {}
