package dev.tetragen.conformance.codec;

import dev.tetragen.internal.analysis.vectors.Goal;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.language.model.NamedType;
import java.util.ArrayList;
import java.util.List;

/**
 * The vectors of one type.
 *
 * @param missed goals for which no value was found, most often because there is none
 */
record VectorSet(List<Vector> vectors, List<Goal> missed) {
  /**
   * Covers {@code type}, then adds {@code count} random values. Equal arguments give equal sets.
   */
  static VectorSet of(NamedType type, long seed, int count) {
    List<Vector> vectors = new ArrayList<>();
    List<Goal> missed = new VectorSearch(type, seed, vectors::add).run(count);
    return new VectorSet(List.copyOf(vectors), missed);
  }
}
