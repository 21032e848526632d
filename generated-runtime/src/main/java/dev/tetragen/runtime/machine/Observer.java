package dev.tetragen.runtime.machine;

/**
 * Sees the steps of a machine. An input is a message, a {@link TransferFailure}, a {@link Timer} or
 * a {@link Trigger}.
 *
 * @param <S> the states of the process
 */
public interface Observer<S> {
  /** A rule took {@code input}. The two states may be the same. */
  default void transition(S from, Object input, S to) {}

  /**
   * An {@code ignore} rule took {@code input}, or it is a failure report that no rule took. Unless
   * overridden, that is a transition too.
   */
  default void ignored(S state, Object input) {
    transition(state, input, state);
  }

  /** No rule took {@code input}, and it was dropped. */
  default void unexpected(S state, Object input) {}

  /** A step threw an exception, and the machine has stopped. */
  default void failed() {}
}
