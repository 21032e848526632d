package dev.tetragen.reference;

import dev.tetragen.runtime.Message;

/** What lies above a {@link Terminal}. */
@FunctionalInterface
public interface Application {
  /** Takes an indication or a confirmation for the user. */
  void show(Message primitive);

  /** Takes news of the call that needs no answer, such as an {@code AlertIndication}. */
  default void status(Message primitive) {}

  /** Returns whether a call with direct set-up is taken at once. If not, the terminal rings. */
  default boolean takesDirectCalls() {
    return true;
  }

  /** Takes news of AL, which must not reach the user (EN 300 392-11-21, action 501). */
  default void note(Message primitive) {}

  /** Returns whether AL may open the microphone now. */
  default boolean allowsListening() {
    return false;
  }

  /** A request does not apply in the present state, or is none. It has changed nothing. */
  default void notPossible(Message request) {}

  /** Some bits were malformed, or of no procedure here. They have changed nothing. */
  default void dropped(String reason) {}
}
