package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.Set;

/** What a top-level name must be in some place. */
enum Wanted {
  TYPE("type"),
  VALUE("name"),
  FUNCTION("function"),
  PDU("PDU"),
  MESSAGE("message"),
  INPUT("message or timer"),
  PROCESS("process"),
  ABSTRACT_SYSTEM("abstract system");

  private static final Set<SymbolKind> TYPES =
      Set.of(
          SymbolKind.ALIAS,
          SymbolKind.ENUM,
          SymbolKind.CHOICE,
          SymbolKind.FAMILY,
          SymbolKind.ELEMENT,
          SymbolKind.MESSAGE);

  private final String noun;

  Wanted(String noun) {
    this.noun = noun;
  }

  /** Returns whether an editor should propose a name of that kind. */
  boolean takes(SymbolKind kind) {
    return switch (this) {
      case TYPE -> TYPES.contains(kind);
      case VALUE -> TYPES.contains(kind) || kind == SymbolKind.CONSTANT || FUNCTION.takes(kind);
      case FUNCTION -> kind == SymbolKind.FUNCTION;
      case PDU, MESSAGE, INPUT -> kind == SymbolKind.MESSAGE || kind == SymbolKind.FAMILY;
      case PROCESS -> kind == SymbolKind.PROCESS;
      case ABSTRACT_SYSTEM -> kind == SymbolKind.SYSTEM;
    };
  }

  @Override
  public String toString() {
    return noun;
  }
}
