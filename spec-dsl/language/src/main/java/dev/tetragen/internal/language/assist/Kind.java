package dev.tetragen.internal.language.assist;

/** What a word stands for. */
public enum Kind {
  NAMESPACE,
  ALIAS,
  CONSTANT,
  ENUM,
  CHOICE,
  FAMILY,
  ELEMENT,
  /** A PDU or a signal. */
  MESSAGE,
  PROCESS,
  SYSTEM,
  /** A value of an enum. */
  VALUE,
  ALTERNATIVE,
  FIELD,
  PARAMETER,
  PORT,
  TIMER,
  VARIABLE,
  /** What is called for its result, such as an {@code ask}. */
  FUNCTION,
  /** What is called as a statement: a procedure or a task. */
  PROCEDURE,
  STATE,
  /** The name of a spontaneous step. */
  TRIGGER,
  LOCAL,
  INSTANCE,
  CLAIM,
  /** A word of the language itself. */
  KEYWORD
}
