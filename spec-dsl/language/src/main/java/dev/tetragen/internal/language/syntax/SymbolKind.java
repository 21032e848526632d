package dev.tetragen.internal.language.syntax;

import java.util.Locale;

/** What a word stands for. */
public enum SymbolKind {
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
  KEYWORD;

  /** Returns what a declaration or a member that starts with this keyword declares. */
  public static SymbolKind declaredBy(String keyword) {
    return switch (keyword) {
      case "type" -> ALIAS;
      case "const" -> CONSTANT;
      case "pdu", "signal" -> MESSAGE;
      case "monitor", "block" -> PROCESS;
      case "var", "pool", "member" -> VARIABLE;
      case "ask", "answer" -> FUNCTION;
      case "task" -> PROCEDURE;
      default -> valueOf(keyword.toUpperCase(Locale.ROOT));
    };
  }
}
