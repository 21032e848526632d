/** Plants faults in specs, one at a time, and tells which of them no claim notices. */
@NullMarked
package dev.tetragen.internal.checker.mutate;

import org.jspecify.annotations.NullMarked;
