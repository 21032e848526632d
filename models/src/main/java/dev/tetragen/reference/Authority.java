package dev.tetragen.reference;

/** Says who may do what. After an answer has changed, call {@link Swmi#authorityChanged()}. */
@FunctionalInterface
public interface Authority {
  /** Allows nothing. A SwMI has this one unless it is given another. */
  Authority NONE = (user, right, subject) -> false;

  /**
   * Returns whether {@code user} has {@code right} over {@code subject}, a user or a group. An
   * exception counts as a no.
   */
  boolean allows(int user, Right right, int subject);
}
