package dev.tetragen.internal.language.model;

import java.util.function.Function;
import java.util.stream.Stream;

/** How a reader learns where a stretch ends that has no length before it. */
public sealed interface Extent {
  <R> R match(Function<Given, R> given, Function<Leaving, R> leaving);

  default Stream<Expr> expressions() {
    return match(
        given -> Stream.of(given.bits), leaving -> Stream.of(leaving.bits, leaving.filled));
  }

  /** Earlier fields give its bits. Content can fill from {@code min} to {@code max} of them. */
  record Given(Expr bits, int min, int max) implements Extent {
    @Override
    public <R> R match(Function<Given, R> given, Function<Leaving, R> leaving) {
      return given.apply(this);
    }
  }

  /**
   * It takes what the rows after it do not need.
   *
   * @param bits those of the rows after it
   * @param filled whether fill bits follow those rows
   */
  record Leaving(Expr bits, Expr filled) implements Extent {
    @Override
    public <R> R match(Function<Given, R> given, Function<Leaving, R> leaving) {
      return leaving.apply(this);
    }
  }
}
