package dev.tetragen.internal.language.source;

import java.util.Locale;

/** The kinds of diagnostic. Their ids are stable, and docs/errors.md explains each. */
public enum Code {
  SYNTAX,
  SPEC_HEADER,
  UNKNOWN_ANNOTATION,
  UNSETTLED,
  UNKNOWN_SPEC,
  UNKNOWN_NAME,
  AMBIGUOUS_NAME,
  DUPLICATE,
  CYCLE,
  LIMIT,
  WRONG_KIND,
  TYPE_MISMATCH,
  OUT_OF_RANGE,
  ARGUMENTS,
  WIDTH_MISMATCH,
  LATER_FIELD,
  LAYOUT,
  AMBIGUOUS_FAMILY,
  START_STATE,
  PORT,
  INCOMPLETE_MATCH,
  UNSAFE_CONDITION,
  TOO_LARGE_TO_CHECK,
  DEAD_RULE,
  DEAD_STATE,
  HIDDEN_NAME;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isError() {
    return this != DEAD_RULE && this != DEAD_STATE && this != HIDDEN_NAME;
  }
}
