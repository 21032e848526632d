package dev.tetragen.internal.language.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gives up on one item. Its error has been reported, here or at something that it uses, so whoever
 * catches this says nothing more and goes on with the next item.
 */
final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Abandoned() {
    super(null, null, false, false);
  }

  static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Abandoned reported) {
      return Optional.empty();
    }
  }

  static boolean succeeds(Runnable work) {
    try {
      work.run();
      return true;
    } catch (Abandoned reported) {
      return false;
    }
  }

  /** Tries every item, so that each reports its own error, and only then gives up if any failed. */
  static <S, T> List<T> all(List<S> items, Function<S, T> work) {
    List<Optional<T>> results =
        items.stream().map(item -> attempt(() -> work.apply(item))).toList();
    return results.stream().map(result -> result.orElseThrow(Abandoned::new)).toList();
  }
}
