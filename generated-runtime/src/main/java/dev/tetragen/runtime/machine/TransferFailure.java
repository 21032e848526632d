package dev.tetragen.runtime.machine;

import dev.tetragen.runtime.Message;
import java.util.Objects;

/**
 * The input of an {@code on failure of} rule.
 *
 * @param message the one whose transfer failed
 */
public record TransferFailure(Message message) {
  /** Refuses null. */
  public TransferFailure {
    Objects.requireNonNull(message, "message");
  }

  @Override
  public String toString() {
    return "failure of " + message;
  }
}
