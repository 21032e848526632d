package dev.tetragen.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sums up repeated measurements. */
final class Samples {
  private Samples() {}

  static <T> double least(List<T> samples, ToDoubleFunction<T> value) {
    return samples.stream().mapToDouble(value).min().orElseThrow();
  }

  static <T> double most(List<T> samples, ToDoubleFunction<T> value) {
    return samples.stream().mapToDouble(value).max().orElseThrow();
  }

  static <T> double median(List<T> samples, ToDoubleFunction<T> value) {
    double[] sorted = samples.stream().mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
