package dev.tetragen.internal.capture.listing;

import dev.tetragen.runtime.Encodable;
import java.util.Optional;

final class Contents {
  private Contents() {}

  static Optional<Encodable> of(Object value) {
    return Optional.empty();
  }
}
