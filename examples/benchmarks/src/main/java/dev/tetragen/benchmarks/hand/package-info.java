/**
 * A codec written by hand for speed. It shares only the enums, Bits and the exception with the
 * generated one, and knows only the PDUs that the benchmarks use.
 */
@NullMarked
package dev.tetragen.benchmarks.hand;

import org.jspecify.annotations.NullMarked;
