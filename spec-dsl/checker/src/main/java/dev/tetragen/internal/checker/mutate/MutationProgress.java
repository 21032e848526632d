package dev.tetragen.internal.checker.mutate;

/**
 * How far a run has come.
 *
 * @param what the things that are being counted
 */
public record MutationProgress(String what, int done, int total, int survivors) {
  @Override
  public String toString() {
    return done
        + " of "
        + total
        + " "
        + what
        + (survivors == 0 ? "" : ", " + survivors + " survived");
  }
}
