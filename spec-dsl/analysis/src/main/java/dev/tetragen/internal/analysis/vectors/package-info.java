/** Test vectors for any type, and a measure of what a set of values covers. */
@NullMarked
package dev.tetragen.internal.analysis.vectors;

import org.jspecify.annotations.NullMarked;
