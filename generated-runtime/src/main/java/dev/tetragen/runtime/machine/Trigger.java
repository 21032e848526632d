package dev.tetragen.runtime.machine;

/**
 * The input of a {@code spontaneous} step.
 *
 * @param name its name in the spec
 */
public record Trigger(String name) {
  @Override
  public String toString() {
    return name;
  }
}
