/** Runs the comparisons, and prints each figure beside its target. */
@NullMarked
package dev.tetragen.benchmarks;

import org.jspecify.annotations.NullMarked;
