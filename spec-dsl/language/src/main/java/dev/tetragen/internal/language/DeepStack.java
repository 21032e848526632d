package dev.tetragen.internal.language;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a stack of its own. Each of the declarations that use each other may nest as deep as
 * the limits allow, which together is more than a caller's stack holds.
 */
final class DeepStack {
  /** Reserved, and only touched as far as it is used. */
  private static final long BYTES = 128L << 20;

  private DeepStack() {}

  static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, DeepStack::start).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException unchecked ? unchecked : failure;
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(null, work, "tetragen-compiler", BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
