package dev.tetragen.internal.language.assist;

import java.util.List;

/** The kinds of block, each with the words that start its items and those that go on with one. */
enum Place {
  FILE(
      "spec import type const open enum element pdu choice family signal function"
          + " abstract process system",
      "at most extends"),
  VALUES("", ""),
  ALTERNATIVES("", ""),
  FAMILY("", ""),
  ROWS("spare optional type2 type3 type4 repeated", "when at most"),
  PROCESS("port timer var ask task procedure start state", "of to ms s min h"),
  PORT("in out", ""),
  RULES("on ignore save spontaneous", "with via from when"),
  STATEMENTS("if else match for let send goto set reset", "via"),
  ARMS("else", ""),
  SYSTEM(
      "connect environment invariant settled reachable progress expect",
      "to capacity lossy leads at violation unexpected range"),
  OFFERS("", "to at most");

  private final String first;
  private final String later;

  Place(String first, String later) {
    this.first = first;
    this.later = later;
  }

  List<String> firstWords() {
    return first.isEmpty() ? List.of() : List.of(first.split(" "));
  }

  List<String> laterWords() {
    return later.isEmpty() ? List.of() : List.of(later.split(" "));
  }

  /** Returns the kind of the block that an item here opens. */
  Place inside(String keyword) {
    return switch (this) {
      case FILE ->
          switch (keyword) {
            case "enum" -> VALUES;
            case "choice" -> ALTERNATIVES;
            case "family" -> FAMILY;
            case "process" -> PROCESS;
            case "system" -> SYSTEM;
            default -> ROWS;
          };
      case PROCESS -> keyword.equals("port") ? PORT : keyword.equals("state") ? RULES : STATEMENTS;
      case STATEMENTS -> keyword.equals("match") ? ARMS : STATEMENTS;
      case RULES, ARMS -> STATEMENTS;
      case SYSTEM -> OFFERS;
      case VALUES, ALTERNATIVES, FAMILY, ROWS, PORT, OFFERS -> ROWS;
    };
  }
}
