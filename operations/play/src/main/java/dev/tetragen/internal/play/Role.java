package dev.tetragen.internal.play;

import dev.tetragen.log.LoggedPdu;

/** The side that plays on a {@link Stage}. */
interface Role {
  LoggedPdu.Direction hears();

  void receive(LoggedPdu pdu);

  /** Checks an action, and returns what does it. It changes nothing itself. */
  Runnable prepare(String name, Node arguments);

  /** Tells, at the end of an answer, of what has changed with no callback. */
  default void look() {}
}
