package dev.tetragen.internal.generator.layout;

import dev.tetragen.internal.language.model.Expr;
import java.util.function.Function;

/** How a reader learns the number of items in a list. */
public sealed interface ItemCount {
  <R> R match(
      Function<Prefixed, R> prefixed,
      Function<Computed, R> computed,
      Function<ToTheEnd, R> toTheEnd);

  record Prefixed(int width) implements ItemCount {
    @Override
    public <R> R match(
        Function<Prefixed, R> prefixed,
        Function<Computed, R> computed,
        Function<ToTheEnd, R> toTheEnd) {
      return prefixed.apply(this);
    }
  }

  record Computed(Expr value) implements ItemCount {
    @Override
    public <R> R match(
        Function<Prefixed, R> prefixed,
        Function<Computed, R> computed,
        Function<ToTheEnd, R> toTheEnd) {
      return computed.apply(this);
    }
  }

  record ToTheEnd() implements ItemCount {
    @Override
    public <R> R match(
        Function<Prefixed, R> prefixed,
        Function<Computed, R> computed,
        Function<ToTheEnd, R> toTheEnd) {
      return toTheEnd.apply(this);
    }
  }
}
