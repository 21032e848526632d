/** The codec benchmarks: their inputs, their contenders, and the proof that these agree. */
@NullMarked
package dev.tetragen.benchmarks.codec;

import org.jspecify.annotations.NullMarked;
