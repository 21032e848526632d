package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.Internal;

/**
 * A rule across fields that a value breaks.
 *
 * @param type the qualified name, in the spec, of the type that has the rule
 * @param message the words of the spec's author
 * @param required whether it is enforced, and not only advised
 */
public record BrokenRule(String type, String message, boolean required) {
  /** Returns {@code value}, unless it breaks a rule that is required. */
  @Internal
  public static <T extends Encodable> T refuseIn(T value) {
    value.checkRules(BrokenRule::refuse);
    return value;
  }

  private void refuse() {
    if (required) {
      throw new IllegalArgumentException(type + ": " + message);
    }
  }
}
