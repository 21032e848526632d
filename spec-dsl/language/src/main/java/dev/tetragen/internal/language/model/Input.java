package dev.tetragen.internal.language.model;

/** What starts a step. */
public sealed interface Input {
  String name();

  record Received(StructDef message) implements Input {
    @Override
    public String name() {
      return message.name().simple();
    }
  }

  record Expiry(String name) implements Input {}

  record Spontaneous(String name) implements Input {}
}
