package dev.tetragen.internal.language.model;

/** What starts a step. */
public sealed interface Input {
  String name();

  /** Returns the place of a timer in its array, which a rule names after {@code from}; else 0. */
  default int index() {
    return IndexedName.indexIn(name());
  }

  /** Returns it as the head of a rule has it. */
  default String phrase() {
    return name();
  }

  /** An input that comes to a port, and has a message. */
  sealed interface AtPort extends Input {
    StructDef message();

    @Override
    default String name() {
      return message().name().simple();
    }
  }

  record Received(StructDef message) implements AtPort {}

  /** A report that the transfer of a message that the port sent has failed. */
  record Failure(StructDef message) implements AtPort {
    @Override
    public String phrase() {
      return "failure of " + name();
    }
  }

  record Expiry(String name) implements Input {}

  record Spontaneous(String name) implements Input {}
}
