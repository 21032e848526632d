package dev.tetragen.internal.language.model;

import java.util.function.Consumer;
import java.util.function.Function;

/** Lets a visitor that gives no result share the {@code match} of one that does. */
public final class Cases {
  private Cases() {}

  public static <T> Function<T, Boolean> doing(Consumer<T> action) {
    return node -> {
      action.accept(node);
      return true;
    };
  }
}
